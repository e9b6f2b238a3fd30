import type { Attempt, Outcome } from '../../core/index.js';
import type { Data } from '../../dom/data-path.js';
import { andThen, catching, type MaybePromise } from '../../dom/maybe-async.js';
import { hasSucceeded } from '../../dom/server-words.js';
import type { Validation } from './validation.js';

/**
 * Saves what the user has entered. It fails by throwing, or by giving `false` or a `Response` that is
 * not `ok`. `signal` aborts if the dialog is ended or interrupted meanwhile.
 */
export type Saver<Values = Data, Result = unknown> = (
  values: Values,
  options: { signal: AbortSignal },
) => MaybePromise<Result>;

/** `fetch()` fails in these ways when a request is cut off, which may be after the server has got it. */
const leavesOutcomeUnknown = (error: unknown): boolean =>
  /^(Type|Timeout|Abort)Error$/.test((error as Error | null)?.name ?? '');

/**
 * Calls a saver for an attempt, and throws if it fails without having shown a message of its own.
 * `onUnknown` is called if the values may have been saved all the same.
 */
export function save(
  saver: Saver,
  attempt: Attempt,
  validation: Validation,
  onUnknown: () => void,
): Outcome {
  const { signal } = attempt;
  const saving = andThen(validation.output(), (values) =>
    catching(
      () => signal.aborted || saver(values, { signal }),
      (error) => {
        if (!signal.aborted && leavesOutcomeUnknown(error)) onUnknown();
        throw error;
      },
    ),
  );
  return andThen(saving, (result) => {
    if (validation.messages.any) return false;
    // Without words of its own, the error is shown as the label `failed`.
    if (result === false) throw new Error();
    attempt.setValue(result);
    return hasSucceeded(result);
  });
}
