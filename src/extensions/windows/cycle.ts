import { activeWindow, contentsOf, enclosingDialog, topModal } from '../../core/index.js';
import {
  blockerOf,
  setActiveWindow,
  shared,
  usableWindows,
  type ShownWindow,
} from '../../core/internal.js';
import { focusFirst, isTabStop } from '../../dom/focus.js';

export const byAge = (windows: ShownWindow[]): ShownWindow[] =>
  windows.toSorted((a, b) => a.shownAt - b.shownAt);

/** Moves focus to the next or previous window. The page takes a turn unless it is blocked. */
export function cycleWindows(step: 1 | -1): void {
  const stops: (ShownWindow | undefined)[] = byAge(usableWindows()).filter(
    (window) => !blockerOf(window) && window.frame.checkVisibility({ visibilityProperty: true }),
  );
  if (!topModal()) stops.unshift(undefined);

  const next = stops.at((stops.indexOf(activeWindow()) + step) % stops.length);
  if (next) return next.resumeFocus();
  if (!focusFirst([shared().pageFocus?.deref(), ...contentsOf(document.body).filter(isTabStop)])) {
    (document.activeElement as HTMLElement | null)?.blur();
  }
  setActiveWindow(undefined);
}

/** Remembers where F6 returns to on the page. */
export function notePageFocus(element: unknown): void {
  if (element instanceof Element && !enclosingDialog(element))
    shared().pageFocus = new WeakRef(element);
}
