// No event of ours bubbles, so a nested dialog's never reach the enclosing dialog's listeners.

import { invalidState } from '../dom/errors.js';
import { isThenable, type MaybePromise } from '../dom/maybe-async.js';
import { hasSucceeded } from '../dom/server-words.js';

export const CANCELABLE = { cancelable: true };

/** The base class of all events that a dialog fires. It adds nothing to `Event`. */
export class WxDialogEvent extends Event {}

/** An event whose listeners can refuse what is about to happen, at once or after a wait. */
export abstract class WxWaitingEvent extends WxDialogEvent {
  /** The list is frozen once the dialog waits no longer. */
  readonly #waits: unknown[];

  constructor(type: string, waits: unknown[]) {
    super(type, CANCELABLE);
    this.#waits = waits;
  }

  /** @internal Whether a listener has given the dialog a promise to wait for. */
  get isAwaited(): boolean {
    return this.#waits.length > 0;
  }

  /** Refuses what is about to happen. An async listener may call it after an `await`. */
  veto(): void {
    if (Object.isFrozen(this.#waits))
      console.warn('wx-dialog: veto() is too late; give waitUntil() a promise of false');
    this.preventDefault();
  }

  /**
   * Makes the dialog wait for `promise`. If it is rejected, or resolves with `false` or with a
   * `Response` that is not `ok`, that is a veto.
   */
  waitUntil(promise: PromiseLike<unknown>): void {
    if (Object.isFrozen(this.#waits))
      throw invalidState('call waitUntil() before the listener awaits');
    this.#waits.push(promise);
  }
}

const WAITING_TYPES = ['wx-before-end', 'wx-apply', 'wx-page-changing'];
const wrappers = new WeakMap<EventListenerOrEventListenerObject, EventListener>();
/** The promises that listeners have returned, as opposed to those given to `waitUntil()`. */
const returnedPromises = new WeakSet<object>();

/**
 * Returns what to register in the place of a listener. The platform drops what a listener returns,
 * but a `WxWaitingEvent` waits for its promise.
 */
function awaitedListener(
  type: string,
  listener: EventListenerOrEventListenerObject,
): EventListenerOrEventListenerObject {
  if (!listener || !WAITING_TYPES.includes(type)) return listener;
  function wrapper(this: EventTarget, event: Event): void {
    const result: unknown =
      typeof listener === 'function' ? listener.call(this, event) : listener.handleEvent(event);
    if (!isThenable(result) || !(event instanceof WxWaitingEvent)) return;
    returnedPromises.add(result);
    event.waitUntil(result);
  }
  if (!wrappers.has(listener)) wrappers.set(listener, wrapper);
  return wrappers.get(listener)!;
}

/** Makes the elements of a class wait for the promises that their listeners return. */
export function awaitListenersOf({ prototype }: { prototype: EventTarget }): void {
  for (const method of ['addEventListener', 'removeEventListener'] as const) {
    prototype[method] = function (
      type: string,
      listener: EventListenerOrEventListenerObject,
      options?: EventListenerOptions,
    ) {
      const inherited: EventTarget = Object.getPrototypeOf(prototype);
      inherited[method].call(this, type, awaitedListener(type, listener), options);
    };
  }
}

/**
 * Fires an event whose listeners may veto or wait, and returns whether they all agree. While the user
 * `backsOut`, the result of an async listener is no veto, so that a listener that is written for OK
 * cannot hold the user.
 */
export function askListeners(
  target: EventTarget,
  make: (waits: unknown[]) => WxWaitingEvent,
  backsOut = false,
): MaybePromise<boolean> {
  const waits: unknown[] = [];
  const event = make(waits);
  const agrees = (wait: unknown): Promise<unknown> =>
    backsOut && returnedPromises.has(wait as object)
      ? Promise.resolve(wait).then(() => true, reportError)
      : Promise.resolve(wait).then(hasSucceeded);
  // A listener that is being waited for may add further waits.
  function awaitRest(): MaybePromise<boolean> {
    if (waits.length)
      return Promise.all(waits.splice(0).map(agrees)).then(
        (answers) => !answers.includes(false) && awaitRest(),
      );
    Object.freeze(waits);
    return !event.defaultPrevented;
  }
  target.dispatchEvent(event);
  return awaitRest();
}
