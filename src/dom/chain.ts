/**
 * Returns `start`, and the items that repeated calls of `next` lead to. A cycle is followed only
 * once.
 */
export function chainFrom<T>(start: T, next: (item: T) => T | null | undefined): T[] {
  const chain = new Set([start]);
  for (const item of chain) {
    const following = next(item);
    if (following) chain.add(following);
  }
  return [...chain];
}
