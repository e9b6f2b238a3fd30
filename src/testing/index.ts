import { ID_CANCEL } from '../core/index.js';
import type { HookAnswer, HookedDialog } from '../core/internal.js';
import { describe } from './describe.js';
import { nextTask } from './press.js';
import { Responder } from './responder.js';
import {
  checkRule,
  fitsMatch,
  needsPage,
  originOf,
  problemAt,
  takeNext,
  throwIfAny,
  unexpected,
  unmet,
  type Match,
  type Reply,
  type Rule,
} from './vocabulary.js';

export type { Match, Reply, Values } from './vocabulary.js';

/** A class of dialogs, such as `MessageDialog`. As a match, it picks that class's instances. */
export type DialogClass = abstract new (...args: never[]) => HookedDialog;

/** A dialog that a test expects, as `expectModal()` returns it. */
export interface Expectation extends Rule<Match | DialogClass> {
  /** Returns the same expectation, but lets the test pass if its dialog never opens. */
  optional(): Expectation;
}

/**
 * Describes a modal dialog that `testDialogs` should expect. Without a reply, the dialog is shown
 * and the test drives it.
 */
export function expectModal(match: Match | DialogClass, reply?: Reply): Expectation {
  checkRule(match, reply);
  const expectation: Expectation = {
    match,
    reply,
    origin: originOf(expectModal),
    optional: () => ({ ...expectation, isOptional: true }),
  };
  return expectation;
}

class TestingHook extends Responder {
  /** Rejects at the first problem. */
  readonly failure: Promise<never>;
  readonly #queue: Expectation[];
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
    if (expectation)
      return this.respond(dialog, expectation.reply, {
        fail: (problem) => this.#reject!(problemAt(expectation, problem)),
      });
    if (dialog.kind === 'progress') return;
    this.#reject!(problemAt(this.#queue[0], unexpected(description, this.#queue)));
    return ID_CANCEL;
  }

  /** Waits for the presses that the action set off without awaiting, and for what follows them. */
  async settle(): Promise<void> {
    do {
      await Promise.all(this.pressing);
      await nextTask();
    } while (this.pressing.size);
    throwIfAny(unmet(this.#queue));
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
    await hook.settle();
    return result;
  };
  try {
    return await Promise.race([hook.failure, run()]);
  } catch (error) {
    // The action goes on from the cancelled dialog, and may open another.
    await nextTask();
    throw error;
  } finally {
    hook.unregister();
    if (warnsOfUpdates) scope.IS_REACT_ACT_ENVIRONMENT = true;
  }
}
