// Finds the visible parts of a component library's field, which often keeps its value in a hidden control.

import { isStandIn, textOf, type Control } from '../../dom/controls.js';
import { onNextFrame } from '../../dom/timers.js';
import { closest, hasOrIs, isRendered, matches } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { NAMED_CONTROL, writeField, type Field } from './fields.js';

export const CHOOSER = '[role=combobox],[aria-haspopup=listbox]';
/** The element in which an editor shows its text. That of CodeMirror 5 is not editable itself. */
const EDITOR = '[contenteditable],.CodeMirror-code';
const FACE = `${CHOOSER},[role=switch],[role=checkbox],[role=slider],input:not([type=hidden],[aria-hidden=true])`;

/**
 * Returns the nearest sibling in one direction that is a widget or is visible, unless another field
 * comes first.
 */
function neighbourOf(
  control: Element,
  direction: 'previousElementSibling' | 'nextElementSibling',
): Element | undefined {
  for (
    let each = control[direction];
    each && !hasOrIs(each, NAMED_CONTROL);
    each = each[direction]
  ) {
    // Nothing is visible yet when an opening dialog fills its fields.
    if (hasOrIs(each, `${FACE},${EDITOR}`)) return each;
    if (isRendered(each) && !matches(each, '[data-wx-message]')) return each;
  }
}

export const neighboursOf = (control: Element): Element[] =>
  [
    neighbourOf(control, 'previousElementSibling'),
    neighbourOf(control, 'nextElementSibling'),
  ].filter((each) => !!each);

/** The editor that follows a hidden textarea, and the part of it that shows the text. */
export function editorOf(control: Control): { box: Element; text: Element } | undefined {
  if (control.localName !== 'textarea' || getComputedStyle(control).display !== 'none') return;
  const box = neighbourOf(control, 'nextElementSibling');
  if (box && hasOrIs(box, EDITOR)) return { box, text: box.querySelector(EDITOR) ?? box };
}

/** The widget beside a hidden control, and the part of it that the user operates. */
function widgetOf({ controls, binding }: Field): { box: Element; face: Control } | undefined {
  const [control] = controls;
  if (controls.length !== 1 || binding?.element || !isStandIn(control)) return;
  for (const box of neighboursOf(control)) {
    const face = matches(box, FACE) ? box : box.querySelector(FACE);
    if (face) return { box, face: face as Control };
  }
}

/** The controls that the user knows a field by. Its message describes these, and they take focus. */
export function facesOf(field: Field): Control[] {
  const widget = widgetOf(field);
  return widget ? [widget.face] : field.controls;
}

/** Whether the page shows `text` at the field by itself, as a component with an `error` prop does. */
export function showsText(field: Field, text: string): boolean {
  const others = `${NAMED_CONTROL}:not([name="${CSS.escape(field.name)}"])`;
  const isOwn = (box: Element | null): box is Element =>
    !!box && !matches(box, '[data-wx-kind]') && !box.querySelector(others);
  let box: Element = facesOf(field)[0];
  while (isOwn(box.parentElement)) box = box.parentElement;
  return [...box.querySelectorAll('*')].some(
    (each) =>
      each.textContent!.trim() === text &&
      !closest(each, '[data-wx-message]') &&
      !each.querySelector('[data-wx-message]') &&
      isRendered(each),
  );
}

const REMEDY =
  'a control that shows the value it is given; use useField() or bindField() for this one';

export const warnOfOwnValue = ({ name, controls }: Field): void =>
  warnOnce(controls[0], 'field', name, REMEDY);

/** Shows `value` in a field. Warns if a select with a hidden control goes on showing what it did before. */
export function writeAndCheck(field: Field, value: unknown): void {
  const [control] = field.controls;
  const widget = !field.binding && control.type === 'hidden' && widgetOf(field);
  if (!widget || !matches(widget.face, CHOOSER) || control.value === textOf(value))
    return writeField(field, value);
  const shown = (): string => `${widget.face.value} ${widget.box.textContent}`;
  const before = shown();
  writeField(field, value);
  onNextFrame(() => {
    if (widget.face.isConnected && shown() === before) warnOfOwnValue(field);
  });
}
