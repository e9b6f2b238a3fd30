// Fills a dialog in as a user could.

import { contentsOf, frameOf } from '../core/index.js';
import { isControl, writeControls, type Control } from '../dom/controls.js';
import { dotted, isPlain } from '../dom/data-path.js';
import { orElse } from '../dom/maybe-async.js';
import { closest, isDisabled, isRendered } from '../dom/tree.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { forms } from '../extensions/forms/index.js';
import { tidy, type Values } from './vocabulary.js';

// Known by its name alone, as the script that Playwright injects must not hold the library.
const FORMS = { name: 'forms' } as typeof forms;

/** `{ a: { b: 1 } }` as `[['a.b', 1]]`, unless `a` is a field. */
export function flatten(values: Values, fields: string[], prefix = ''): [string, unknown][] {
  return Object.entries(values).flatMap(([key, value]) =>
    isPlain(value) && !fields.includes(prefix + key)
      ? flatten(value as Values, fields, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

/** An option may be given by its label, where no option has that value. */
function byLabel(control: Element | undefined, wanted: unknown): unknown {
  if (Array.isArray(wanted)) return wanted.map((each) => byLabel(control, each));
  if (!(control instanceof HTMLSelectElement)) return wanted;
  const options = [...control.options];
  if (options.some(({ value }) => value === wanted)) return wanted;
  return (
    options.find(({ label, textContent }) => tidy(label || textContent!) === wanted)?.value ??
    wanted
  );
}

/** A widget's stand-in counts as the widget, and a user can open a tab, a page or a disclosure. */
const isReachable = (control: Control): boolean =>
  control.ariaHidden === 'true' ||
  (!isDisabled(control) &&
    !control.readOnly &&
    (isRendered(control) ||
      [...(control.labels ?? [])].some(isRendered) ||
      (control.type !== 'hidden' && !!closest(control, 'wx-page,details,[role=tabpanel]'))));

export function fill(dialog: WxDialog, values: Values, warn: (problem: string) => void): void {
  const controls = contentsOf(frameOf(dialog)!).filter(isControl);
  const named = (name: string): Control[] =>
    controls.filter((control) => dotted(control.getAttribute('name') ?? '') === dotted(name));
  // A bound field is filled through its widget, whatever controls that holds.
  const fields = orElse(() => dialog.extension(FORMS).transfer.named) ?? [];
  const bound = fields.flatMap(({ name, binding }) => (binding ? name : []));
  const given = { ...values };
  for (const [name, value] of flatten(values, dialog.fieldNames ?? Object.keys(values))) {
    const own = named(name);
    // A stock dialog keeps its result in a control that the user reaches by other means.
    if (own.length && dialog.contains(own[0]) && !bound.includes(name) && !own.some(isReachable))
      warn(`no user could fill in its field "${name}", which is hidden, disabled or read-only`);
    if (own[0] instanceof HTMLSelectElement) given[name] = byLabel(own[0], value);
    // One without the extension `forms` has no `fill()`, but may hold controls.
    if (typeof dialog.fill === 'function') continue;
    if (!own.length) throw new Error(`it has no field "${name}"`);
    writeControls(own, given[name]);
  }
  dialog.fill?.(given);
}
