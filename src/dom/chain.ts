/** `start` and what `next` leads to from it. A cycle is followed once. */
export function chainFrom<T>(start: T, next: (item: T) => T | null | undefined): T[] {
  const chain = new Set([start]);
  for (const item of chain) {
    const following = next(item);
    if (following) chain.add(following);
  }
  return [...chain];
}
