import { expandedControlsOf, hasFloatingList } from '../dom/expanded.js';
import { focusedElement } from '../dom/focus.js';
import { ancestry, closest, hasOrIs, isWithin, matches, queryDeep } from '../dom/tree.js';
import { shared } from './shared-state.js';

// The selector uses `:is()`, which forgives an engine that does not know `:open`.
const OPEN = '[popover]:not([popover=manual]):popover-open,:is(select:open,input:open)';
const FOREIGN_DIALOG = ':is([role=dialog],[role=alertdialog]):not(dialog,[data-wx-kind])';

export const POPUP =
  '[role=dialog],[role=alertdialog],[aria-modal=true],[role=listbox],[role^=menu]';
export const LIVE = '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log]';

/** Other libraries' floating elements that have been lifted over the top dialog. */
const liftedGuests = (): Element[] => shared().pageWatcher?.guests ?? [];

const guestAround = (element: Element | null): Element | undefined =>
  liftedGuests().find((guest) => isWithin(element, guest));

export const isInGuest = (element: Element): boolean => !!guestAround(element);

/**
 * Returns whether the element is in a guest that has no popup's role. Esc is not known to close
 * such a guest.
 */
export function isInToast(element: Element): boolean {
  const guest = guestAround(element);
  return !!guest && !hasOrIs(guest, POPUP);
}

/**
 * Returns whether a guest is a list, a menu or a calendar, which Esc or a click elsewhere closes. A
 * calendar is known by announcing its month.
 */
const isPopup = (guest: Element): boolean =>
  hasOrIs(guest, `${POPUP},[role=grid],table`) ||
  !!(guest.textContent!.trim() && !closest(guest, LIVE) && !hasOrIs(guest, LIVE));

/** Presses Esc for the user, at a control that would not get the real key. */
export function sendEscape(target: Element): void {
  const init = { key: 'Escape', code: 'Escape', keyCode: 27, which: 27 };
  for (const type of ['keydown', 'keyup'])
    target.dispatchEvent(
      new KeyboardEvent(type, { ...init, bubbles: true, cancelable: true, composed: true }),
    );
}

/**
 * Returns the innermost thing over `dialog` that can close, such as another library's menu, a
 * popover or a picker.
 */
export const openPopupOf = (dialog: Element): Element | undefined =>
  liftedGuests().findLast(isPopup) ??
  queryDeep(dialog, OPEN)[0] ??
  expandedControlsOf(dialog).find((control) => hasFloatingList(control, dialog));

/** Whether focus is in another library's dialog, which will take the events of one opened now for its own. */
export function isInForeignDialog(): boolean {
  const focused = focusedElement();
  return !!focused && ancestry(focused).some((each) => matches(each, FOREIGN_DIALOG));
}
