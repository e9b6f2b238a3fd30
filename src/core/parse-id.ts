import { badArgument } from '../dom/errors.js';
import * as stockIds from './ids.js';

/**
 * An id, or the name of one. `5100`, `"5100"`, `"ok"`, `"OK"`, `"ID_OK"` and `"wxID_OK"` all mean
 * the same.
 */
export type IdLike = number | string;

type StockName = keyof typeof stockIds extends `ID_${infer Name}` ? Name : never;
type Spelling<Name extends string> = Name | Lowercase<Name> | Capitalize<Lowercase<Name>>;

/** The texts that stand for an id, for a type that must catch a misspelled one. */
export type IdName = Spelling<StockName> | `${'ID_' | 'wxID_'}${StockName}` | `${number}`;

/** Returns the id that `value` stands for, or `undefined` if it stands for none. */
export function parseId(value: unknown): number | undefined {
  if (typeof value !== 'string') return Number.isInteger(value) ? (value as number) : undefined;
  const name = value.trim().toUpperCase();
  if (/^-?\d+$/.test(name)) return Number(name);
  return (stockIds as Record<string, number>)[name.replace(/^((WX)?ID_)?/, 'ID_')];
}

/** Returns the number for an id or its name. Throws if `value` is neither. */
export function toId(value: IdLike, argument = 'id'): number {
  const id = parseId(value);
  if (id === undefined) {
    throw badArgument(argument, value, `an integer or one of ${Object.keys(stockIds).join(', ')}`);
  }
  return id;
}
