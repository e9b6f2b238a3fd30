import { ancestry, matches, renderedChildrenOf } from './tree.js';

/**
 * The value of an `inert` attribute that we have set. It tells our attribute from the app's, also
 * in a copy of the page.
 */
const OURS = 'wx-dialog';

/** How many sets hold each element. */
const holds = new WeakMap<Element, number>();

export const OUR_INERT = `[inert=${OURS}]`;

export const isHeldInert = (element: Element): boolean => !!holds.get(element);

/**
 * Hides our `inert` from the app's code, which reads and writes only its own value meanwhile.
 * Otherwise, a library that saves `inert` and restores it later would make ours permanent.
 */
function hideOurs(element: Element): void {
  const get = (): boolean => (element.getAttribute('inert') ?? OURS) !== OURS;
  const set = (on: boolean): boolean => {
    element.setAttribute('inert', on ? '' : OURS);
    return on;
  };
  const toggle = (name: string, on?: boolean): boolean =>
    name === 'inert'
      ? set(on ?? !get())
      : Element.prototype.toggleAttribute.call(element, name, on);
  Reflect.defineProperty(element, 'inert', { get, set, configurable: true });
  Reflect.defineProperty(element, 'toggleAttribute', { value: toggle, configurable: true });
}

function changeHolds(element: Element, by: number): void {
  const count = (holds.get(element) ?? 0) + by;
  holds.set(element, count);
  if (count && by) hideOurs(element);
  if (count) return;
  for (const key of ['inert', 'toggleAttribute']) Reflect.deleteProperty(element, key);
  if (matches(element, OUR_INERT)) element.removeAttribute('inert');
}

/** Keeps a set of elements inert. Sets may overlap, and the app's own `inert` is left alone. */
export class InertSet {
  #held = new Set<Element>();

  /** Makes `elements` inert, and frees the others that it held. */
  set(elements: Element[]): void {
    const wanted = new Set(elements);
    for (const each of this.#held) if (!wanted.has(each)) changeHolds(each, -1);
    for (const each of wanted) {
      if (!this.#held.has(each)) changeHolds(each, 1);
      if (!each.hasAttribute('inert')) each.setAttribute('inert', OURS);
    }
    this.#held = wanted;
  }
}

/**
 * Returns the content of `root` apart from `free`. Nothing can escape an inert ancestor, so the
 * ancestors of `free` are left out too.
 */
export function everythingAround(
  root: Element,
  free: Element[],
  isExempt: (element: Element) => boolean,
): Element[] {
  const spared = new Set(free.flatMap(ancestry));
  // A closed shadow root can be reached only from inside.
  const shadowRoots = [...spared]
    .map(({ parentNode }) => parentNode)
    .filter((each) => each instanceof ShadowRoot);
  const inside = (element: Element): Element[] => [
    ...(shadowRoots.find(({ host }) => host === element)?.children ?? renderedChildrenOf(element)),
  ];
  const collect = (element: Element): Element[] => {
    if (free.includes(element) || isExempt(element)) return [];
    return spared.has(element) ? inside(element).flatMap(collect) : [element];
  };
  return collect(root);
}
