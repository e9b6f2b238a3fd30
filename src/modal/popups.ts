import { focusedElement } from '../shared/focus.js';
import { shared } from '../shared/state.js';
import { ancestry, findDeep, matches } from '../shared/tree.js';
import { isPopup } from './guests/finding.js';

// `:is()` forgives engines without `:open`.
const OPEN = [
  '[popover]:not([popover=manual]):popover-open',
  ':is(select:open,input:open)',
  '[aria-expanded=true]:is([role=combobox],[aria-haspopup])',
].join();
const FOREIGN_DIALOG = ':is([role=dialog],[role=alertdialog]):not(dialog,[data-wx-kind])';

/** The innermost thing over `dialog` that can close: another library's list or menu, a popover, a picker. */
export const openPopupOf = (dialog: Element): Element | undefined =>
  shared().pageWatcher?.guests.findLast(isPopup) ?? findDeep(dialog, OPEN);

/** Whether focus is in another library's dialog, which will take the events of one opened now for its own. */
export function isInForeignDialog(): boolean {
  const focused = focusedElement();
  return !!focused && ancestry(focused).some((each) => matches(each, FOREIGN_DIALOG));
}
