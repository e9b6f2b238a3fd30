import { isObject, isPlain, type Data } from './data-path.js';
import { shallowCopyOf } from './shallow-copy.js';

/**
 * Returns `value` as nested arrays, which later changes to `value` do not reach. Opaque objects are
 * not copied.
 */
export function snapshot(value: unknown, within: unknown[] = []): unknown {
  if (!isObject(value)) return value;
  if (within.includes(value)) return within.indexOf(value);
  const inner = (each: unknown): unknown => snapshot(each, [...within, value]);
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return [...value].map(inner);
  if (isPlain(value)) return [Object, ...Object.entries(value).map(inner)];
  return typeof value.toJSON === 'function' ? [value.constructor, inner(value.toJSON())] : value;
}

/**
 * A copy of `value`, as deep as it is made of arrays and plain objects. Other objects are shared, until
 * `writePath()` writes into one.
 */
export const copyOf = <T>(value: T, copies = new Map<unknown, Data>()): T =>
  Array.isArray(value) || isPlain(value) ? copyOfData(value, copies) : value;

/** Works like `copyOf`, but copies `data` itself whatever its class is. */
export function copyOfData<T>(data: T, copies = new Map<unknown, Data>()): T {
  if (!isObject(data)) return data;
  if (!copies.has(data)) {
    const copy: Data = shallowCopyOf(data);
    copies.set(data, copy);
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  }
  return copies.get(data) as T;
}

export const sameSnapshot = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, index) => sameSnapshot(item, b[index]))
    : Object.is(a, b);

export const sameValue = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || sameSnapshot(snapshot(a), snapshot(b));
