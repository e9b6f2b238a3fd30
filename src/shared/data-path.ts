import { badArgument } from './errors.js';

// The caller's object has any shape, and a form's values have any type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Data = Record<string, any>;

export const isObject = (value: unknown): value is Data => typeof value === 'object' && !!value;

export const isSafePath = (path: string): boolean => !path.split('.').includes('__proto__');

/** Inherited methods such as `constructor` count as absent, so no path leads to a prototype. */
function child(parent: unknown, key: string): unknown {
  const value: unknown = isObject(parent) && key !== '__proto__' ? parent[key] : undefined;
  return typeof value === 'function' ? undefined : value;
}

/** The value at a dotted path such as `address.city`. */
export function readPath(data: Data, path: string): unknown {
  return path.split('.').reduce(child, data);
}

export function writePath(data: Data, path: string, value: unknown): void {
  if (!isSafePath(path)) throw badArgument('name', path, 'one without __proto__');
  const keys = path.split('.');
  const last = keys.pop()!;
  let parent = data;
  for (const key of keys) {
    if (child(parent, key) == null) parent[key] = {};
    if (!isObject(parent[key])) throw badArgument('name', path, `"${key}" to be an object`);
    parent = parent[key];
  }
  parent[last] = value;
}

/** Remembers `data` and the objects along `paths`. The result puts them back in place. */
export function checkpoint(data: Data, paths: string[]): () => void {
  const copies = new Map<Data, Data>([[data, { ...data }]]);
  for (const path of paths) {
    let parent: unknown = data;
    for (const key of path.split('.')) {
      if (!isObject(parent)) break;
      if (!copies.has(parent)) copies.set(parent, { ...parent });
      const value = child(parent, key);
      // A spread misses a class's accessors.
      if (value !== undefined) copies.get(parent)![key] = value;
      parent = value;
    }
  }
  return () =>
    copies.forEach((copy, object) => {
      for (const key of Object.keys(object)) if (!Object.hasOwn(copy, key)) delete object[key];
      for (const key in copy) if (!Object.is(object[key], copy[key])) object[key] = copy[key];
    });
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  return a instanceof Date && b instanceof Date ? +a === +b : Object.is(a, b);
}
