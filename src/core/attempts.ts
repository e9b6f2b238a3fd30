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
> & { busy: { isOverdue: boolean } };

interface Running {
  intent: Intent;
  /** The step that is running, or that the attempt is waiting for. There is none after the last. */
  step?: StepName;
  /** Whether the user is leaving a second time, because a listener has never answered the first. */
  insists: boolean;
  /** Stops the attempt. With `keep`, the values that have been transferred stay in `data`. */
  giveUp(keep: boolean): void;
}

/** Takes each attempt by the user to end or apply the dialog through the steps. */
export class Attempts {
  ending?: Attempt;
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
      running?.step &&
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
    const wasLeaving = this.#running?.intent === 'decline' && !!this.#running.step;
    const insists = intent === 'decline' && wasLeaving && host.busy.isOverdue;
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
      insists,
      giveUp(keep) {
        settle(keep);
        givenUp.abort();
      },
    };
    this.#running = running;

    if (intent !== 'decline') host.setError('');
    const outcome = host.whileBusy(() => this.#goThroughSteps(attempt, running));
    return andThen(outcome, (passed) => {
      running.step = undefined;
      if (signal.aborted) return false;
      const finish = (): void => {
        // An override of `onEnding` may call this late, after another attempt has taken over.
        if (signal.aborted) return;
        this.#running = undefined;
        settle(!!passed);
        if (passed && attempt.ends) host.end(id, trigger.reason, value);
      };
      this.ending = passed && attempt.ends ? attempt : undefined;
      if (this.ending) host.element.onEnding(finish);
      else finish();
      return passed;
    });
  }

  #goThroughSteps(attempt: Attempt, running: Running): Outcome {
    const { element, render, whileBusy } = this.#host;
    const { id, reason, ends, signal, noValidate } = attempt;
    const ask = (): Outcome => {
      const answer = askListeners(
        element,
        (waits) =>
          new WxBeforeEndEvent(ends ? 'wx-before-end' : 'wx-apply', id, reason, signal, waits),
        running.intent === 'decline',
      );
      return running.insists ? answer !== false : answer;
    };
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
    return inOrder(
      STEPS.flatMap((name) =>
        stepsOf(name).map((step) => () => {
          if (signal.aborted) return false;
          running.step = name;
          // Whether Cancel is enabled depends on the step.
          if (element.isBusy()) render();
          // Each step is a task of its own, so that a slow validator does not make the save overdue.
          return whileBusy(() => untilAborted(step() as Outcome, signal), name === 'validate');
        }),
      ),
    );
  }
}

/** A step that never answers must not hold a dialog that has given up on it. */
function untilAborted(outcome: Outcome, signal: AbortSignal): Outcome {
  if (!isThenable(outcome)) return outcome;
  const givenUp = new Promise<false>((resolve) =>
    signal.aborted ? resolve(false) : onAbort(signal, () => resolve(false)),
  );
  return Promise.race([givenUp, outcome]);
}
