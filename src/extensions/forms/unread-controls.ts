// Some widgets keep their value where no form can read it, as Radix's do outside a `<form>`.
// Their `name` does not even reach the DOM, so they are known by what they do: they change, and no field does.

import { windowOf } from '../../core/index.js';
import { isControl, isIgnored, type Control } from '../../dom/controls.js';
import { dotted, groupsOf, isPlain, type Data } from '../../dom/data-path.js';
import { listenToAll } from '../../dom/listen.js';
import { orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { closest, matches } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import type { Transfer } from './transfer.js';

const WIDGET = '[role=switch],[role=checkbox],[role=radio],[role=slider],button[role=combobox]';
const REMEDY =
  'one whose value the dialog can read; use useField() or bindField() for this one, or mark it data-wx-ignore';

/** A custom element that is not form-associated. */
const isNamedComponent = (element: Element): boolean =>
  matches(element, '[name]:not(form)') && element.localName.includes('-') && 'value' in element;

/** In a form, a widget has a hidden control, or a form library reads it. */
const isSuspect = (element: Element): boolean =>
  (isNamedComponent(element) || (matches(element, WIDGET) && !closest(element, 'form'))) &&
  !isControl(element) &&
  !isIgnored(element);

function stateOf(widget: Element): unknown {
  const { value, checked } = widget as Control;
  const aria = ['aria-checked', 'aria-valuenow'].map((name) => widget.getAttribute(name));
  return snapshot([value, checked, aria, widget.textContent]);
}

const nameOf = (widget: Element): string =>
  widget.getAttribute('name') ||
  widget.id ||
  widget.getAttribute('aria-label') ||
  widget.getAttribute('role')!;

/** Whether the program may be waiting for a value that no field gives. */
function lacksValues({ data: { object }, named }: Transfer, hasSaver: boolean): boolean {
  const paths = new Set(named.map(({ name }) => dotted(name)));
  const groups = groupsOf(paths);
  const lacks = (data: Data, prefix = ''): boolean =>
    Object.entries(data).some(([key, value]) =>
      groups.has(prefix + key) && isPlain(value)
        ? lacks(value, `${prefix}${key}.`)
        : !paths.has(prefix + key),
    );
  return Object.keys(object).length ? lacks(object) : hasSaver || paths.size > 0;
}

/**
 * Warns of a widget whose changes reach no field. The function that it returns checks the widget
 * that was used last.
 */
export function watchUnreadControls(
  frame: Element,
  run: AbortSignal,
  transfer: Transfer,
  hasSaver: () => boolean,
): () => void {
  let used: { widget: Element; state: unknown; values: unknown } | undefined;
  const valuesNow = (): unknown => orElse(() => snapshot(transfer.values));

  function check(): void {
    if (!used) return;
    const { widget, state, values } = used;
    used = undefined;
    if (sameSnapshot(state, stateOf(widget)) || !sameSnapshot(values, valuesNow())) return;
    if (lacksValues(transfer, hasSaver())) warnOnce(widget, 'control', nameOf(widget), REMEDY);
  }

  listenToAll(frame, run, ['pointerdown', 'keydown', 'click'], (event) => {
    check();
    if (windowOf(event) !== frame) return;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(frame)).filter((each) => each instanceof Element);
    const widget = inside.reverse().find(isSuspect);
    if (widget) used = { widget, state: stateOf(widget), values: valuesNow() };
  });
  return check;
}
