// No event of ours bubbles, so a nested dialog's never reach the enclosing dialog's listeners.

import { invalidState } from '../dom/errors.js';
import type { MaybePromise } from '../dom/maybe-async.js';

export const CANCELABLE = { cancelable: true };

/** The base class of all events that a dialog fires. It adds nothing to `Event`. */
export class WxDialogEvent extends Event {}

/** An event whose listeners can refuse what is about to happen, at once or after a wait. */
export abstract class WxWaitingEvent extends WxDialogEvent {
  readonly #waits: unknown[];

  constructor(type: string, waits: unknown[]) {
    super(type, CANCELABLE);
    this.#waits = waits;
  }

  /** Refuses what is about to happen. */
  veto(): void {
    if (!this.eventPhase)
      console.warn(
        'wx-dialog: veto() after an await is too late; give waitUntil() a promise of false',
      );
    this.preventDefault();
  }

  /**
   * Makes the dialog wait for `promise`. If it resolves with `false` or is rejected, that is a
   * veto.
   */
  waitUntil(promise: PromiseLike<unknown>): void {
    if (!this.eventPhase) throw invalidState('call waitUntil() before the listener awaits');
    this.#waits.push(promise);
  }
}

/** Fires an event whose listeners may veto or wait, and returns whether they all agree. */
export function askListeners(
  target: EventTarget,
  make: (waits: unknown[]) => WxWaitingEvent,
): MaybePromise<boolean> {
  const waits: unknown[] = [];
  const allowed = target.dispatchEvent(make(waits));
  return waits.length
    ? Promise.all(waits).then((answers) => allowed && !answers.includes(false))
    : allowed;
}
