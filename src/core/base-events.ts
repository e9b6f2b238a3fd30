// No event of ours bubbles, so a nested dialog's never reach the enclosing dialog's listeners.

import { invalidState } from '../dom/errors.js';
import type { MaybePromise } from '../dom/maybe-async.js';

export const CANCELABLE = { cancelable: true };

/** An event that carries nothing but its type. */
export class WxDialogEvent extends Event {}

/** An event whose listeners may refuse what is about to happen, at once or later. */
export abstract class WxWaitingEvent extends WxDialogEvent {
  readonly #waits: unknown[];

  constructor(type: string, waits: unknown[]) {
    super(type, CANCELABLE);
    this.#waits = waits;
  }

  /** Keeps things as they are. */
  veto(): void {
    if (!this.eventPhase)
      console.warn(
        'wx-dialog: veto() after an await is too late; give waitUntil() a promise of false',
      );
    this.preventDefault();
  }

  /** Holds it up until `promise` settles. `false` or a rejection is a veto. */
  waitUntil(promise: PromiseLike<unknown>): void {
    if (!this.eventPhase) throw invalidState('call waitUntil() before the listener awaits');
    this.#waits.push(promise);
  }
}

/** Fires such an event, and gives whether its listeners agree. */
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
