import { arrange } from '../core/stacking.js';
import { lockScroll } from './blocking.js';
import { focusFirst, isTabStop } from './focus.js';
import { shared, topModal, usableWindows, type ShownWindow } from './shared.js';
import { contentsOf } from './tree.js';

const byAge = (windows: ShownWindow[]): ShownWindow[] =>
  windows.toSorted((a, b) => a.shownAt - b.shownAt);

/** Brings the top layer and the scroll lock into line with `wanted`, as far as the rules allow. */
export function restack(wanted = shared().stack): void {
  const state = shared();
  state.stack = arrange(wanted);
  if (state.restacking) return;
  state.restacking = true;
  try {
    if (topModal()) {
      state.unlockScroll ??= lockScroll();
    } else {
      state.unlockScroll?.();
      state.unlockScroll = undefined;
    }
    // Blocked windows wait: lifting one would put it over the modal dialog that blocks it.
    usableWindows().reduce((below, window) => window.liftAbove(below), 0);
  } finally {
    state.restacking = false;
  }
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

/** Moves focus to the next or previous window. The page takes a turn unless it is blocked. */
export function cycleWindows(step: 1 | -1): void {
  const { active, pageFocus } = shared();
  const stops: (ShownWindow | undefined)[] = byAge(usableWindows()).filter(
    (window) => !blockerOf(window) && window.frame.checkVisibility({ visibilityProperty: true }),
  );
  if (!topModal()) stops.unshift(undefined);

  const next = stops.at((stops.indexOf(active) + step) % stops.length);
  if (next) return next.resumeFocus();
  if (!focusFirst([pageFocus?.deref(), ...contentsOf(document.body).filter(isTabStop)])) {
    (document.activeElement as HTMLElement | null)?.blur();
  }
  setActiveWindow(undefined);
}

export function layOutTray(): void {
  let index = 0;
  for (const window of byAge(shared().stack)) if (window.takeTrayPlace(index)) index++;
}
