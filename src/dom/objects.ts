/** A dialog's data, when no type has been given for it. It may have any shape. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Data = Record<string, any>;

export const isObject = (value: unknown): value is Data => typeof value === 'object' && !!value;

export const isPlain = (value: unknown): boolean =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
