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
import type { Transfer } from './transfer.js';

const WIDGET =
  '[role=switch],[role=checkbox],[role=radio],[role=slider],[role=spinbutton],[role=combobox],[role=textbox],[aria-haspopup=listbox]';
const REMEDY =
  'one whose value the dialog can read; use useField() or bindField() for this one, or mark it data-wx-ignore';

const stateOf = (widget: Element): unknown[] => [
  ...['checked', 'valuenow', 'valuetext'].map((name) => widget.getAttribute(`aria-${name}`)),
  widget.textContent,
];

/** The state of a component that tells of a change, but may show nothing of it to the page. */
const CHANGED: unknown[] = [];

/**
 * Watches the widgets that the user turns to. The function that it returns gives a named one that has
 * changed and is no field, if there is any.
 */
export function watchUnreadControls(
  frame: Element,
  run: AbortSignal,
  transfer: Transfer,
): () => Field | undefined {
  /** What each widget showed before the user first turned to it, and what the fields held then. */
  const before = new Map<Element, { state: unknown; values: unknown }>();
  const valuesNow = (): unknown => orElse(() => snapshot(transfer.values));
  const hasChanged = (widget: Element): boolean =>
    !sameSnapshot(before.get(widget)!.state, stateOf(widget));

  listenToAll(frame, run, ['pointerdown', 'keydown', 'click', 'input', 'change'], (event) => {
    if (windowOf(event) !== frame) return;
    const target = event.target as Element;
    const isComponentsEdit =
      /^(input|change)$/.test(event.type) &&
      target.localName.includes('-') &&
      target.hasAttribute('name');
    const widget = isComponentsEdit ? target : closest(target, WIDGET);
    if (!widget || isControl(widget) || isIgnored(widget)) return;
    if (isComponentsEdit) before.set(widget, { state: CHANGED, values: undefined });
    else if (!before.has(widget))
      before.set(widget, { state: stateOf(widget), values: valuesNow() });
  });

  return () => {
    for (const widget of [...before.keys()].filter(hasChanged)) {
      const name = widget.getAttribute('name');
      if (!name) {
        // Such a widget may as well be no field at all, so OK goes on. In a form, it has a hidden control.
        const isUnread = sameSnapshot(before.get(widget)!.values, valuesNow());
        if (isUnread && transfer.data.isSupplied && !closest(widget, 'form'))
          warnOnce(widget, 'control', widget.id || widget.ariaLabel || widget.role, REMEDY);
        continue;
      }
      const field = { name, controls: [widget as Control] };
      const isRead =
        transfer.named.some((each) => each.name === name) || !!widget.querySelector(NAMED_CONTROL);
      if (!isRead && widget.isConnected && transfer.uses(field)) return field;
    }
  };
}
