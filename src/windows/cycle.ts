import { blockerOf, setActiveWindow } from '../modal/stack.js';
import { focusFirst, isTabStop } from '../shared/focus.js';
import type { ShownWindow } from '../shared/protocols.js';
import { shared, topModal, usableWindows } from '../shared/state.js';
import { contentsOf } from '../shared/tree.js';

export const byAge = (windows: ShownWindow[]): ShownWindow[] =>
  windows.toSorted((a, b) => a.shownAt - b.shownAt);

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
