// Some widgets write to their hidden control, but never read it. Such a widget goes on from a value of
// its own, so its next change would replace a value that the user has never seen. Some editors do
// not even write to it.

import { textOf, type Control } from '../../dom/controls.js';
import { focusedElement } from '../../dom/focus.js';
import { orElse } from '../../dom/maybe-async.js';
import { closest, hasOrIs, matches } from '../../dom/tree.js';
import { readField, type Field } from './fields.js';
import { CHOOSER, editorOf, neighboursOf } from './widgets.js';

interface Sighting {
  /** What the widget showed when it last changed, and the control's value at that time. */
  look: string;
  value: string;
  /** The value that the dialog has written last. */
  written?: string;
  /** What the widget showed in place of that value, when the user began to act. */
  staleLook?: string;
}

const sightings = new WeakMap<Control, Sighting>();
/** What an editor showed, and what its control held, when the user began to edit. */
const firstEdits = new WeakMap<Control, Sighting>();
const TAKEN_OVER = ':is(select,input):is([tabindex="-1"],[aria-hidden=true],[hidden])';

const valueOf = (field: Field): string => textOf(orElse(() => readField(field)));

/** The widget may be on either side, or around. Only a slider tells whether a plain hidden input is its own. */
function partsBeside(control: Control): Element[] {
  const face = control.type === 'hidden' ? '[role=slider]' : CHOOSER;
  const isInside = control.type !== 'hidden' && closest(control, `${CHOOSER},[role=listbox]`);
  const boxes = isInside
    ? [...control.parentElement!.children].filter((box) => box !== control)
    : neighboursOf(control).filter((box) => hasOrIs(box, face));
  return boxes.flatMap((box) => [box, ...box.querySelectorAll('*')]);
}

const isAtSlider = (control: Control): boolean =>
  partsBeside(control).some(
    (each) => parseFloat(each.getAttribute('aria-valuenow')!) === Number(control.value),
  );

/** The list of options is left out, as it changes when it is only opened. */
function lookOf(control: Control): string {
  const editor = editorOf(control);
  // Editors put blanks and invisible characters where the caret is.
  if (editor) return editor.text.textContent!.replace(/[\s\p{Cf}]/gu, '');
  const parts = partsBeside(control);
  const lists = parts.map((each) => each.getAttribute('aria-controls'));
  return parts
    .filter((each) => !lists.includes(closest(each, '[role=listbox]')?.id ?? ''))
    .flatMap((each) => [
      each.getAttribute('aria-valuenow'),
      !control.multiple && matches(each, 'input') ? (each as Control).value : '',
      ...[...each.childNodes].map(({ nodeValue }) => nodeValue),
    ])
    .join('');
}

function sight(field: Field): Sighting | undefined {
  const [control] = field.controls;
  const sighting = sightings.get(control);
  if (!sighting) return;
  const look = lookOf(control);
  return look === sighting.look
    ? sighting
    : Object.assign(sighting, { look, value: valueOf(field) });
}

/** Calls `write`, and remembers what a widget beside the field's control showed before. */
export function noteWriting(field: Field, write: () => void): void {
  const [control, second] = field.controls;
  if (field.binding || second) return write();
  const isHidden = matches(control, `[type=hidden],${TAKEN_OVER}`);
  if (!(isHidden ? partsBeside(control)[0] : editorOf(control))) return write();
  firstEdits.delete(control);
  const { look, value } = sight(field) ?? { look: lookOf(control), value: valueOf(field) };
  write();
  sightings.set(control, { look, value, written: valueOf(field) });
}

/** Is called when the user acts. By then, a widget or its app has had time to show what was written. */
export function noteStaleWidget(field: Field): void {
  const [control] = field.controls;
  const sighting = sight(field);
  if (!sighting || sighting.value === sighting.written || valueOf(field) !== sighting.written)
    return;
  if (control.type !== 'hidden' || (control.value && !isAtSlider(control)))
    sighting.staleLook ??= sighting.look;
}

/** Is called before the user edits at `target`. An editor may not have drawn its text until now. */
export function noteEditing(field: Field, target: Element): void {
  const [control] = field.controls;
  if (!field.binding && !firstEdits.has(control) && editorOf(control)?.box.contains(target))
    firstEdits.set(control, { look: lookOf(control), value: valueOf(field) });
}

/** Whether the user has changed the text of an editor, and its control has not followed. */
export function hasUnwrittenEdit(field: Field): boolean {
  const [control] = field.controls;
  const first = !field.binding && firstEdits.get(control);
  if (!first || first.value !== valueOf(field) || first.look === lookOf(control)) return false;
  // An editor may write when it loses focus, which it keeps if a shortcut presses OK.
  const focused = focusedElement() as HTMLElement | null;
  if (editorOf(control)?.box.contains(focused)) {
    focused!.blur();
    focused!.focus();
  }
  return first.value === valueOf(field);
}

/** Whether a widget has replaced a value that it never showed. */
export function hasReplacedUnseen(field: Field): boolean {
  const [control] = field.controls;
  const { look, written, staleLook } = sight(field) ?? {};
  if (field.binding || staleLook === undefined || valueOf(field) === written) return false;
  // An editor may write its text back without an edit, as when its form is submitted.
  if (editorOf(control)) return staleLook === (firstEdits.get(control)?.look ?? look);
  return look !== staleLook && (control.type !== 'hidden' || isAtSlider(control));
}
