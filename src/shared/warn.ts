import { badArgument } from './errors.js';

const warned = new WeakMap<Element, Set<string>>();

/** Markup cannot catch an error, so a bad attribute gets one warning for each element. */
export function warnOnce(element: Element, name: string, value: unknown, allowed: string): void {
  const { message } = badArgument(name, value, allowed);
  const seen = warned.get(element) ?? new Set();
  if (!seen.has(message)) console.warn(message, element);
  warned.set(element, seen.add(message));
}
