import {
  hasOptions,
  isCheckable,
  isChecked,
  isControl,
  isIgnored,
  isNative,
  isRadio,
  isSelect,
  isStandIn,
  labelOfControls,
  writeControls,
  type Control,
} from '../../dom/controls.js';
import { isSafePath } from '../../dom/data-path.js';
import { isObject } from '../../dom/objects.js';
import { messageOf } from '../../dom/errors.js';
import { catching, isThenable, orElse, type MaybePromise } from '../../dom/maybe-async.js';
import { snapshot } from '../../dom/snapshot.js';
import { closest, matches } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { isAriaWidget, readAria, writeAria } from './aria-widgets.js';
import { isTemporal, readTemporal, showTemporal } from './date-rules.js';
import { readNumber, typed, typedList } from './value-rules.js';

/** Tells `bindField()` how to read and write a control. */
// The control decides the type of its value.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface FieldBinding<Value = any> {
  /** Returns the value that the control has now. */
  get(): Value;
  /** Shows `value` in the control. */
  set(value: Value): unknown;
  /** The element at which the field's messages are shown, and which takes focus for them. */
  element?: Element | null;
}

/** The controls that share a name, or a binding. A control without a name is a field by itself. */
export interface Field {
  name: string;
  controls: Control[];
  binding?: FieldBinding;
  /** Controls of the same name that do not count now, such as those of a wizard's other branch. */
  unused?: Control[];
  /**
   * The form, or else the page, in which a server has rendered the field. Controls share a name
   * only within that element.
   */
  loadedIn?: Element;
}

export const NAMED_CONTROL = ':is(input,select,textarea)[name]';

/** A custom element that is not form-associated, but has a value as a control does. */
const isComponent = (element: Element): boolean =>
  element.localName.includes('-') &&
  ('value' in element || 'checked' in element) &&
  !matches(element, '[role=button],[role=progressbar]') &&
  !/^(button|submit|reset)$/.test((element as Control).type);

/** A widget that is no control makes a field by its name, unless it only wraps a named control. */
const isNamedWidget = (element: Element): element is Control =>
  matches(element, '[name]:not(form,input)') &&
  (isComponent(element) || isAriaWidget(element)) &&
  !element.querySelector(NAMED_CONTROL);

const hasOnlyAria = (control: Control): boolean => !isControl(control) && !isComponent(control);

function nameOf(control: Control): string {
  const name = control.getAttribute('name') ?? control.name ?? '';
  if (isSafePath(name)) return name;
  warnOnce(control, 'name', name, 'one without __proto__');
  return '';
}

/** The fields among `elements`, in their order. A binding has the value of the controls of its name. */
export function fieldsOf(
  elements: Element[],
  bindings: Map<string, FieldBinding>,
  isUsed: (control: Control) => boolean,
  loadedOwnerOf: (element: Element) => Element | undefined,
): Field[] {
  const fields: Field[] = [];
  const byOwner = new Map<Element | undefined, Map<string | Element, Field>>();
  const boundNames = new Map([...bindings].map(([name, { element }]) => [element, name]));
  const fieldFor = (name: string, element?: Element): Field => {
    const loadedIn = element && loadedOwnerOf(element);
    const siblings = byOwner.get(loadedIn) ?? new Map<string | Element, Field>();
    const key = name || element!;
    if (!siblings.has(key)) {
      const binding = bindings.get(name);
      const controls = binding?.element ? [binding.element as Control] : [];
      const field = { name, binding, controls, loadedIn };
      byOwner.set(loadedIn, siblings.set(key, field));
      fields.push(field);
    }
    return siblings.get(key)!;
  };
  const controls = new Set<Element>();
  for (const element of elements) {
    if (boundNames.has(element)) fieldFor(boundNames.get(element)!, element);
    if (!isControl(element) && !isNamedWidget(element)) continue;
    if (boundNames.has(element) || isIgnored(element)) continue;
    // The options of a custom radio group are read through the group.
    const inGroup = controls.has(element.parentElement!);
    controls.add(element);
    const name = nameOf(element);
    if ((inGroup && !name) || bindings.get(name)?.element) continue;
    fieldFor(name, element).controls.push(element);
  }
  const found = new Set(fields.map(({ name }) => name));
  for (const [name, { element }] of bindings) {
    if (!found.has(name) && element?.isConnected !== false) fieldFor(name);
  }
  for (const field of fields) if (field.controls[1]) narrow(field, isUsed);
  return fields;
}

/** Keeps those of a field's controls that stand for its value. */
function narrow(field: Field, isUsed: (control: Control) => boolean): void {
  const unused = new Set(field.controls.filter((each) => !isUsed(each)));
  field.unused = [...unused];
  if (unused.size < field.controls.length)
    field.controls = field.controls.filter((each) => !unused.has(each));
  // A widget may have a control of the same name beside it, in which it keeps its value.
  if (field.controls.some(isControl)) field.controls = field.controls.filter(isControl);
  // Servers put a hidden input beside a checkbox or select, so that "none" is sent too.
  const visible = field.controls.filter(({ type }) => type !== 'hidden');
  if (visible.some((each) => isCheckable(each) || isSelect(each))) field.controls = visible;
}

