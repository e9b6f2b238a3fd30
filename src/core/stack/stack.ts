// The stack is the list of shown dialogs, which all copies of the library on the page share.

import type { ShownWindow } from '../protocols.js';
import { shared, unlockScroll } from '../shared-state.js';
import { arrange } from './order-rules.js';

/** Returns the shown dialogs, from the bottom to the top. */
export const shownWindows = (): ShownWindow[] => shared().stack;

/** Returns the dialog that the user is working in, if there is one. */
export const activeWindow = (): ShownWindow | undefined => shared().active;

/** Returns the topmost modal dialog, if there is one. */
export const topModal = (): ShownWindow | undefined =>
  shownWindows().findLast((window) => window.modalRank);

/** The windows that no modal dialog blocks, bottom to top. */
export function usableWindows(): ShownWindow[] {
  const stack = shownWindows();
  return stack.slice(Math.max(0, stack.indexOf(topModal()!)));
}

/** The window-modal dialog that blocks `owner`, if any. */
export const blockerOf = (owner: ShownWindow): ShownWindow | undefined =>
  shownWindows().findLast((window) => window.windowModal && window.ownerWindow === owner);

/** Whether windows are being lifted. That moves focus as a side effect, which must not count as the user's. */
export const isLifting = (): boolean => !!shared().restacking;

export function whileLifting(lift: () => unknown): void {
  const state = shared();
  const { restacking } = state;
  state.restacking = true;
  try {
    lift();
  } finally {
    state.restacking = restacking;
  }
}

/**
 * Brings the top layer into line with `wanted`, as far as the rules of order allow.
 * `onlyOrder` leaves the modeless windows that are high enough as they are.
 */
export function restack(wanted = shownWindows(), onlyOrder = false): void {
  const state = shared();
  state.stack = arrange(wanted);
  if (state.restacking) return;
  const modal = topModal();
  // Whichever copy ends the last modal dialog frees the scrolling, and each tells the page's watcher.
  if (!modal) unlockScroll();
  // Blocked windows wait, because raising one would put it over the modal dialog that blocks it.
  whileLifting(() =>
    usableWindows().reduce((below, window) => window.liftAbove(below, onlyOrder && !modal), 0),
  );
  state.pageWatcher?.restacked();
}

export function setActiveWindow(window?: ShownWindow): void {
  const state = shared();
  const previous = state.active;
  if (previous === window) return;
  state.active = window;
  previous?.setActive(false);
  if (state.active === window) window?.setActive(true);
}
