/** A list that does not keep its items alive. */
export class WeakList<Item extends object> {
  readonly #references = new Set<WeakRef<Item>>();
  readonly #collected = new FinalizationRegistry<WeakRef<Item>>((reference) =>
    this.#references.delete(reference),
  );

  add(item: Item): void {
    const reference = new WeakRef(item);
    this.#references.add(reference);
    this.#collected.register(item, reference);
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (const reference of [...this.#references]) {
      const item = reference.deref();
      if (item) yield item;
    }
  }
}
