import { orElse } from './maybe-async.js';
import { closest, matches, textByIds } from './tree.js';

/** A native control or a form-associated custom element, read through the same properties. */
export type Control = HTMLInputElement;

/** A "Show password" button changes the type, but leaves `autocomplete` alone. */
export const PASSWORD = '[type=password],[autocomplete$=-password]';

export const isNative = (element: Element): boolean =>
  /^(input|select|textarea)$/.test(element.localName);

/**
 * The check goes by the tag, because a control in an iframe is no instance of this window's
 * classes.
 */
export const isSelect = (element?: Element): element is HTMLSelectElement =>
  element?.localName === 'select';

export const isControl = (element: Element): element is Control =>
  (isNative(element) || !!(element.constructor as { formAssociated?: boolean }).formAssociated) &&
  !/^(button|submit|reset|image)$/.test((element as Control).type);

/**
 * Returns whether a control belongs to a widget, and so is no field of the dialog. CodeMirror says
 * so with an empty `form` attribute.
 */
export const isIgnored = (control: Element): boolean =>
  control.getAttribute('form') === '' ||
  !!closest(control, '[data-wx-ignore],[data-wx-kind]')?.hasAttribute('data-wx-ignore');

export const isRadio = (control: Control): boolean =>
  /radio$/.test(control.type ?? control.localName);

/**
 * Returns the name of the property that says whether a control is checked. Material's switch calls
 * it `selected`.
 */
const checkedKey = (control: Control): string =>
  typeof Reflect.get(control, 'selected') === 'boolean' && !Reflect.has(control, 'checked')
    ? 'selected'
    : 'checked';

export const isCheckable = (control: Control): boolean =>
  isNative(control) ? /^(checkbox|radio)$/.test(control.type) : checkedKey(control) in control;

export const isChecked = (control: Control): boolean => Reflect.get(control, checkedKey(control));

export const isAriaChecked = (widget: Element): boolean =>
  matches(widget, '[aria-checked=true],[aria-pressed=true],[aria-selected=true]');

/** Returns whether a control is a hidden one, in which a widget keeps its value. */
export const isStandIn = (control: Control): boolean =>
  control.type === 'hidden' || control.getAttribute('aria-hidden') === 'true';

/** Whether a custom control is a select or a radio group. */
export const hasOptions = (control: Control): boolean => !!control.querySelector('[value]');

/** A control's text for `value`. An object without one, such as `Object.create(null)`, has none. */
export const textOf = (value: unknown): string => orElse(() => String(value ?? ''), '')!;

export function announce(control: Control): void {
  for (const type of ['input', 'change']) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}

/**
 * Sets a property through the prototype's setter. React wraps each control's own setters, and would
 * ignore the change.
 */
function assign(control: Control, key: string, value: unknown): void {
  Reflect.set(isNative(control) ? Object.getPrototypeOf(control) : control, key, value, control);
  // A Lit element may drop a value that it cannot show. Later, that would look like an edit.
  (control as { performUpdate?(): void }).performUpdate?.();
}

export function writeChecked(control: Control, checked: boolean): void {
  if (isChecked(control) === checked) return;
  // React hears of a checkbox's change only through `click`, and a widget only through a click on
  // itself.
  const widget = isStandIn(control) && control.previousElementSibling;
  const differs = widget && widget.getAttribute('aria-checked') === String(!checked);
  if (isNative(control) && (checked || !isRadio(control)))
    (differs ? (widget as HTMLElement) : control).click();
  if (isChecked(control) === checked) return;
  assign(control, checkedKey(control), checked);
  announce(control);
}

const stateOf = (control: Control): unknown[] =>
  isSelect(control)
    ? [...control.selectedOptions]
    : control.files
      ? [...control.files]
      : [control.value];

export function writeControl(control: Control, value: unknown): void {
  const before = stateOf(control);
  const values = [value ?? []].flat();
  if (!isNative(control)) {
    if (!Reflect.has(control, 'value')) return;
    // The control gets a copy, because it may change its array in place.
    const given = Array.isArray(value) ? [...value] : value;
    assign(control, 'value', given ?? (typeof control.value === 'string' ? '' : null));
    // A select that compares its options' texts finds none for a number.
    const hasNumber = values.some((each) => typeof each === 'number');
    if (hasNumber && textOf(control.value) !== textOf(value) && hasOptions(control))
      assign(control, 'value', Array.isArray(value) ? value.map(textOf) : textOf(value));
  } else if (control.type === 'file') {
    const files = values.filter((each) => each instanceof File);
    if (files.length) {
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      control.files = transfer.files;
    } else {
      control.value = '';
    }
  } else if (isSelect(control) && control.multiple) {
    const chosen = new Set(values.map(textOf));
    for (const option of control.options) option.selected = chosen.has(option.value);
  } else {
    assign(control, 'value', textOf(value));
  }
  const after = stateOf(control);
  if (before.length !== after.length || before.some((each, index) => each !== after[index]))
    announce(control);
}

/** Shows `value` in the controls of one name. Those that change fire `input` and `change`, for frameworks. */
export function writeControls(controls: Control[], value: unknown): void {
  const values = [value ?? []].flat();
  const chosen = new Set(values.map(textOf));
  controls.forEach((control, index) => {
    if (!isCheckable(control)) return writeControl(control, controls[1] ? values[index] : value);
    const byValue =
      isRadio(control) ||
      controls[1] ||
      Array.isArray(value) ||
      control.hasAttribute('data-wx-list');
    writeChecked(
      control,
      byValue ? chosen.has(control.value) : !!value && value !== '0' && value !== 'false',
    );
    if (control.hasAttribute('data-wx-three-state') && control.indeterminate !== (value === null)) {
      control.indeterminate = value === null;
      announce(control);
    }
  });
}

/** Returns the browser's message for a refused control, with the `title` that explains its pattern. */
export function validationMessageOf({ validationMessage, validity, title }: Control): string {
  const explainsPattern = validity?.patternMismatch && !validity.customError;
  // Only Chromium leaves the title out.
  return explainsPattern && !validationMessage.includes(title.trim())
    ? `${validationMessage} ${title}`
    : validationMessage;
}

/** Returns the text that the user knows a field by, if there is one. */
export function labelOfControls([control, second]: Control[]): string {
  if (!control) return '';
  const legend = second && closest(control, 'fieldset')?.querySelector('legend');
  const label = legend || (control.labels?.[0] ?? closest(control, 'label'));
  const own = [...(label?.childNodes ?? [])].filter((node) => !node.contains(control));
  const text =
    textByIds(control, 'aria-labelledby') ||
    control.getAttribute('aria-label') ||
    own.map(({ textContent }) => textContent).join('');
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\s:*]+$/, '')
    .trim();
}
