// Some widgets write to their hidden control, but never read it. Such a widget goes on from a value of
// its own, so its next change would replace a value that the user has never seen.

import { textOf, type Control } from '../../dom/controls.js';
import { orElse } from '../../dom/maybe-async.js';
import { closest, hasOrIs, matches } from '../../dom/tree.js';
import { readField, type Field } from './fields.js';
import { CHOOSER, neighboursOf } from './widgets.js';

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
const TAKEN_OVER = ':is(select,input):is([tabindex="-1"],[aria-hidden=true],[hidden])';

const valueOf = (field: Field): string => textOf(orElse(() => readField(field)));

/** The widget may be on either side. Only a slider tells whether a plain hidden input is its own. */
function partsBeside(control: Control): Element[] {
  const face = control.type === 'hidden' ? '[role=slider]' : CHOOSER;
  return neighboursOf(control)
    .filter((box) => hasOrIs(box, face))
    .flatMap((box) => [box, ...box.querySelectorAll('*')]);
}

const isAtSlider = (control: Control): boolean =>
  partsBeside(control).some(
    (each) => parseFloat(each.getAttribute('aria-valuenow')!) === Number(control.value),
  );

/** The list of options is left out, as it changes when it is only opened. */
function lookOf(control: Control): string {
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
  const isHidden = !field.binding && !second && matches(control, `[type=hidden],${TAKEN_OVER}`);
  if (!isHidden || !partsBeside(control)[0]) return write();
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

/** Whether a widget has replaced a value that it never showed. */
export function hasReplacedUnseen(field: Field): boolean {
  const [control] = field.controls;
  const { look, written, staleLook } = sight(field) ?? {};
  if (field.binding || staleLook === undefined || look === staleLook) return false;
  return valueOf(field) !== written && (control.type !== 'hidden' || isAtSlider(control));
}
