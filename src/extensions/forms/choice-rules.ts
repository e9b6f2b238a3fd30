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
  const offered = new Set(choices);
  return [...read, ...before.filter((each) => !offered.has(textOf(each)))];
}

export function isOffered(value: unknown, choices: string[] | undefined, rows: number): boolean {
  const values = [value ?? []].flat();
  return choices ? values.every((each) => choices.includes(textOf(each))) : values.length <= rows;
}

/** Adds the options that the app has added to a list and ticked. */
export function withNewlyChosen(value: unknown[], read: unknown): unknown[] {
  const known = new Set(value.map(textOf));
  return [...value, ...[read].flat().filter((each) => !known.has(textOf(each)))];
}
