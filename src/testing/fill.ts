// Fills a dialog in as a user could.

import { isControl, writeControls, type Control } from '../dom/controls.js';
import { dotted, readPath } from '../dom/data-path.js';
import { isPlain } from '../dom/objects.js';
import { orElse } from '../dom/maybe-async.js';
import { closest, isDisabled, isRendered } from '../dom/tree.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { everythingIn, FORMS } from './contents.js';
import { isBlank, valueFor } from './field-values.js';
import { nextTask } from './waiting.js';
import type { Values } from './vocabulary.js';

type NamedValue = [name: string, value: unknown];

/** `{ a: { b: 1 } }` as `[['a.b', 1]]`, unless `a` is a field. */
export function flatten(values: Values, fields: string[], prefix = ''): NamedValue[] {
  return Object.entries(values).flatMap(([key, value]) =>
    isPlain(value) && !fields.map(dotted).includes(dotted(prefix + key))
      ? flatten(value as Values, fields, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

/** The controls of a field. A bound field has none, because it is filled through its widget. */
export function controlsOf(dialog: WxDialog, name: string): Control[] {
  const isNamed = (other: string | null): boolean => dotted(other ?? '') === dotted(name);
  const fields = orElse(() => dialog.extension(FORMS).transfer.named);
  if (!fields)
    return everythingIn(dialog)
      .filter(isControl)
      .filter((each) => isNamed(each.getAttribute('name')));
  const field = fields.find((each) => isNamed(each.name));
  return !field || field.binding ? [] : field.controls;
}

/** A widget's stand-in counts as the widget, and a user can open a tab, a page or a disclosure. */
const isReachable = (control: Control): boolean =>
  control.ariaHidden === 'true' ||
  (!isDisabled(control) &&
    !control.readOnly &&
    (isRendered(control) ||
      [...(control.labels ?? [])].some(isRendered) ||
      (control.type !== 'hidden' && !!closest(control, 'wx-page,details,[role=tabpanel]'))));

function enter(dialog: WxDialog, [name, value]: NamedValue): void {
  const controls = controlsOf(dialog, name);
  // A stock dialog keeps its result in a control that the user reaches by other means.
  const isStock = controls[0]?.getRootNode() === dialog.shadowRoot;
  if (controls.length && !isStock && !controls.some(isReachable))
    throw new Error(
      `no user could fill in its field "${name}", which is hidden, disabled or read-only`,
    );
  const given = valueFor(name, controls, value);
  // A dialog without the extension `forms` has no `fill()`, but may hold controls.
  if (typeof dialog.fill === 'function') dialog.fill({ [name]: given });
  else if (controls.length) writeControls(controls, given);
  else throw new Error(`it has no field "${name}"`);
}

/** A widget does not tell what it takes, but it shows nothing of a value that it does not. */
function checkKept(dialog: WxDialog, [name, value]: NamedValue): void {
  const shown = orElse(() => readPath(dialog.values, name));
  if (shown !== undefined && isBlank(shown) && !isBlank(value) && value !== false)
    throw new Error(`its field "${name}" has not kept the value that it was given`);
}

/**
 * Enters the values one by one. A value may bring up, enable or reset another field, so the app
 * gets to render after each, and a value that cannot be entered yet is tried again after the rest.
 */
export async function fill(dialog: WxDialog, values: Values, over: AbortSignal): Promise<void> {
  const all = flatten(values, dialog.fieldNames ?? []);
  const left = new Set(all);
  while (left.size && !over.aborted) {
    const problems: unknown[] = [];
    const count = left.size;
    for (const each of left) {
      try {
        if (!over.aborted) enter(dialog, each);
        left.delete(each);
      } catch (problem) {
        problems.push(problem);
      }
      await nextTask();
    }
    if (problems.length === count) throw problems[0];
  }
  if (!over.aborted) for (const each of all) checkKept(dialog, each);
}
