import { activeWindow, contentsOf, enclosingDialog, topModal } from '../../core/index.js';
import { setActiveWindow, shared, usableWindows, type ShownWindow } from '../../core/internal.js';
import { focusFirst, isTabStop } from '../../dom/focus.js';
import { hasOrIs } from '../../dom/tree.js';

export const byAge = (windows: ShownWindow[]): ShownWindow[] =>
  windows.toSorted((a, b) => a.shownAt - b.shownAt);

/** The frame itself may have to stay usable while all that is in it is inert. */
const isBlocked = ({ frame }: ShownWindow): boolean =>
  hasOrIs(frame, 'dialog[inert],dialog>[inert]');

/** Moves focus to the next or previous window. The page takes a turn unless it is blocked. */
export function cycleWindows(step: 1 | -1): void {
  const stops: (ShownWindow | undefined)[] = byAge(usableWindows()).filter(
    (window) => !isBlocked(window) && window.frame.checkVisibility({ visibilityProperty: true }),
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
