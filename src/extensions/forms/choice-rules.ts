// What becomes of a value when a field's options do not cover it, or change under it.

import { textOf } from '../../dom/controls.js';

/** Members of a list that no control offers are not the user's to drop. */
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

/** The app has added options to a list, and may have ticked some. */
export function withNewlyChosen(value: unknown[], read: unknown): unknown[] {
  const known = new Set(value.map(textOf));
  return [...value, ...[read].flat().filter((each) => !known.has(textOf(each)))];
}
