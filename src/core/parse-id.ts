import { badArgument } from '../dom/errors.js';
import * as stockIds from './ids.js';

/** An id or its name: `5100`, `"5100"`, `"ok"`, `"OK"`, `"ID_OK"` or `"wxID_OK"`. */
export type IdLike = number | string;

/** The id that `value` stands for, if there is one. */
export function parseId(value: unknown): number | undefined {
  if (typeof value !== 'string') return Number.isInteger(value) ? (value as number) : undefined;
  const name = value.trim().toUpperCase();
  if (/^-?\d+$/.test(name)) return Number(name);
  return (stockIds as Record<string, number>)[name.replace(/^((WX)?ID_)?/, 'ID_')];
}

/** The number for an id or its name. Throws on anything else. */
export function toId(value: IdLike, argument = 'id'): number {
  const id = parseId(value);
  if (id === undefined) {
    throw badArgument(argument, value, `an integer or one of ${Object.keys(stockIds).join(', ')}`);
  }
  return id;
}
