import { chainFrom } from '../dom/chain.js';
import {
  MAX_BYTES,
  MAX_DEPTH,
  MAX_ELEMENTS,
  MAX_OBJECTS,
  refusal,
  tooDeep,
  tooMany,
} from './limits.js';
import { isXrcObject, type XmlElement } from './xml.js';

/** An element with its references resolved. Parts are shared, so its size is counted, not built. */
interface Expanded extends XmlElement {
  children: Expanded[];
  objects: number;
  elements: number;
  depth: number;
  /** The least number of characters that it would take to write out. */
  length: number;
}

const keyOf = ({ tag, attributes }: XmlElement): string => `${tag} ${attributes.get('name') ?? ''}`;

/** Adds up `children` as they come, so that a limit stops the work early. */
function measure(element: XmlElement, children: Iterable<Expanded>): Expanded {
  const own = Number(isXrcObject(element));
  const length = [element.text, element.tag, '</>', ...[...element.attributes].flat()].reduce(
    (sum, text) => sum + text.length,
    0,
  );
  const result: Expanded = {
    ...element,
    children: [],
    objects: own,
    elements: 1,
    depth: own,
    length,
  };
  for (const child of children) {
    result.children.push(child);
    result.objects += child.objects;
    result.elements += child.elements;
    result.length += child.length;
    result.depth = Math.max(result.depth, child.depth + own);
    if (result.objects > MAX_OBJECTS) throw tooMany(element.line);
    if (result.depth > MAX_DEPTH) throw tooDeep(element.line);
    if (result.length > MAX_BYTES || result.elements > MAX_ELEMENTS)
      throw refusal('it expands past the limit of 10 MB or 300,000 elements', element.line);
  }
  return result;
}

/** Resolves `object_ref`: a copy of the named object, with the reference's own content laid over it. */
export class References {
  readonly #named = new Map<string, XmlElement>();
  readonly #done = new Map<XmlElement, Expanded>();
  readonly #classes = new Map<XmlElement, string>();
  readonly #trail = new Set<XmlElement>();

  constructor(root: XmlElement) {
    // The search goes level by level, so that a top-level object wins over a nested one of the same
    // name.
    const queue = [root];
    for (const element of queue) {
      const name = element.attributes.get('name');
      if (name && !this.#named.has(name)) this.#named.set(name, element);
      for (const child of element.children) if (isXrcObject(child)) queue.push(child);
    }
  }

  /** The class of an object, or of the one that it refers to. */
  classOf(element: XmlElement): string {
    const chain = chainFrom(element, (each) =>
      each.tag === 'object_ref' && !each.attributes.has('class') && !this.#classes.has(each)
        ? this.#targetOf(each)
        : undefined,
    );
    const last = chain.at(-1)!;
    // Where the chain is a cycle, expanding says so.
    const name =
      this.#classes.get(last) ??
      (last.attributes.has('class') ? last : this.expand(last)).attributes.get('class') ??
      '';
    for (const each of chain) this.#classes.set(each, name);
    return name;
  }

  expand(element: XmlElement): Expanded {
    const known = this.#done.get(element);
    if (known) return known;
    if (this.#trail.has(element)) {
      throw refusal(
        `the references to "${element.attributes.get('name')}" form a cycle`,
        element.line,
      );
    }
    // Each level may be an object and the reference that leads to it.
    if (this.#trail.size > 3 * MAX_DEPTH) throw tooDeep(element.line);
    this.#trail.add(element);
    const result =
      element.tag === 'object_ref'
        ? this.#merge(this.expand(this.#targetOf(element)), element)
        : measure(element, this.#expandEach(element.children));
    this.#trail.delete(element);
    this.#done.set(element, result);
    return result;
  }

  *#expandEach(elements: XmlElement[]): Iterable<Expanded> {
    for (const element of elements) yield this.expand(element);
  }

  #targetOf(reference: XmlElement): XmlElement {
    const name = reference.attributes.get('ref') ?? '';
    const target = this.#named.get(name);
    if (!target)
      throw refusal(`object_ref names "${name}", which is not in the file`, reference.line);
    return target;
  }

  #merge(base: Expanded, overlay: XmlElement): Expanded {
    const firstByKey = new Map(base.children.toReversed().map((child) => [keyOf(child), child]));
    const changes = new Map<Expanded, XmlElement>();
    const before: XmlElement[] = [];
    const after: XmlElement[] = [];
    for (const child of overlay.children) {
      const place = child.attributes.get('insert_at');
      const twin = firstByKey.get(keyOf(child));
      if (twin && !place && !changes.has(twin)) changes.set(twin, child);
      else (place === 'begin' ? before : after).push(child);
    }
    const attributes = new Map([...base.attributes, ...overlay.attributes]);
    const text = overlay.children.length || isXrcObject(overlay) ? base.text : overlay.text;
    return measure(
      { ...base, attributes, text },
      this.#mergeEach(before, base.children, changes, after),
    );
  }

  *#mergeEach(
    before: XmlElement[],
    kept: Expanded[],
    changes: Map<Expanded, XmlElement>,
    after: XmlElement[],
  ): Iterable<Expanded> {
    yield* this.#expandEach(before);
    for (const child of kept) {
      const change = changes.get(child);
      changes.delete(child);
      yield change ? this.#merge(child, change) : child;
    }
    yield* this.#expandEach(after);
  }
}
