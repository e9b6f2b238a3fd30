import {
  isCheckable,
  isChecked,
  isControl,
  textOf,
  writeControls,
  type Control,
} from '../dom/controls.js';
import { badArgument, invalidState, outOfRange } from '../dom/errors.js';
import { matches } from '../dom/tree.js';
import {
  applyEnabled,
  behaviours,
  controlOf,
  isEnabled,
  setEnabled,
  type Behaviour,
} from './behaviour.js';
import { make, withLabel } from './elements.js';
import { parseLabel } from './xrc-object.js';

/**
 * Reads and changes one control of an XRC dialog, whatever its class. As in wxWidgets, the setters
 * are for the program's own changes.
 */
export class XrcCtrl {
  /** The control's element. For a check box, it is the `<input>`. */
  readonly element: HTMLElement;
  /** The outermost element of the window. */
  readonly #box: HTMLElement;

  /** @internal */
  constructor(box: HTMLElement) {
    this.#box = box;
    this.element = controlOf(box);
  }

  /**
   * The control's value, as `data` has it. For a radio button it is whether the button is chosen,
   * and for a static text it is the text.
   */
  // The class decides the type.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  get value(): any {
    const behaviour = this.#behaviour;
    const control = this.element as Control;
    if (behaviour && 'value' in behaviour) return behaviour.value;
    if (!(this.element instanceof HTMLProgressElement || isControl(this.element)))
      return this.label;
    if (isCheckable(control)) return control.indeterminate ? null : isChecked(control);
    if (control.type === 'file')
      return control.multiple ? [...control.files!] : (control.files![0] ?? null);
    return /^(number|range)$/.test(control.type)
      ? control.value
        ? Number(control.value)
        : null
      : control.value;
  }

  set value(value: unknown) {
    const behaviour = this.#behaviour;
    const control = this.element as Control;
    if (behaviour && 'value' in behaviour) behaviour.value = value;
    else if (control.type === 'radio') writeControls([control], value ? control.value : null);
    else if (isControl(control)) writeControls([control], value);
    else if (this.element instanceof HTMLProgressElement) this.element.value = Number(value);
    else this.label = textOf(value);
  }

  /**
   * The control's text. When you set it, `&` marks the access key and `&&` is an ampersand, as in
   * wxWidgets.
   */
  get label(): string {
    return this.#labelled?.querySelector(':scope>span:not(.xrc-art)')?.textContent ?? '';
  }

  set label(text: string) {
    const isGroup = matches(this.#box, 'fieldset.xrc-box');
    const owner =
      this.#labelled ?? (isGroup && this.#box.insertBefore(make('legend'), this.#box.firstChild));
    if (!owner) throw invalidState(`"${this.#name}" has no label`);
    const old = owner.querySelector<HTMLElement>(':scope>span:not(.xrc-art)');
    const fresh = withLabel(owner, parseLabel(textOf(text))).lastElementChild as HTMLElement;
    fresh.style.cssText = old?.style.cssText ?? '';
    old?.replaceWith(fresh);
  }

  /** Whether the control is enabled. It is false while a window around the control is disabled. */
  get enabled(): boolean {
    return isEnabled(this.#box);
  }

  set enabled(on: boolean) {
    setEnabled(this.#box, on);
  }

  /** Whether the control is shown, and so takes part in the layout. */
  get shown(): boolean {
    return !this.#box.hidden;
  }

  set shown(on: boolean) {
    this.#box.hidden = !on;
    behaviours.get(this.#box.parentElement?.parentElement as Element)?.relayout?.();
  }

  /**
   * The texts of a list, the rows of a list control, the nodes of a tree, or the captions of a
   * book. Set it to fill the list.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  get items(): any[] {
    return this.#list.items!;
  }

  set items(items: readonly unknown[]) {
    if (!Array.isArray(items)) throw badArgument('items', items, 'an array');
    if (!Reflect.set(this.#list, 'items', items))
      throw invalidState(`the items of "${this.#name}" cannot be set`);
  }

  /** The index of the selected item, or -1 if none is selected. */
  get selection(): number {
    return this.selections[0] ?? -1;
  }

  set selection(index: number | number[]) {
    this.selections = index === -1 ? [] : [index].flat();
  }

  /** The indexes of all the selected items. In a check list, they are those of the ticked items. */
  get selections(): number[] {
    return this.#list.selections!;
  }

  set selections(indexes: number[]) {
    const count = this.#list.count ?? this.items.length;
    const bad = indexes.find((index) => !Number.isInteger(index) || index < 0 || index >= count);
    if (bad !== undefined) throw outOfRange('selection', bad, `-1 to ${count - 1}`);
    this.#list.selections = indexes;
  }

  /** The headings of a list control. */
  get columns(): string[] {
    return this.#list.columns ?? [];
  }

  set columns(headings: string[]) {
    if (!this.#list.columns) throw invalidState(`"${this.#name}" has no columns`);
    this.#list.columns = headings;
  }

  get #name(): string {
    return this.#box.dataset.xrcName!;
  }

  get #behaviour(): Behaviour | undefined {
    return behaviours.get(this.#box);
  }

  get #list(): Behaviour {
    const behaviour = this.#behaviour;
    if (behaviour && 'items' in behaviour) return behaviour;
    throw invalidState(`"${this.#name}" is no list`);
  }

  get #labelled(): HTMLElement | null {
    return matches(this.#box, 'label,button,a')
      ? this.#box
      : this.#box.querySelector(':scope>:is(legend,summary)');
  }
}

function findByName(root: Element, name: string): HTMLElement {
  if (!(root instanceof Element)) throw badArgument('root', root, 'a dialog or a panel');
  const text = JSON.stringify(String(name));
  const found =
    root.querySelector<HTMLElement>(`[data-xrc-name=${text}]`) ??
    (matches(root, `[data-xrc-name=${text}]`) && (root as HTMLElement));
  if (found) return found;
  const names = new Set(
    [...root.querySelectorAll<HTMLElement>('[data-xrc-name]')].map(
      ({ dataset }) => dataset.xrcName,
    ),
  );
  throw badArgument('name', name, `one of: ${[...names].join(', ')}`);
}

/** Returns the control named `name` in a loaded dialog or panel, like `XRCCTRL` in wxWidgets. */
export const xrcCtrl = (root: Element, name: string): XrcCtrl =>
  new XrcCtrl(findByName(root, name));

/**
 * Puts `element` in the place of the placeholder `name`. The element takes over the placeholder's
 * name, label and place in the sizer.
 */
export function attachUnknown(root: Element, name: string, element: HTMLElement): void {
  const placeholder = findByName(root, name);
  if (!matches(placeholder, '.xrc-placeholder'))
    throw badArgument(
      'name',
      name,
      'that of a placeholder, such as an object of the class "unknown"',
    );
  if (!(element instanceof HTMLElement)) throw badArgument('element', element, 'an element');
  for (const { name: attribute, value } of [...placeholder.attributes]) {
    const isOwn =
      /^(class|style|role|data-xrc-class)$/.test(attribute) ||
      (attribute !== 'data-xrc-name' && element.hasAttribute(attribute));
    if (!isOwn && (isControl(element) || !attribute.startsWith('aria-')))
      element.setAttribute(attribute, value);
  }
  element.style.cssText = placeholder.style.cssText + element.style.cssText;
  placeholder.replaceWith(element);
  if (!isEnabled(element)) applyEnabled(element);
}
