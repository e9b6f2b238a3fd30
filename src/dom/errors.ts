/** The error for a bad argument: it names the argument, the value and what is allowed. */
export function badArgument(
  name: string,
  value: unknown,
  allowed: string,
  Kind: ErrorConstructor = TypeError,
): Error {
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  return new Kind(`wx-dialog: bad ${name} ${shown}; expected ${allowed}`);
}

export const outOfRange = (name: string, value: unknown, allowed: string): Error =>
  badArgument(name, value, allowed, RangeError);

export function invalidState(problem: string): DOMException {
  return new DOMException(`wx-dialog: ${problem}`, 'InvalidStateError');
}

export function checkFlags(name: string, flags: number): number {
  if (!Number.isInteger(flags)) throw badArgument(name, flags, 'flags joined with |');
  return flags;
}

/** What to tell the user of something that was thrown, which need not be an `Error`. */
export const messageOf = (error: unknown): string =>
  String((typeof error === 'object' ? (error as Error | null)?.message : error) || '');
