import { isDialog } from '../../compat/protocols.js';
import {
  activeWindow,
  isInGuest,
  isLifting,
  setActiveWindow,
  topModal,
  windowOf,
  type Context,
} from '../../core/index.js';
import { focusedElement } from '../../dom/focus.js';
import { listen } from '../../dom/listen.js';
import { ancestry, targetOf } from '../../dom/tree.js';
import { notePageFocus } from './cycle.js';

/** Makes a window inactive when the user turns to the page. */
export function followActivation({ frame, stackEntry: entry }: Context, run: AbortSignal): void {
  const leave = (): unknown =>
    activeWindow() === entry && !isLifting() && setActiveWindow(topModal());
  const note = (event: FocusEvent): unknown =>
    windowOf(event) === frame && !isLifting() && notePageFocus(event.relatedTarget);
  const focusout = (event: FocusEvent): void => {
    const { relatedTarget: next } = event;
    note(event);
    if (next instanceof Element && !ancestry(next).some(isDialog) && !isInGuest(next)) leave();
  };
  // A press on a blocked owner leaves its window-modal dialog active.
  const pointerdown = (event: Event): unknown =>
    activeWindow() !== entry ||
    windowOf(event) ||
    entry.windowModal ||
    isInGuest(targetOf(event)) ||
    leave();
  notePageFocus(focusedElement());
  listen(frame, run, { focusin: note, focusout }, true);
  listen(window, run, { pointerdown }, true);
}
