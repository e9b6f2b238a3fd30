// Reads and writes the fields of a server's page. The page need not be rendered.

import { isCsrfField } from '../dom/csrf.js';
import { FIELD, isEdited, optionsOf } from '../dom/field-values.js';
import { tidy } from '../dom/server-words.js';
import { matches } from '../dom/tree.js';

/** The controls of a form. `form.elements` would give a field that is named "elements" instead. */
export const controlsOf = (form: HTMLFormElement): HTMLInputElement[] => [
  ...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<HTMLInputElement>),
];

export const fieldsOf = (form: HTMLFormElement): HTMLInputElement[] =>
  controlsOf(form).filter((each) => matches(each, FIELD));

const controlsIn = (root: ParentNode): HTMLInputElement[] => [
  ...root.querySelectorAll<HTMLInputElement>(`${FIELD},input[type=hidden]`),
];

export const hiddenFieldsOf = (form: HTMLFormElement): HTMLInputElement[] =>
  controlsOf(form).filter(({ type }) => type === 'hidden');

/**
 * What a control holds, as texts that can be looked for in another page. A server may return typed
 * text under another name, so such text is listed by itself too.
 */
function entriesOf(control: HTMLInputElement): string[] {
  const { name, type, value } = control;
  const choice = (chosen: boolean, text: string): string => `${name}${chosen ? '=' : '≠'}${text}`;
  if (!name || isCsrfField(name) || /password|file/.test(type)) return [];
  if (/checkbox|radio/.test(type)) return [choice(control.checked, value)];
  if (type === 'select-one') return [choice(true, value)];
  if (type === 'select-multiple')
    return optionsOf(control).map((each) => choice(each.selected, each.value));
  const text = tidy(value);
  return text ? [choice(true, text), text] : [choice(true, '')];
}

/** What each control held when its page was shown. A hidden field has no default value to tell that. */
const servedEntries = new WeakMap<Element, Set<string>>();

export function noteServedValues(root: ParentNode): void {
  for (const control of controlsIn(root)) servedEntries.set(control, new Set(entriesOf(control)));
}

/** The entries that the user, or an editor on the user's behalf, has put into the controls. */
export const typedIn = (controls: HTMLInputElement[]): string[] =>
  controls.flatMap((control) => {
    const served = servedEntries.get(control);
    if (served) return entriesOf(control).filter((each) => !served.has(each));
    return matches(control, FIELD) && isEdited(control) ? entriesOf(control) : [];
  });

export const hasFile = ({ files }: HTMLInputElement): boolean => !!files?.length;

/** Counts how often the fields of a page hold each of the `typed` entries. */
export function countHeld(page: Document, typed: string[]): number[] {
  const counts = new Map(typed.map((each) => [each, 0]));
  for (const entry of controlsIn(page).flatMap(entriesOf))
    if (counts.has(entry)) counts.set(entry, counts.get(entry)! + 1);
  return [...counts.values()];
}

/**
 * A server cannot fill in a file field, so this gives a refused form its chosen files back. A new
 * hidden value may stand for an upload that the server has kept, which must not be sent twice.
 */
export function carryFiles(sent: HTMLFormElement, returned: HTMLFormElement): void {
  const known = new Set(hiddenFieldsOf(sent).flatMap(entriesOf));
  const hidden = hiddenFieldsOf(returned).flatMap(entriesOf);
  if (!hidden.every((each) => known.has(each))) return;
  const chosen = fieldsOf(sent).filter(({ type }) => type === 'file');
  for (const field of fieldsOf(returned)) {
    const index = chosen.findIndex(({ name }) => name === field.name);
    if (index >= 0 && field.type === 'file') field.files = chosen.splice(index, 1)[0].files;
  }
}
