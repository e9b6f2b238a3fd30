import { textOf } from '../shared/controls.js';
import { isObject, isPlain } from '../shared/data-path.js';

/** `value` as nested arrays, which later changes to it do not reach. Opaque objects stay themselves. */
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

/** Whether `read`, which a control made of `held`, says all that `held` did. */
export function losesNothing(held: unknown, read: unknown): boolean {
  if (isObject(held)) return false;
  const text = String(held ?? '');
  if (typeof read === 'boolean') return (read ? /^(1|true)$/ : /^(0|false|)$/).test(text);
  return (!isObject(read) || Array.isArray(read)) && text === String(read ?? '');
}

/** Controls hold text; `like`, the caller's earlier value, tells what type it stood for. */
export function typed(text: unknown, like: unknown, isChoice: boolean): unknown {
  if (like !== undefined && textOf(like) === text) return like;
  if (isChoice && typeof like === 'boolean' && text === String(!like)) return !like;
  if (isChoice && typeof like === 'number' && text === String(Number(text))) return Number(text);
  if (like instanceof Date && typeof text === 'string') {
    // Engines make a date of almost any text, so it must at least have a year and a day.
    const date = new Date(/\b\d{4}\W.*\d|\d.*\W\d{4}\b/.test(text) ? text : NaN);
    return text ? (isNaN(+date) ? text : date) : null;
  }
  return text;
}
