/** The error for a bad argument: it names the argument, the value and what is allowed. */
export function badArgument(name: string, value: unknown, allowed: string): TypeError {
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  return new TypeError(`wx-dialog: bad ${name} ${shown}; expected ${allowed}`);
}

export function invalidState(problem: string): DOMException {
  return new DOMException(`wx-dialog: ${problem}`, 'InvalidStateError');
}

export function checkFlags(name: string, flags: number): number {
  if (!Number.isInteger(flags)) throw badArgument(name, flags, 'flags joined with |');
  return flags;
}
