// What becomes of a value when a field's options do not cover it, or change under it.

import { textOf } from '../../dom/controls.js';

/**
 * Keeps the members of a list that no control offers, because the user cannot have chosen to drop
 * them.
 */
export function withUnoffered(
  read: unknown,
  before: unknown,
  choices: string[] | undefined,
  rows: number,
): unknown {
  if (!Array.isArray(read) || !Array.isArray(before)) return read;
  if (!choices) return rows > 1 ? [...read, ...before.slice(rows)] : read;
  return [...read, ...without(before, choices)];
}

export function isOffered(value: unknown, choices: string[] | undefined, rows: number): boolean {
  const values = [value ?? []].flat();
  return choices ? values.every((each) => choices.includes(textOf(each))) : values.length <= rows;
}

/** The members of `list` that `others` lacks. */
export function without(list: unknown[], others: unknown): unknown[] {
  const known = new Set([others].flat().map(textOf));
  return list.filter((each) => !known.has(textOf(each)));
}

/**
 * The members that a binding was given, but did not give back. If it gave back others, it may have
 * rewritten them, so nothing is known.
 */
export const unshownOf = (given: unknown, read: unknown): unknown[] =>
  Array.isArray(given) && Array.isArray(read) && !without(read, given).length
    ? without(given, read)
    : [];

/** Adds the options that the app has added to a list and ticked. */
export function withNewlyChosen(value: unknown[], read: unknown): unknown[] {
  return [...value, ...without([read].flat(), value)];
}
