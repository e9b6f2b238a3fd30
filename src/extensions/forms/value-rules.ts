import { textOf } from '../../dom/controls.js';
import { isObject } from '../../dom/objects.js';

/**
 * Returns whether `read`, which a control made of `held`, has all the information that `held` had.
 */
export function losesNothing(held: unknown, read: unknown): boolean {
  if (isObject(held)) return false;
  const text = String(held ?? '');
  if (typeof read === 'boolean') return (read ? /^(1|true)$/ : /^(0|false|)$/).test(text);
  return (!isObject(read) || Array.isArray(read)) && text === String(read ?? '');
}

/** The number in a text field that asks for one. Text that a number would not hold in full, such as `007`, stays text. */
export function readNumber(text: string): number | string | null {
  if (text === '') return null;
  const isPlainNumber = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(text);
  return isPlainNumber ? Number(text) : text;
}

/** Converts a control's text to the type of `like`, which is the caller's earlier value. */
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

/** Converts the texts of chosen options to the type of the members of `like`. */
export const typedList = (texts: unknown[], like: unknown): unknown[] =>
  texts.map((text) => typed(text, [like].flat()[0] ?? undefined, true));
