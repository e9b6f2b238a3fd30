// Tells when the app goes to another route, whichever router it has.

import { shared } from '../../core/internal.js';
import { listen } from '../../dom/listen.js';
import { navigationApi } from '../../dom/navigation.js';
import { every } from '../../dom/timers.js';

/** How often the address is read in an engine that does not tell of `pushState()`. */
const POLL_MS = 100;

/** The page's own address, also while a dialog's stands in the address bar. */
export const pageAddress = (): URL =>
  new URL(shared().sessionHistory?.pageAddress() ?? location.href);

/**
 * Returns the path, query and hash route of an address. A hash that is only an anchor leaves the hash
 * route as it was `before`.
 */
export function routeOf({ pathname, search, hash }: URL, before = ''): string {
  const isAnchor = /^#[^/!]/.test(hash);
  return pathname + search + (isAnchor ? before.replace(/^[^#]*/, '') : hash);
}

/** Calls `notice` whenever the address may have changed, and tells it whether that was by Back or Forward. */
export function onAddressChange(signal: AbortSignal, notice: (isTraversal: boolean) => void): void {
  const navigation = navigationApi();
  if (navigation) {
    listen(navigation, signal, {
      currententrychange: (event) => notice(Reflect.get(event, 'navigationType') === 'traverse'),
    });
  } else {
    listen(window, signal, { popstate: () => notice(true) }, true);
    every(POLL_MS, () => notice(false), signal);
  }
}
