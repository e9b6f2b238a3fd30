import type { ShownWindow } from '../shared/protocols.js';
import { shared, topModal, usableWindows, withoutActivating } from '../shared/state.js';
import { pageWatcher } from './page-watcher.js';
import { lockScroll } from './scroll-lock.js';
import { arrange } from './stack-order.js';

/** Brings the top layer and the scroll lock into line with `wanted`, as far as the rules allow. */
export function restack(wanted?: ShownWindow[]): void {
  const state = shared();
  state.stack = arrange(wanted ?? state.stack);
  if (state.restacking) return;
  // A new order among modeless windows leaves those that are high enough as they are.
  const onlyOrder = !!wanted && !state.unlockScroll && !topModal();
  if (topModal()) {
    state.unlockScroll ??= lockScroll();
  } else {
    state.unlockScroll?.();
    state.unlockScroll = undefined;
  }
  // Blocked windows wait: lifting one would put it over the modal dialog that blocks it.
  withoutActivating(() =>
    usableWindows().reduce((below, window) => window.liftAbove(below, onlyOrder), 0),
  );
  (state.stack.length ? pageWatcher() : state.pageWatcher)?.restacked();
}

export function setActiveWindow(window?: ShownWindow): void {
  const state = shared();
  const previous = state.active;
  if (previous === window) return;
  state.active = window;
  previous?.setActive(false);
  if (state.active === window) window?.setActive(true);
}

/** The window-modal dialog that blocks `owner`, if any. */
export const blockerOf = (owner: ShownWindow): ShownWindow | undefined =>
  shared().stack.findLast((window) => window.windowModal && window.ownerWindow === owner);
