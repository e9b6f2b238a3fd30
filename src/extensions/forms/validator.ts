import { badArgument } from '../../dom/errors.js';
import { andThen, type MaybePromise } from '../../dom/maybe-async.js';
import { checkWith, isSchema, type StandardSchema } from './schema-rules.js';

/**
 * What a validator returns. A message or `false` refuses the value. Nothing, `''` or `true` accepts
 * it.
 */
export type Verdict = string | boolean | null | undefined | void;

/**
 * A function that checks one field. It returns a message to refuse the value, or nothing to accept
 * it.
 */
// The field decides the type of its value.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ValidatorFunction<T = any> = (value: T) => MaybePromise<Verdict>;

/** A check for one field that you can reuse. A plain function works as a validator too. */
export abstract class Validator<T = unknown> {
  /**
   * Returns a message to refuse `value`, or nothing to accept it. It may return a promise of
   * either.
   */
  abstract validate(value: T): MaybePromise<Verdict>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyValidator<T = any> = Validator<T> | ValidatorFunction<T> | StandardSchema;

/**
 * Turns any validator into a function. A schema is tried first, because it may also be a function,
 * or have a `validate()` that means something else.
 */
export function asFunction(validator: AnyValidator): ValidatorFunction {
  if (isSchema(validator))
    return (value) =>
      andThen(checkWith(validator, value), ({ issues: [first] }) => first && (first.text || false));
  if (typeof validator === 'function') return validator;
  if (typeof validator?.validate === 'function') return (value) => validator.validate(value);
  throw badArgument('validator', validator, 'a Validator, a function, a Standard Schema or null');
}
