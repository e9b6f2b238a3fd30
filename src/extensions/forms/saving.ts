import type { Attempt, Outcome } from '../../core/index.js';
import type { Data } from '../../dom/data-path.js';
import { andThen, type MaybePromise } from '../../dom/maybe-async.js';
import type { Validation } from './validation.js';

/** Saves what the user has entered. `signal` aborts if the dialog is ended or interrupted meanwhile. */
export type Saver<Values = Data, Result = unknown> = (
  values: Values,
  options: { signal: AbortSignal },
) => MaybePromise<Result>;

/** Calls a saver for an attempt. A saver that has shown a message has refused the values. */
export function save(saver: Saver, attempt: Attempt, validation: Validation): Outcome {
  const { signal } = attempt;
  const saving = andThen(validation.output(), (values) =>
    signal.aborted ? undefined : saver(values, { signal }),
  );
  return andThen(saving, (result) => {
    attempt.setValue(result);
    return !validation.messages.any;
  });
}
