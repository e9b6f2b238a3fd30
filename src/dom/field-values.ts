// Carries what native fields hold over a new rendering of their markup.

import { isCheckable, isSelect, type Control } from './controls.js';
import { matches } from './tree.js';

/** A control that the user fills in. */
export const FIELD =
  'select,textarea,input:not([type=hidden],[type=submit],[type=image],[type=button],[type=reset])';

export const optionsOf = (field: Element): HTMLOptionElement[] =>
  isSelect(field) ? [...field.options] : [];

/** Whether a field differs from its markup. */
export function isEdited(field: Control): boolean {
  if (isCheckable(field)) return field.checked !== field.defaultChecked;
  if (field.localName !== 'select') return field.value !== field.defaultValue;
  const options = optionsOf(field);
  const showsFirst = field.type === 'select-one' && !options.some((each) => each.defaultSelected);
  const first = showsFirst && options.find(({ disabled }) => !disabled);
  return options.some((each) => each.selected !== (each.defaultSelected || each === first));
}

/** Notes what a field holds now. The result puts that into the field, or into a new rendering of it. */
export function rememberValue(field: Control): (target: Control) => void {
  const { value, checked, files, selectionStart, selectionEnd } = field;
  const chosen = optionsOf(field).flatMap((each) => (each.selected ? each.value : []));
  const hasCaret = selectionStart != null && matches(field, ':focus');
  return (target) => {
    if (isSelect(target as Element)) {
      for (const option of optionsOf(target)) option.selected = chosen.includes(option.value);
    } else if (files) target.files = files;
    else if (isCheckable(target)) target.checked = checked;
    else if (target.value !== value) {
      target.value = value;
      if (hasCaret) target.setSelectionRange(selectionStart, selectionEnd);
    }
  };
}
