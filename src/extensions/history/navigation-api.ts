// A router on the Navigation API hears of every write and traversal. It would take a dialog's for a
// change of route, draw the page anew and reset focus.

import { navigationApi } from '../../dom/navigation.js';

interface NavigateEvent extends Event {
  readonly destination: { id: string };
  intercept(options?: unknown): void;
}

declare const NavigateEvent: { prototype: NavigateEvent };

/** The group of each entry that stands for a page or for its dialogs, by the entry's id. */
const groups = new Map<string, number>();
let isWriting = false;

const groupHere = (): number | undefined => groups.get(navigationApi()?.currentEntry.id ?? '');

const isForDialogs = ({ destination }: NavigateEvent): boolean =>
  isWriting || (groups.has(destination.id) && groups.get(destination.id) === groupHere());

export function noteGroupHere(group: number | undefined): void {
  const entry = navigationApi()?.currentEntry;
  if (!entry || group === undefined) return;
  const { id } = entry;
  groups.set(id, group);
  entry.addEventListener('dispose', () => groups.delete(id));
}

/** Keeps `write` from routers, and keeps the state that they have given the entry. */
export function writeUnnoticed(write: () => void, group = groupHere()): void {
  const navigation = navigationApi();
  const state = navigation?.currentEntry.getState();
  // A write aborts the router's navigation, so then the router has to hear of it and begin again.
  isWriting = !navigation?.transition;
  try {
    write();
  } finally {
    isWriting = false;
  }
  noteGroupHere(group);
  if (state !== undefined) navigation!.updateCurrentEntry({ state });
}

/** Keeps the dialogs' steps from the listeners that are called after ours. */
export function stopNavigateEvents(): void {
  const stop = (event: Event): void => {
    if (isForDialogs(event as NavigateEvent)) event.stopImmediatePropagation();
  };
  navigationApi()?.addEventListener('navigate', stop, true);
}

/** Chromium calls a listener that was added before ours first, and only this keeps it from acting. */
export function ignoreIntercepts(): void {
  if (!navigationApi()) return;
  const { intercept } = NavigateEvent.prototype;
  NavigateEvent.prototype.intercept = function (options) {
    if (!isForDialogs(this)) intercept.call(this, options);
  };
}
