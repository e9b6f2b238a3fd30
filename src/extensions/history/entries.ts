// Keeps the session history in step with the dialogs that want an entry in it.

import { abortQuietly, listen, listenToAll, onAbort } from '../../dom/listen.js';

/** A shown dialog with `history`. */
export interface Holder {
  /** The address of its entry, if not the page's. */
  readonly address?: string;
  onBack(): void;
}

/** What our entries have in their state, and so has the page's own while ours lie above it. */
interface Mark {
  /** Tells the loads of a page apart. */
  load: number;
  /** The page's own entry, which is at depth 0. */
  base: { id: number; href: string; state: unknown };
  depth: number;
  href: string;
}

/** Going back would cancel a navigation that the ending has set off, which WebKit begins a little later. */
const REMOVAL_MS = 50;

let holders: Holder[] = [];
/** The holder of each entry above the page's own. An anchor gives its dialog a further one. */
let entries: Holder[] = [];
/** The mark of the entry that the browser is at. */
let current: Mark | undefined;
let isTravelling = false;
let isLeaving = false;
let loadedAt: string | undefined;
let listening: AbortController | undefined;
const waiting: (() => void)[] = [];

const withoutAnchor = (href: string): string => href.replace(/#([^/!].*)?$/, '');

/** The page's own address, also while a dialog's stands in the address bar. */
export function pageAddress(): URL {
  const mark: Mark | undefined = history.state?.wxDialog;
  return new URL(mark?.href === location.href ? mark.base.href : location.href);
}

/** Routers keep their state, so that they see no change. Turbo and htmx would draw the page anew on seeing theirs. */
function write(method: 'pushState' | 'replaceState', mark: Mark): void {
  const state = { ...Object(mark.base.state), turbo: undefined, htmx: undefined, wxDialog: mark };
  history[method](state, '', (current = mark).href);
}

function forget(): void {
  entries = [];
  holders = [];
  current = undefined;
  isTravelling = isLeaving = false;
  abortQuietly(listening);
}

function markPageEntry(): Mark {
  const { href } = location;
  const base = { id: Math.random(), href, state: history.state };
  const { signal } = (listening = new AbortController());
  listen(window, signal, { beforeunload: () => (isLeaving = true) });
  listenToAll(window, signal, ['pointerdown', 'keydown', 'pageshow'], () => (isLeaving = false));
  write('replaceState', { load: performance.timeOrigin, base, depth: 0, href });
  return current!;
}

/** Takes one step toward an entry for each holder, with the browser at the last. */
function reconcile(): void {
  if (isTravelling) return;
  // The app has gone on to another address, and has left our entries behind.
  if (current && withoutAnchor(current.href) !== withoutAnchor(location.href)) {
    const newcomers = holders.filter((each) => !entries.includes(each));
    forget();
    holders = newcomers;
  }
  const firstEnded = entries.findIndex((each) => !holders.includes(each));
  if (firstEnded >= 0) entries.length = firstEnded;
  const missing = holders.find((each) => !entries.includes(each));

  if (current && current.depth !== entries.length && !isLeaving) {
    isTravelling = true;
    return history.go(entries.length - current.depth);
  }
  if (missing) {
    const below = current ?? markPageEntry();
    write('pushState', {
      ...below,
      depth: entries.push(missing),
      href: missing.address ?? location.href,
    });
    return reconcile();
  }
  if (current?.depth === 0) {
    history.replaceState(current.base.state, '');
    forget();
  }
  for (const resolve of waiting.splice(0)) resolve();
}

/** The browser has come to an entry of a dialog that is gone. */
function leaveStaleEntry(event: PopStateEvent, { load, base, depth }: Mark): void {
  const isOfThisLoad = load === performance.timeOrigin;
  event.stopImmediatePropagation();
  if (isOfThisLoad && depth) return history.go(-depth);
  if (!depth) history.replaceState(base.state, '');
  if (isOfThisLoad) dispatchEvent(new PopStateEvent('popstate', { state: base.state }));
  // A reload has put the dialog's page in the place of the one behind it.
  else if (withoutAnchor(location.href) !== withoutAnchor(loadedAt!)) location.reload();
}

function onPopState(event: PopStateEvent): void {
  const mark: Mark | undefined = event.state?.wxDialog;
  const from = current;
  if (mark && mark.base.id === from?.base.id) {
    const holder = entries[from.depth - 1];
    const isUsersBack = !isTravelling && holder && mark.depth < from.depth;
    event.stopImmediatePropagation();
    isTravelling = false;
    // A router may have heard first, and put a state of its own there.
    write('replaceState', mark);
    // Where the dialog still has an entry, Back has only left an anchor.
    if (isUsersBack && entries.indexOf(holder) < mark.depth) entries.length = mark.depth;
    else if (isUsersBack && holders.includes(holder)) holder.onBack();
  } else if (
    !event.state &&
    from?.depth &&
    withoutAnchor(from.href) === withoutAnchor(location.href)
  ) {
    entries.splice(from.depth, Infinity, entries[from.depth - 1]);
    write('replaceState', { ...from, depth: entries.length, href: location.href });
  } else {
    forget();
    if (mark) leaveStaleEntry(event, mark);
  }
  reconcile();
}

/** Needed from the start on a page that may have been loaded at a dialog's address. */
export function watchHistory(): void {
  loadedAt ??= location.href;
  addEventListener('popstate', onPopState, true);
}

/** Gives `holder` an entry until `signal` aborts. */
export function holdEntry(holder: Holder, signal: AbortSignal): void {
  watchHistory();
  holders.push(holder);
  onAbort(signal, () => {
    holders = holders.filter((each) => each !== holder);
    setTimeout(reconcile, REMOVAL_MS);
  });
  reconcile();
}

/** Resolves once the entries of the dialogs that have ended are gone. */
export function whenHistorySettled(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    reconcile();
  });
}
