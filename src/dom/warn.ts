import { badArgument } from './errors.js';

const warned = new WeakMap<Element, Set<string>>();

/** Markup cannot catch an error, so a bad attribute gets one warning for each element. */
export function warnOnce(element: Element, name: string, value: unknown, allowed: string): void {
  const { message } = badArgument(name, value, allowed);
  const seen = warned.get(element) ?? new Set();
  if (!seen.has(message)) console.warn(message, element);
  warned.set(element, seen.add(message));
}

/** Returns an attribute's value if it is among `allowed`. Any other value counts as no value. */
export function oneOf(
  element: Element,
  name: string,
  value: string | null,
  allowed: readonly string[],
): string | undefined {
  if (value === null || allowed.includes(value)) return value ?? undefined;
  warnOnce(element, name, value, allowed.join(', '));
}
