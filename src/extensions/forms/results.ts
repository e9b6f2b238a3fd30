// Tells what transfers have put into a `data` object from what the program has put there.

import { dotted, type Data } from '../../dom/data-path.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import type { Field } from './fields.js';

interface Result {
  value: unknown;
  /**
   * The control that the value came from. It is held weakly, because `data` may outlast the dialog.
   */
  source?: WeakRef<Element>;
}

/**
 * The results are kept by `data` object, because a program may hand one object to one dialog after
 * another.
 */
const results = new WeakMap<Data, Map<string, Result>>();

/** Notes that a field's value has gone into `data`. Returns the undo. */
export function noteResult(data: Data, { name, controls }: Field, value: unknown): () => void {
  const byPath = results.get(data) ?? new Map<string, Result>();
  const path = dotted(name);
  const before = byPath.get(path);
  results.set(data, byPath);
  byPath.set(path, { value: snapshot(value), source: controls[0] && new WeakRef(controls[0]) });
  return () => (before ? byPath.set(path, before) : byPath.delete(path));
}

/** The transfer that has left `stored` in `data` under `name`. There is none if the program has put it there. */
export function resultIn(data: Data, name: string, stored: unknown): Result | undefined {
  const result = results.get(data)?.get(dotted(name));
  return result && sameSnapshot(result.value, snapshot(stored)) ? result : undefined;
}
