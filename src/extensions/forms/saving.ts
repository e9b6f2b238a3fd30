import type { Attempt, Context, Outcome } from '../../core/index.js';
import { isObject, type Data } from '../../dom/objects.js';
import { andThen, catching, type MaybePromise } from '../../dom/maybe-async.js';
import { hasSucceeded, isFailure, isGatewayError, Refusal } from '../../dom/server-words.js';
import { SentRequests } from '../dialog-forms/index.js';
import type { Validation } from './validation.js';

/**
 * Saves what the user has entered. It fails by throwing, by giving `false` or a `Response` that is not
 * `ok`, or if a request that it starts fails and it does not give `true`. `signal` aborts if the dialog is ended or interrupted meanwhile.
 */
export type Saver<Values = Data, Result = unknown> = (
  values: Values,
  options: { signal: AbortSignal },
) => MaybePromise<Result>;

/** Whether a saver has given or thrown a reply, or an error with one, that only a gateway has made. */
const isFromGateway = (outcome: unknown): boolean =>
  isObject(outcome) && isGatewayError((outcome.response ?? outcome).status);

/** `fetch()` fails in these ways when a request is cut off, which may be after the server has got it. */
const leavesOutcomeUnknown = (error: unknown): boolean =>
  /^(Type|Timeout|Abort)Error$/.test((error as Error | null)?.name ?? '');

/**
 * A library such as TanStack Query awaits its hooks before it sends, which takes a few microtasks each.
 * A timer would let the app's closing of the dialog after its save come first, and count as Cancel.
 */
async function outlastHooks(): Promise<void> {
  for (let turn = 0; turn < 200; turn++) await undefined;
}

/**
 * Calls a saver for an attempt, and throws if it fails without having shown a message of its own.
 * `onUnknown` is called if the values may have been saved all the same.
 */
export function save(
  context: Context,
  saver: Saver,
  attempt: Attempt,
  validation: Validation,
  onUnknown: () => void,
): Outcome {
  const { signal } = attempt;
  const noteUnknown = (): unknown => signal.aborted || onUnknown();
  return andThen(validation.output(), (values) => {
    if (signal.aborted) return false;
    const requests = new SentRequests(context);
    attempt.onSettled(() => requests.stop());
    const saving = catching(
      () => saver(values, { signal }),
      (error) => {
        if (leavesOutcomeUnknown(error) || isFromGateway(error) || requests.hasLostReply)
          noteUnknown();
        throw error;
      },
    );
    // A saver that gives nothing may only have told a library to save.
    const begun = andThen(saving, (result) => (result === undefined ? outlastHooks() : result));
    const judge = (result: unknown): Outcome => {
      requests.stop();
      if (requests.hasLostReply) noteUnknown();
      if (validation.messages.any) return false;
      // Without words of its own, the error is shown as the label `failed`.
      if (result === false) throw new Error();
      attempt.setValue(result);
      if (isFailure(result) && isFromGateway(result)) noteUnknown();
      return andThen(hasSucceeded(result), () => {
        if (result === true || !requests.any) return true;
        return requests.check().then(() => !validation.messages.any);
      });
    };
    return catching(
      () => andThen(begun, judge),
      (error) => {
        if (signal.aborted || !(error instanceof Refusal)) throw error;
        validation.setErrors(error.byName);
        if (Object.keys(validation.messages.byName).length) return false;
        // If no message names a field, the reply's own summary says it best.
        validation.messages.show([]);
        throw error;
      },
    );
  });
}
