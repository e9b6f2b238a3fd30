import type { Data } from '../dom/objects.js';
import { invalidState } from '../dom/errors.js';
import { sameSnapshot, snapshot } from '../dom/snapshot.js';

/** A function that is written inline is new on each call, so functions count by their source. */
const withSources = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(withSources)
    : typeof value === 'function'
      ? String(value)
      : value;

const describe = (value: unknown): unknown => withSources(snapshot(value));

/** Gives a later call with the same `key` the result of the first, or else rejects it. */
export type Join<Result> = (component: unknown, props: Data) => Promise<Result>;

/** Lets later calls join a call of `openDialog`. They must be the same, or they would get another record's result. */
export function joinable<Result>(
  result: Promise<Result>,
  component: unknown,
  props: Data,
): Join<Result> {
  const first = new Map(Object.entries(props).map(([name, value]) => [name, describe(value)]));
  return (otherComponent, otherProps) => {
    const names = [...first.keys(), ...Object.keys(otherProps)];
    const different =
      withSources(component) === withSources(otherComponent)
        ? names.find((name) => !sameSnapshot(first.get(name), describe(otherProps[name])))
        : 'component';
    if (different === undefined) return result;
    const problem = `a dialog with this key is open for another "${different}"; give each record a key of its own`;
    return Promise.reject(invalidState(problem));
  };
}
