import { ID_CANCEL, type DialogCore } from '../core/index.js';
import type { HookAnswer, HookedDialog } from '../core/internal.js';
import { outOfRange } from '../dom/errors.js';
import { afterRealTime, type Cancel } from '../dom/timers.js';
import { describe } from './describe.js';
import { Responder, type Work } from './responder.js';
import { withoutSecrets } from './secrets.js';
import {
  checkRule,
  fitsMatch,
  needsPage,
  originOf,
  problemAt,
  takeNext,
  throwIfAny,
  unexpected,
  unfinished,
  unmet,
  type Match,
  type Reply,
  type Rule,
} from './vocabulary.js';
import { nextTask } from './waiting.js';

export type { Match, Reply, Values } from './vocabulary.js';

/** Vitest and Jest give a test five seconds, and cannot say what it was waiting for. */
const TIMEOUT_MS = 4000;

/** A class of dialogs, such as `MessageDialog`. As a match, it picks that class's instances. */
export type DialogClass = abstract new (...args: never[]) => HookedDialog;

/** A dialog that a test expects, as `expectModal()` returns it. */
export interface Expectation extends Rule<Match | DialogClass> {
  /** Returns the same expectation, but lets the test pass if its dialog never opens. */
  optional(): Expectation;
  /** How many milliseconds the reply may take. */
  timeout: number;
}

/**
 * Describes a modal dialog that `testDialogs` should expect. Without a reply, the dialog is shown
 * and the test drives it. A reply fails if it takes longer than `timeout`, which is 4,000 ms.
 */
export function expectModal(
  match: Match | DialogClass,
  reply?: Reply,
  { timeout = TIMEOUT_MS } = {},
): Expectation {
  checkRule(match, reply);
  if (!(timeout > 0 && timeout < 2 ** 31)) throw outOfRange('timeout', timeout, 'milliseconds');
  const expectation: Expectation = {
    match,
    reply,
    timeout,
    origin: originOf(expectModal),
    optional: () => ({ ...expectation, isOptional: true }),
  };
  return expectation;
}

class TestingHook extends Responder {
  /** Rejects at the first problem. */
  readonly failure: Promise<never>;
  readonly #queue: Expectation[];
  readonly #secrets = new Set<string>();
  /** The expectation that each dialog has met. */
  readonly #met = new WeakMap<HookedDialog, Expectation>();
  #isWatching = true;
  #reject?: (error: Error) => void;

  constructor(expectations: Expectation[]) {
    super();
    this.#queue = [...expectations];
    this.failure = new Promise((_, reject) => {
      this.#reject = reject;
    });
  }

  override enter(dialog: HookedDialog): HookAnswer {
    if (this.isRenderedAnew(dialog)) return;
    if (!needsPage(describe(dialog), this.#queue)) return this.#decide(dialog);
    this.afterLoading(dialog, () => this.#decide(dialog));
  }

  #decide(dialog: HookedDialog): HookAnswer {
    const description = describe(dialog);
    const expectation = takeNext(this.#queue, ({ match }) =>
      typeof match === 'function' ? dialog instanceof match : fitsMatch(match, description),
    );
    if (expectation) {
      this.#met.set(dialog, expectation);
      return this.respond(dialog, expectation.reply, {
        fail: (problem) => this.#fail(expectation, problem),
        masked: ({ secrets }) => secrets.forEach((each) => this.#secrets.add(each)),
      });
    }
    if (dialog.kind === 'progress') return;
    this.#fail(this.#queue[0], unexpected(description, this.#queue));
    return ID_CANCEL;
  }

  #fail(expectation: Expectation | undefined, problem: string): void {
    this.#reject!(problemAt(expectation, withoutSecrets(problem, this.#secrets)));
  }

  /** The action may be waiting for the reply too, so each has a time limit of its own. */
  protected override track(work: Work, done: Promise<unknown>): void {
    const expectation = this.#met.get(work.dialog) ?? this.#queue[0];
    const wait = (): Cancel => afterRealTime(expectation?.timeout ?? TIMEOUT_MS, giveUp);
    const giveUp = (): void => {
      if (!this.#isWatching) return;
      if (this.isHeld(work)) {
        cancel = wait();
        return;
      }
      this.#fail(expectation, unfinished(describe(work.dialog), work.waitingFor));
      (work.dialog as DialogCore).hide();
    };
    let cancel = wait();
    super.track(
      work,
      done.finally(() => cancel()),
    );
  }

  /** Waits for the presses that the action set off without awaiting, and for what follows them. */
  async finish(): Promise<void> {
    let left: Work[];
    do left = await this.settle();
    while (left.length && this.#isWatching);
    throwIfAny(unmet(this.#queue));
  }

  stop(): void {
    this.#isWatching = false;
    this.unregister();
  }
}

/**
 * Runs `action`, and replies to its dialogs in order. Resolves with the action's result. It is
 * rejected at once if a dialog is not expected, and at the end if an expected one never opened.
 */
export async function testDialogs<Result>(
  action: () => Result | PromiseLike<Result>,
  ...expectations: Expectation[]
): Promise<Result> {
  const hook = new TestingHook(expectations).register();
  // As in Testing Library's async helpers: React must not warn of the updates that replies cause.
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  const warnsOfUpdates = scope.IS_REACT_ACT_ENVIRONMENT;
  if (warnsOfUpdates) scope.IS_REACT_ACT_ENVIRONMENT = false;
  const run = async (): Promise<Result> => {
    const result = await action();
    await hook.finish();
    return result;
  };
  try {
    return await Promise.race([hook.failure, run()]);
  } catch (error) {
    // The action goes on from the cancelled dialog, and may open another.
    await nextTask();
    throw error;
  } finally {
    hook.stop();
    if (warnsOfUpdates) scope.IS_REACT_ACT_ENVIRONMENT = true;
  }
}
