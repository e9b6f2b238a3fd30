import { onAbort } from '../dom/listen.js';
import { andThen, catching, inOrder, isThenable, reporting } from '../dom/maybe-async.js';
import { askListeners } from './base-events.js';
import {
  STEPS,
  type Attempt,
  type Intent,
  type Outcome,
  type Services,
  type StepName,
  type Trigger,
} from './context.js';
import { WxBeforeEndEvent } from './events.js';

type Step = (attempt: Attempt) => unknown;
type AttemptsHost = Pick<
  Services<
    EventTarget & { interruptible: boolean; isBusy(): boolean; onEnding(end: () => void): void }
  >,
  'element' | 'run' | 'render' | 'setError' | 'whileBusy' | 'end'
>;

interface Running {
  intent: Intent;
  /** The step that is running, or that the attempt is waiting for. */
  step?: StepName;
  /** Stops the attempt. With `keep`, the values that have been transferred stay in `data`. */
  giveUp(keep: boolean): void;
}

/** Takes each attempt by the user to end or apply the dialog through the steps. */
export class Attempts {
  readonly #host: AttemptsHost;
  readonly #stepsNamed: (name: StepName) => Step[];
  #running?: Running;

  constructor(host: AttemptsHost, stepsNamed: (name: StepName) => Step[]) {
    this.#host = host;
    this.#stepsNamed = stepsNamed;
  }

  /**
   * Whether the user may cancel the attempt that is under way. It is `undefined` if there is none.
   */
  get canInterrupt(): boolean | undefined {
    const running = this.#running;
    return (
      running &&
      running.intent !== 'decline' &&
      (this.#host.element.interruptible || running.step === 'validate')
    );
  }

  giveUp(keep: boolean): void {
    this.#running?.giveUp(keep);
    this.#running = undefined;
  }

  begin(id: number, intent: Intent, trigger: Trigger): Outcome {
    const host = this.#host;
    if (!host.run) return false;
    this.giveUp(false);

    const givenUp = new AbortController();
    const { signal } = givenUp;
    const settlers: ((passed: boolean) => void)[] = [];
    const settle = (passed: boolean): void => {
      for (const each of settlers.splice(0)) reporting(() => each(passed));
    };
    let value: unknown;
    const attempt: Attempt = {
      ...trigger,
      id,
      ends: intent !== 'apply',
      signal,
      setValue(given) {
        value = given;
      },
      onSettled(each) {
        settlers.push(each);
      },
    };
    const running: Running = {
      intent,
      giveUp(keep) {
        settle(keep);
        givenUp.abort();
      },
    };
    this.#running = running;

    if (intent !== 'decline') host.setError('');
    const outcome = host.whileBusy(() => this.#goThroughSteps(attempt, running));
    return andThen(outcome, (passed) => {
      if (signal.aborted) return false;
      const finish = (): void => {
        // An override of `onEnding` may call this late, after another attempt has taken over.
        if (signal.aborted) return;
        this.#running = undefined;
        settle(!!passed);
        if (passed && attempt.ends) host.end(id, trigger.reason, value);
      };
      if (passed && attempt.ends) host.element.onEnding(finish);
      else finish();
      return passed;
    });
  }

  #goThroughSteps(attempt: Attempt, running: Running): Outcome {
    const { element, render } = this.#host;
    const { id, reason, ends, signal, noValidate } = attempt;
    const ask = (): Outcome =>
      askListeners(
        element,
        (waits) =>
          new WxBeforeEndEvent(ends ? 'wx-before-end' : 'wx-apply', id, reason, signal, waits),
      );
    // A listener's rejection is a failed save, which only the user is told of. A step's rejection
    // is a fault, so it is reported too.
    const reported = (step: Step) => () =>
      catching(
        () => step(attempt),
        (error) => {
          if (!signal.aborted) reportError(error);
          throw error;
        },
      );
    const stepsOf = (name: StepName): (() => unknown)[] => [
      ...(name === 'ask' ? [ask] : []),
      ...(running.intent === 'decline' || (noValidate && name === 'validate')
        ? []
        : this.#stepsNamed(name).map(reported)),
    ];
    const outcome = inOrder(
      STEPS.flatMap((name) =>
        stepsOf(name).map((step) => () => {
          if (signal.aborted) return false;
          running.step = name;
          // Whether Cancel is enabled depends on the step.
          if (element.isBusy()) render();
          return step();
        }),
      ),
    );
    if (!isThenable(outcome)) return outcome;
    // A step that never answers must not hold a dialog that has given up on it.
    const givenUp = new Promise<false>((resolve) =>
      signal.aborted ? resolve(false) : onAbort(signal, () => resolve(false)),
    );
    return Promise.race([givenUp, outcome]);
  }
}
