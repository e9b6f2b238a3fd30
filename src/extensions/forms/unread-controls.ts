// Some widgets keep their value where the dialog cannot read it. They are known by what they do: they
// change, and no field does.

import { windowOf } from '../../core/index.js';
import { isControl, isIgnored, type Control } from '../../dom/controls.js';
import { listenToAll } from '../../dom/listen.js';
import { orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { closest } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { NAMED_CONTROL, type Field } from './fields.js';
import {
  hasReplacedUnseen,
  hasUnwrittenEdit,
  noteEditing,
  noteStaleWidget,
} from './stale-widgets.js';
import type { Transfer } from './transfer.js';

const WIDGET =
  '[role=switch],[role=checkbox],[role=radio],[role=slider],[role=spinbutton],[role=combobox],[role=textbox],[aria-haspopup=listbox]';
const REMEDY =
  'one whose value the dialog can read; use useField() or bindField() for this one, or mark it data-wx-ignore';

const stateOf = (widget: Element): unknown[] => [
  ...['checked', 'valuenow', 'valuetext'].map((name) => widget.getAttribute(`aria-${name}`)),
  widget.textContent,
];

/** An editor may handle these keys and its toolbar by itself, with no `beforeinput`. */
function mayEdit(event: Event): boolean {
  if (event.type === 'click') return !!closest(event.target as Element, 'button');
  return event.type !== 'keydown' || /^(Backspace|Delete)$/.test((event as KeyboardEvent).key);
}

/** The state of a component that tells of a change, but may show nothing of it to the page. */
const CHANGED: unknown[] = [];

/**
 * Watches the widgets that the user turns to. The function that it returns gives a named one that has
 * changed and is no field, that has kept an edit from its control, or that has replaced a value
 * which it never showed.
 */
export function watchUnreadControls(
  frame: Element,
  run: AbortSignal,
  transfer: Transfer,
): (formsToSubmit: Element[]) => Field | undefined {
  /** What each named widget showed before the user first turned to it. */
  const firstStates = new Map<Element, unknown>();
  let unnamed: { widget: Element; state: unknown; values: unknown } | undefined;
  const valuesNow = (): unknown => orElse(() => snapshot(transfer.values));
  const isBound = (element: Element): boolean =>
    transfer.known.some(({ binding }) => binding?.element?.contains(element));

  /** A widget without a name may as well be no field at all, so it cannot hold up OK. */
  function warnOfUnnamed(): void {
    if (!unnamed) return;
    const { widget, state, values } = unnamed;
    unnamed = undefined;
    if (!sameSnapshot(state, stateOf(widget)) && sameSnapshot(values, valuesNow()))
      warnOnce(widget, 'control', widget.id || widget.ariaLabel || widget.role, REMEDY);
  }

  listenToAll(frame, run, ['pointerdown', 'keydown', 'click'], (event) => {
    warnOfUnnamed();
    const widget = windowOf(event) === frame && closest(event.target as Element, WIDGET);
    if (!widget || isControl(widget) || isIgnored(widget) || firstStates.has(widget)) return;
    if (widget.hasAttribute('name')) firstStates.set(widget, stateOf(widget));
    // In a form, a widget has a hidden control, or a form library reads it.
    else if (transfer.data.isSupplied && !closest(widget, 'form')) {
      if (isBound(widget) || widget.querySelector(NAMED_CONTROL)) return;
      unnamed = { widget, state: stateOf(widget), values: valuesNow() };
    }
  });
  listenToAll(frame, run, ['beforeinput', 'paste', 'cut', 'drop', 'keydown', 'click'], (event) => {
    const target = event.target as Element;
    if (!mayEdit(event) || isBound(target) || isIgnored(target)) return;
    for (const field of transfer.known) noteEditing(field, target);
  });
  listenToAll(window, run, ['pointerdown', 'keydown'], () =>
    transfer.known.forEach(noteStaleWidget),
  );
  listenToAll(frame, run, ['input', 'change'], (event) => {
    const target = event.target as Element;
    const isComponent = target.localName.includes('-') && target.hasAttribute('name');
    if (isComponent && windowOf(event) === frame && !isIgnored(target))
      firstStates.set(target, CHANGED);
  });

  return (formsToSubmit) => {
    warnOfUnnamed();
    for (const [widget, state] of firstStates) {
      if (!widget.isConnected || sameSnapshot(state, stateOf(widget))) continue;
      const field = { name: widget.getAttribute('name')!, controls: [widget as Control] };
      const isRead =
        isControl(widget) ||
        !!widget.querySelector(NAMED_CONTROL) ||
        transfer.named.some(({ name }) => name === field.name);
      if (!isRead && transfer.uses(field)) return field;
    }
    // An editor may yet write to its control when its form is submitted.
    const keepsEdit = (field: Field): boolean =>
      hasUnwrittenEdit(field) && !formsToSubmit.includes(field.controls[0].form!);
    const stale = transfer.known.find(
      (field) => (keepsEdit(field) || hasReplacedUnseen(field)) && transfer.uses(field),
    );
    if (stale) warnOnce(stale.controls[0], 'control', stale.name, REMEDY);
    return stale;
  };
}
