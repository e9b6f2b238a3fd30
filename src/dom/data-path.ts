import { badArgument } from './errors.js';
import { isObject, type Data } from './objects.js';
import { isCopy, shallowCopyOf } from './copy.js';

/**
 * Gives a path one spelling, so that `items[0].x` equals `items.0.x`, and `tags[]` equals `tags`.
 */
export const dotted = (path: string): string =>
  path.replace(/\[\]$/, '').replace(/(?<=.)\[([^[\]]+)\]/g, '.$1');

/** The beginnings of dotted paths: `a` and `a.b` for `a.b.c`. */
export const groupsOf = (paths: Iterable<string>): Set<string> =>
  new Set(
    [...paths].flatMap((path) =>
      [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index)),
    ),
  );

export const isSafePath = (path: string): boolean => !dotted(path).split('.').includes('__proto__');

/**
 * Splits a path into keys. If `data` has the whole path as a key, including any brackets, it is not
 * split.
 */
export const keysOf = (data: Data, path: string): string[] =>
  path.includes('[') && Object.hasOwn(data, path) ? [path] : dotted(path).split('.');

/** Inherited methods such as `constructor` count as absent, so no path leads to a prototype. */
export function childAt(parent: unknown, key: string): unknown {
  const value: unknown = isObject(parent) && key !== '__proto__' ? parent[key] : undefined;
  return typeof value === 'function' ? undefined : value;
}

/** The value at a path such as `address.city` or `items[0].x`. */
export const readPath = (data: Data, path: string): unknown =>
  keysOf(data, path).reduce(childAt, data);

/**
 * Sets the value at a path, and returns whether that worked. A getter or a frozen object takes no
 * value.
 */
export function writePath(data: Data, path: string, value: unknown): boolean {
  if (!isSafePath(path)) throw badArgument('name', path, 'one without __proto__');
  const keys = keysOf(data, path);
  let parent = data;
  for (const [index, key] of keys.slice(0, -1).entries()) {
    const next = keys[index + 1];
    if (childAt(parent, key) == null)
      parent[key] = /^\d+$/.test(next) && path.includes(`[${next}]`) ? [] : {};
    if (!isObject(parent[key])) throw badArgument('name', path, `"${key}" to be an object`);
    // A copy still shares class instances with the caller's object, until something is written into them.
    if (isCopy(parent) && !isCopy(parent[key]))
      Reflect.set(parent, key, shallowCopyOf(parent[key]));
    parent = parent[key];
  }
  return Reflect.set(parent, keys.at(-1)!, value);
}
