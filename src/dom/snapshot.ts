import { isObject, isPlain, type Data } from './data-path.js';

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

/** A copy of `value`, as deep as it is made of arrays and plain objects. Other objects are shared. */
export function copyOf<T>(value: T, copies = new Map<unknown, Data>()): T {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  if (!copies.has(value)) {
    const copy: Data = Array.isArray(value) ? [...value] : { ...(value as Data) };
    copies.set(value, copy);
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  }
  return copies.get(value) as T;
}

export const sameSnapshot = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, index) => sameSnapshot(item, b[index]))
    : Object.is(a, b);

export const sameValue = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || sameSnapshot(snapshot(a), snapshot(b));
