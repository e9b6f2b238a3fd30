// An answer is about the page on which the question was asked, so it must not be acted on elsewhere.

import { ID_CANCEL } from '../core/ids.js';
import { abortQuietly, listen } from '../dom/listen.js';
import { after } from '../dom/timers.js';
import { navigationApi } from '../dom/navigation.js';
import { onAddressChange, pageAddress, routeOf } from '../essentials/route/index.js';

/** A router cannot block Back. Its leave guard asks, and the router returns to the page within this time. */
const RETURN_MS = 500;

/** The steps of Back and Forward that a router may still undo. Without the Navigation API, `from` is unknown. */
let traversals = new Set<{ from?: string; to: string }>();
let lastRoute: string | undefined;

function noteLastRoute(event: Event): void {
  // Firefox may name no entry, once an iframe has navigated in a full history.
  const url = (Reflect.get(event, 'from') as { url: string | null } | null)?.url;
  lastRoute = url ? routeOf(new URL(url)) : undefined;
}

function noteTraversal(): void {
  const recent = traversals;
  const traversal = { from: lastRoute, to: routeOf(pageAddress()) };
  recent.add(traversal);
  after(RETURN_MS, () => recent.delete(traversal));
}

/** A question that follows a click or a key comes from the page, and not from a guard. */
function forgetTraversals(): void {
  traversals = new Set();
}

/** Call this before any question is asked, so that a leave guard's can be told from others. */
export function listenForTraversals(): void {
  navigationApi()?.addEventListener('currententrychange', noteLastRoute);
  addEventListener('popstate', noteTraversal, true);
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, forgetTraversals, true);
}

/**
 * Calls `show` with a signal that aborts with `signal`, or when the user leaves the route. Resolves
 * with the dialog's id, or with `ID_CANCEL` if the route has been left.
 */
export async function whileOnRoute(
  signal: AbortSignal | undefined,
  show: (signal: AbortSignal) => Promise<number>,
): Promise<number> {
  const asking = new AbortController();
  const cancel = (): void => abortQuietly(asking);
  const recent = traversals;
  let route = routeOf(pageAddress());
  let hasLeft = false;

  function check(): void {
    const now = routeOf(pageAddress(), route);
    if (now === route) return;
    hasLeft ||= ![...recent].some(({ from = now, to }) => to === route && from === now);
    route = now;
    if (hasLeft) cancel();
  }

  listen(signal ?? null, asking.signal, { abort: cancel });
  onAddressChange(asking.signal, check);
  if (signal?.aborted) cancel();
  try {
    const id = await show(asking.signal);
    check();
    return hasLeft ? ID_CANCEL : id;
  } finally {
    cancel();
  }
}
