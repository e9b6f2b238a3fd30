// Some widgets rewrite their own text as they gain or lose focus: an id becomes its label, or a number
// gains separators. That is no edit.

import { afterListeners, listenToAll } from '../../dom/listen.js';
import type { FieldState } from './field-state.js';
import { warnOfOwnValue } from './widgets.js';

const EDITING_EVENTS = ['keydown', 'pointerdown', 'mousedown', 'mouseup', 'click', 'input'];

export function overlookFocusChanges(
  frame: Element,
  run: AbortSignal,
  stateAt: (event: Event) => FieldState | undefined,
): void {
  let lastEvent: Event | undefined;
  let moving: FieldState | undefined;

  /**
   * Turns the overlooking of a field's changes on or off. Changes up to now count as they did
   * before.
   */
  function setOverlooked(state: FieldState, on: boolean): void {
    state.note();
    state.onRewrite = on && !state.edited ? () => warnOfOwnValue(state.field) : undefined;
  }

  // A widget rewrites its text in its listeners, or in a microtask that they queue. In between,
  // a program that has moved focus goes on, and what it writes is an edit.
  function overlook(event: Event): void {
    // A widget that takes focus as it handles a key or a click, as on choosing a day, may be editing.
    const state = lastEvent?.eventPhase ? undefined : stateAt(event);
    moving = state;
    if (!state) return;
    setOverlooked(state, !state.field.binding);
    queueMicrotask(() => setOverlooked(state, !state.field.binding));
    const stop = (): void => setOverlooked(state, false);
    afterListeners(event, run, () => {
      // The text of a control with a role, such as a combobox, is its widget's throughout.
      if (!state.field.controls[0].role) stop();
      queueMicrotask(stop);
    });
  }

  listenToAll(window, run, EDITING_EVENTS, (event) => {
    lastEvent = event;
    // A listener may have stopped the event that ends the move of focus.
    if (moving) moving.onRewrite = undefined;
  });
  // Each event counts by itself, as WebKit can send `focusin` long after `focus`.
  listenToAll(frame, run, ['focus', 'blur', 'focusin', 'focusout'], overlook);
}
