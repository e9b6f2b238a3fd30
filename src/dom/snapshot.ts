import { isObject, isPlain } from './objects.js';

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

export const sameSnapshot = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, index) => sameSnapshot(item, b[index]))
    : Object.is(a, b);

export const sameValue = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || sameSnapshot(snapshot(a), snapshot(b));
