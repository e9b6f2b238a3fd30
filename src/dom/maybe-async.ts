// Dialog steps stay synchronous until one of them returns a promise,
// because awaiting can cost the user activation that a file picker needs.

export type MaybePromise<T> = T | PromiseLike<T>;

export function isThenable<T>(value: MaybePromise<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function';
}

export function andThen<T, U>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Runs `work`, and hands a throw or a rejection alike to `recover`. */
export function catching<T>(
  work: () => MaybePromise<T>,
  recover: (error: unknown) => T,
): MaybePromise<T> {
  try {
    const result = work();
    return isThenable(result) ? Promise.resolve(result).catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}

/** Runs `steps` in order until one returns `false`. Returns whether they all passed. */
export function inOrder([step, ...rest]: (() => unknown)[]): MaybePromise<boolean> {
  return !step || andThen(step(), (outcome) => outcome !== false && inOrder(rest));
}

/** Returns the result of `work`, or `fallback` if it throws. */
export function orElse<T>(work: () => T, fallback?: T): T | undefined {
  try {
    return work();
  } catch {
    return fallback;
  }
}

/** Returns the result of `work`. If it throws, the error is reported and the caller goes on. */
export function reporting<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    reportError(error);
  }
}
