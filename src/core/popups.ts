import { shared } from '../compat/shared-state.js';
import { focusedElement } from '../dom/focus.js';
import { ancestry, findDeep, hasOrIs, isWithin, matches } from '../dom/tree.js';

// `:is()` forgives engines without `:open`.
const OPEN = [
  '[popover]:not([popover=manual]):popover-open',
  ':is(select:open,input:open)',
  '[aria-expanded=true]:is([role=combobox],[aria-haspopup])',
].join();
const FOREIGN_DIALOG = ':is([role=dialog],[role=alertdialog]):not(dialog,[data-wx-kind])';

const POPUP =
  '[role=dialog],[role=alertdialog],[role=listbox],[role=menu],[aria-modal=true],[role=grid],table';
export const LIVE = '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log]';

/** Other libraries' floating elements that have been lifted over the top dialog. */
const liftedGuests = (): Element[] => shared().pageWatcher?.guests ?? [];

export const isInGuest = (element: Element): boolean =>
  liftedGuests().some((guest) => isWithin(element, guest));

/** A list, a calendar or a menu, which Esc or a click elsewhere closes. A toast is none, but a calendar announces its month. */
const isPopup = (guest: Element): boolean =>
  hasOrIs(guest, POPUP) || !(guest.closest(LIVE) || guest.querySelector(LIVE));

/** The innermost thing over `dialog` that can close: another library's list or menu, a popover, a picker. */
export const openPopupOf = (dialog: Element): Element | undefined =>
  liftedGuests().findLast(isPopup) ?? findDeep(dialog, OPEN);

/** Whether focus is in another library's dialog, which will take the events of one opened now for its own. */
export function isInForeignDialog(): boolean {
  const focused = focusedElement();
  return !!focused && ancestry(focused).some((each) => matches(each, FOREIGN_DIALOG));
}
