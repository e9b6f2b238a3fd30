import { askListeners } from '../shared/event.js';
import { onAbort } from '../shared/listen.js';
import { attempt, inOrder, isThenable, type MaybePromise } from '../shared/maybe-async.js';
import { formsIn, isDialogForm, type Button } from './button.js';
import { WxBeforeEndEvent } from './events.js';
import {
  STEPS,
  type Attempt,
  type FeatureHost,
  type Host,
  type Outcome,
  type Steps,
} from './feature.js';
import type { EndReason } from './life-cycle.js';

/** The press that a handler such as `onOK()` is serving. */
export interface Press {
  reason: EndReason;
  button?: Button;
}

/** `accept` and `apply` go through every step; `decline` only asks the listeners. */
export type Intent = 'accept' | 'apply' | 'decline';

/** Takes an attempt through its steps. */
export class RunningAttempt implements Attempt {
  readonly id: number;
  readonly intent: Intent;
  readonly forms: HTMLFormElement[];
  readonly button?: Button;
  /** The step that is running, or being waited for. */
  step?: (typeof STEPS)[number];
  readonly #host: Host & FeatureHost;
  readonly #reason: EndReason;
  readonly #givenUp = new AbortController();
  readonly #settlers: ((passed: boolean) => void)[] = [];

  constructor(host: Host & FeatureHost, id: number, intent: Intent, { reason, button }: Press) {
    this.#host = host;
    this.id = id;
    this.intent = intent;
    this.#reason = reason;
    this.button = button;
    this.forms = button?.form
      ? [button.form]
      : intent === 'accept'
        ? formsIn(host.frame).filter(isDialogForm)
        : [];
  }

  get ends(): boolean {
    return this.intent !== 'apply';
  }

  get signal(): AbortSignal {
    return this.#givenUp.signal;
  }

  readonly onSettled = (settle: (passed: boolean) => void): void =>
    void this.#settlers.push(settle);

  /** Gives whether every step has passed. `onStep` is called before each. */
  run(onStep: () => void): MaybePromise<boolean> {
    const { signal } = this;
    const features = this.intent === 'decline' ? [] : this.#host.features;
    const steps: Steps = Object.assign(
      { ask: () => this.#ask() },
      ...features.map((each) => each.steps),
    );
    const wanted = STEPS.filter((name) => !this.button?.skips?.includes(name as never));
    const outcome = inOrder(
      wanted.map((name) => () => {
        if (signal.aborted) return false;
        this.step = name;
        onStep();
        return steps[name]?.(this);
      }),
    );
    if (!isThenable(outcome)) return outcome;
    if (signal.aborted) return (outcome.then(undefined, () => {}), false);
    // A step that never answers must not hold a dialog that has given up on it.
    return Promise.race([
      new Promise<boolean>((resolve) => onAbort(signal, () => resolve(false))),
      outcome,
    ]);
  }

  settle(passed: boolean): void {
    for (const settle of this.#settlers.splice(0)) void attempt(() => settle(passed), reportError);
  }

  /** `keep` leaves what has been transferred in place. */
  giveUp(keep = false): void {
    this.settle(keep);
    this.#givenUp.abort();
  }

  #ask(): Outcome {
    const type = this.ends ? 'wx-before-end' : 'wx-apply';
    return askListeners(
      this.#host.dialog,
      (waits) => new WxBeforeEndEvent(type, this.id, this.#reason, this.signal, waits),
    );
  }
}
