import { childAt, keysOf } from '../../dom/data-path.js';
import { isObject, type Data } from '../../dom/objects.js';
import { orElse } from '../../dom/maybe-async.js';

export interface Checkpoint {
  /** Marks the end of the transfer. Later changes are the app's own, and are not undone. */
  seal(): void;
  rollBack(): void;
}

const ABSENT = Symbol();

/** A getter that throws must not stop a roll-back. */
const peek = (object: Data, key: string): unknown =>
  key in object ? orElse(() => object[key]) : ABSENT;

/** Remembers `data` and the objects along `paths`, so that a transfer can be undone in place. */
export function checkpoint(data: Data, paths: string[]): Checkpoint {
  const copies = new Map<Data, Map<string, unknown>>();
  const copyOf = (object: Data): Map<string, unknown> => {
    const entryOf = (key: string): [string, unknown] => [key, peek(object, key)];
    if (!copies.has(object))
      copies.set(object, new Map(Object.getOwnPropertyNames(object).map(entryOf)));
    return copies.get(object)!;
  };
  copyOf(data);
  for (const path of paths) {
    let parent: unknown = data;
    for (const key of keysOf(data, path)) {
      if (!isObject(parent)) break;
      // A class's accessors are not among the own keys.
      if (typeof peek(parent, key) !== 'function') copyOf(parent).set(key, peek(parent, key));
      else copyOf(parent);
      parent = orElse(() => childAt(parent, key));
    }
  }

  const findChanges = (): [Data, string, unknown][] =>
    [...copies].flatMap(([object, copy]) => {
      for (const key of Object.keys(object)) if (!copy.has(key)) copy.set(key, ABSENT);
      return [...copy]
        .filter(([key, old]) => !Object.is(old, peek(object, key)))
        .map(([key, old]): [Data, string, unknown] => [object, key, old]);
    });
  let changes: [Data, string, unknown][] | undefined;
  return {
    seal() {
      changes = findChanges();
    },
    rollBack() {
      for (const [object, key, old] of changes ?? findChanges()) {
        orElse(() => {
          if (old === ABSENT) delete object[key];
          else object[key] = old;
        });
      }
    },
  };
}
