// Says which values a user could give a field.

import { isCheckable, isNative, isRadio, isSelect, textOf, type Control } from '../dom/controls.js';
import { isPlain } from '../dom/objects.js';
import { isDisabled, matches } from '../dom/tree.js';
import { tidy } from './vocabulary.js';

/** What each type of input takes, where it drops or changes anything else. */
const FORMATS: Record<string, string | undefined> = {
  number: 'a number',
  range: 'a number within its min, max and step',
  color: 'a colour such as "#336699"',
  date: 'a date such as "2030-01-31"',
  time: 'a time such as "09:30"',
  'datetime-local': 'a date and a time such as "2030-01-31T09:30"',
  month: 'a month such as "2030-01"',
  week: 'a week such as "2030-W05"',
};

export const isBlank = (value: unknown): boolean => ![value ?? []].flat().some(textOf);

const valueOf = (option: Element): string =>
  textOf(
    (option as Control).value ??
      option.getAttribute('value') ??
      option.getAttribute('data-value') ??
      option.textContent!.trim(),
  );

const labelOf = (option: Element & { label?: string }): string =>
  tidy(option.label || ((option as Control).labels?.[0] ?? option).textContent!);

/** Component libraries name their options `wa-option`, `md-select-option`, `sl-radio` and so on. */
const isOption = (element: Element): boolean =>
  /(^|-)(option|radio|radio-button|item)$/.test(element.localName) ||
  matches(element, '[role=option],[role=radio]');

/** The things to choose among, if the field is a choice. */
function optionsOf(controls: Control[], value: unknown): Element[] | undefined {
  const [first, second] = controls;
  if (isCheckable(first) || isOption(first))
    return second || isRadio(first) || Array.isArray(value) ? controls : undefined;
  const options = [...first.querySelectorAll('*')].filter(isOption);
  return options.length || isSelect(first) ? options : undefined;
}

/** What a single control takes, if that is not `value`. */
function wantedInstead(control: Control, value: unknown): string | undefined {
  const { type, maxLength } = control;
  const text = textOf(value);
  if (isCheckable(control))
    return /^(true|false|0|1)$/.test(text) || text === control.value ? undefined : 'true or false';
  if (!isNative(control) || value instanceof Date) return;
  if (type === 'file')
    return [value].flat().every((each) => each instanceof File) ? undefined : 'files';
  if (isPlain(value) || value instanceof File) return FORMATS[type] ?? 'a text';
  if (maxLength >= 0 && text.length > maxLength) return `at most ${maxLength} characters`;
  if (!FORMATS[type]) return;
  // The browser knows best what the type takes.
  const { value: kept } = Object.assign(control.cloneNode() as Control, { value: text });
  const isKept =
    type === 'range' ? +kept === +text : type === 'color' ? kept === text.toLowerCase() : kept;
  return isKept ? undefined : FORMATS[type];
}

/**
 * Returns `value` as the field takes it, where an option may be given by its text. Throws if no
 * user could enter it.
 */
export function valueFor(name: string, controls: Control[], value: unknown): unknown {
  if (isBlank(value) || !controls.length) return value;
  const options = optionsOf(controls, value)?.filter((each) => !isDisabled(each));
  if (!options) {
    const wanted = controls[1] ? undefined : wantedInstead(controls[0], value);
    if (wanted) throw new Error(`its field "${name}" takes ${wanted}`);
    return value;
  }
  const choose = (wanted: unknown): unknown => {
    if (options.some((each) => valueOf(each) === textOf(wanted))) return wanted;
    const named = options.find((each) => labelOf(each) === wanted);
    if (named) return (named as Control).value ?? valueOf(named);
    // A combo box only suggests its options.
    if (/combo|autocomplete/.test(controls[0].localName)) return wanted;
    const offered = options.map((each) => `"${labelOf(each) || valueOf(each)}"`).join(', ');
    throw new Error(
      `its field "${name}" has no option "${wanted}"; its options are: ${offered || 'none'}`,
    );
  };
  return Array.isArray(value) ? value.map(choose) : choose(value);
}