/** A custom control may hold a `Date` itself. One that wraps an `<input>` holds its text. */
const holdsText = (control: Control): boolean =>
  isNative(control) ||
  (!isObject(control.value) && !!control.shadowRoot?.querySelector('input[type]'));

/** An engine that lacks `month` or `week` calls the field `text`. */
const typeOf = (control: Control): string =>
  (holdsText(control) && control.getAttribute('type')?.toLowerCase()) || '';

/** A control that only calls `setFormValue()` can be read through its form alone. */
function submittedBy(control: Control): unknown {
  const id = control.getAttribute('form');
  const form = id
    ? (control.getRootNode() as Document).getElementById?.(id)
    : closest(control, 'form');
  if (!(form instanceof HTMLFormElement)) return undefined;
  const values = new FormData(form).getAll(nameOf(control));
  return values[1] === undefined ? values[0] : values;
}

/** A component that is only for numbers may leave the type to the one input inside it. */
function innerTypeOf({ shadowRoot, value }: Control): string {
  const [input, second] = shadowRoot?.querySelectorAll('input') ?? [];
  return input && !second && input.value === value ? input.type : '';
}

function readControl(control: Control, like: unknown): unknown {
  const { value } = control;
  const isNumeric = /^(number|range)$/.test(control.type ?? innerTypeOf(control));
  if (!Reflect.has(control, 'value')) return typed(submittedBy(control), like, true);
  if (control.type === 'file' && control.files)
    return control.multiple ? [...control.files] : (control.files[0] ?? null);
  if (isNumeric) return (value ?? '') === '' ? null : Number(value);
  if (typeof like === 'number' && /^(numeric|decimal)$/.test(control.inputMode))
    return readNumber(value);
  if (isTemporal(typeOf(control))) return readTemporal(value, like, typeOf(control));
  if (Array.isArray(value) && hasOptions(control)) return typedList(value, like);
  if (!isSelect(control)) return typed(value, like, isStandIn(control) || hasOptions(control));
  if (!control.multiple) return control.selectedIndex < 0 ? null : typed(value, like, true);
  return readChosen([...control.selectedOptions], like);
}

const readChosen = (chosen: { value: string }[], like: unknown): unknown[] =>
  typedList(
    chosen.map(({ value }) => value),
    like,
  );

/** What a field shows, in the type of `like`. */
export function readField({ name, controls, binding }: Field, like?: unknown): unknown {
  const [first] = controls;
  if (!binding && hasOnlyAria(first)) return readAria(controls, like);
  if (!binding && isCheckable(first)) {
    const checked = controls.filter(isChecked);
    if (isRadio(first)) return checked[0] ? typed(checked[0].value, like, true) : null;
    const isList =
      controls[1] ||
      Array.isArray(like) ||
      name.endsWith('[]') ||
      first.hasAttribute('data-wx-list');
    if (isList) return readChosen(checked, like);
    return first.indeterminate && first.hasAttribute('data-wx-three-state')
      ? null
      : isChecked(first);
  }
  const likes = [like].flat();
  const value = binding
    ? binding.get()
    : controls[1]
      ? controls.map((control, index) => readControl(control, likes[index]))
      : readControl(first, like);
  if (isThenable(value)) throw new Error('it gave a promise, not a value');
  return value;
}

/** What `shownBy()` gives for a control that throws when it is read. */
export const UNREADABLE = Symbol();

/** A snapshot of what a field shows. */
export const shownBy = (field: Field): unknown =>
  orElse(() => snapshot(readField(field)), UNREADABLE);

export function writeField({ controls, binding }: Field, value: unknown): void {
  if (binding) {
    binding.set(Array.isArray(value) ? [...value] : value);
    return;
  }
  if (hasOnlyAria(controls[0])) return writeAria(controls, value);
  const forControl = (each: unknown, control?: Control): unknown =>
    control && isTemporal(typeOf(control))
      ? showTemporal(each, typeOf(control), control.step)
      : each;
  const isList = controls[1] && Array.isArray(value);
  writeControls(
    controls,
    isList
      ? value.map((each, index) => forControl(each, controls[index]))
      : forControl(value, controls[0]),
  );
}

/** The values that a select, or a group of checkboxes or radio buttons, offers. Other fields offer any. */
export function choicesOf({ controls, binding }: Field): string[] | undefined {
  const [first] = controls;
  if (binding) return;
  const choices = isSelect(first) ? [...first.options] : isCheckable(first) ? controls : undefined;
  return choices?.map(({ value }) => value);
}

/** Runs the app's code for a field, so that an error says which field it was. */
export function forField<T>(field: Field, work: () => MaybePromise<T>): MaybePromise<T> {
  return catching(work, (cause) => {
    throw new Error(`${nameForUser(field)}: ${messageOf(cause)}`, { cause });
  });
}

/** Returns the field's label. If its name differs, the name is added for the developer. */
export function nameForUser(field: Field): string {
  const label = labelOfControls(field.controls);
  const { name } = field;
  return label && name && label !== name ? `${label} (${name})` : label || name;
}
