import { ancestry, childrenOf } from './tree.js';

/** How many sets hold each element that they have made inert. */
const holds = new WeakMap<Element, number>();

/** Keeps a set of elements inert. Sets may overlap, and an element's own `inert` is left alone. */
export class InertSet {
  #held = new Set<Element>();

  /** Makes `elements` inert, and frees the others that it held. */
  set(elements: Element[]): void {
    const wanted = new Set(
      elements.filter((each) => holds.get(each) || !each.hasAttribute('inert')),
    );
    for (const element of new Set([...this.#held, ...wanted])) {
      const count =
        (holds.get(element) ?? 0) + Number(wanted.has(element)) - Number(this.#held.has(element));
      holds.set(element, count);
      element.toggleAttribute('inert', count > 0);
    }
    this.#held = wanted;
  }
}

/** The content of `root` apart from `free`. Nothing can escape an inert ancestor, so theirs are left out too. */
export function everythingAround(
  root: Element,
  free: Element[],
  isExempt: (element: Element) => boolean,
): Element[] {
  const spared = new Set(free.flatMap(ancestry));
  const collect = (element: Element): Element[] => {
    if (free.includes(element) || isExempt(element)) return [];
    return spared.has(element)
      ? [...(element.shadowRoot?.children ?? childrenOf(element))].flatMap(collect)
      : [element];
  };
  return collect(root);
}
