import { shared } from '../shared/state.js';
import { findDeep } from '../shared/tree.js';
import { isPopup } from './guests/finding.js';

// `:is()` forgives engines without `:open`.
const OPEN = [
  '[popover]:not([popover=manual]):popover-open',
  ':is(select:open,input:open)',
  '[aria-expanded=true]:is([role=combobox],[aria-haspopup])',
].join();

/** The innermost thing over `dialog` that can close: another library's list or menu, a popover, a picker. */
export const openPopupOf = (dialog: Element): Element | undefined =>
  shared().pageWatcher?.guests.findLast(isPopup) ?? findDeep(dialog, OPEN);
