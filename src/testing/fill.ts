// Fills a dialog in as a user could.

import { isControl, writeControls, type Control } from '../dom/controls.js';
import { dotted, isPlain } from '../dom/data-path.js';
import { orElse } from '../dom/maybe-async.js';
import { closest, isDisabled, isRendered } from '../dom/tree.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { forms } from '../extensions/forms/index.js';
import { everythingIn } from './contents.js';
import { tidy, type Values } from './vocabulary.js';

// The extension is looked up by its name alone, because the script that Playwright injects must not
// contain the library.
export const FORMS = { name: 'forms' } as typeof forms;

/** `{ a: { b: 1 } }` as `[['a.b', 1]]`, unless `a` is a field. */
export function flatten(values: Values, fields: string[], prefix = ''): [string, unknown][] {
  return Object.entries(values).flatMap(([key, value]) =>
    isPlain(value) && !fields.includes(prefix + key)
      ? flatten(value as Values, fields, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

/** A control in an iframe is no instance of this window's classes. */
const isSelect = (control?: Element): control is HTMLSelectElement =>
  control?.localName === 'select';

/** An option may be given by its label, where no option has that value. */
function byLabel(select: HTMLSelectElement, wanted: unknown): unknown {
  if (Array.isArray(wanted)) return wanted.map((each) => byLabel(select, each));
  const options = [...select.options];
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
  const controls = everythingIn(dialog).filter(isControl);
  const named = (name: string): Control[] =>
    controls.filter((control) => dotted(control.getAttribute('name') ?? '') === dotted(name));
  // A bound field is filled through its widget, whatever controls that holds.
  const fields = orElse(() => dialog.extension(FORMS).transfer.named) ?? [];
  const bound = fields.flatMap(({ name, binding }) => (binding ? name : []));
  const given = { ...values };
  for (const [name, value] of flatten(values, dialog.fieldNames ?? Object.keys(values))) {
    const own = named(name);
    // A stock dialog keeps its result in a control that the user reaches by other means.
    const isStock = own[0]?.getRootNode() === dialog.shadowRoot;
    if (own.length && !isStock && !bound.includes(name) && !own.some(isReachable))
      warn(`no user could fill in its field "${name}", which is hidden, disabled or read-only`);
    const first: Element | undefined = own[0];
    if (isSelect(first)) given[name] = byLabel(first, value);
    // A dialog without the extension `forms` has no `fill()`, but may hold controls.
    if (typeof dialog.fill === 'function') continue;
    if (!own.length) throw new Error(`it has no field "${name}"`);
    writeControls(own, given[name]);
  }
  dialog.fill?.(given);
}
