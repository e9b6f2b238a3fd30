import type { MaybePromise } from '../../dom/maybe-async.js';

/** A message, or `false`, refuses the value. Nothing, `''` or `true` accepts it. */
export type Verdict = string | boolean | null | undefined | void;

// The field decides the type of its value.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ValidatorFunction<T = any> = (value: T) => MaybePromise<Verdict>;

/** A reusable check for one field. A plain function serves as well. */
export abstract class Validator<T = unknown> {
  /** Returns a message to refuse `value`, or nothing to accept it. May be async. */
  abstract validate(value: T): MaybePromise<Verdict>;
}
