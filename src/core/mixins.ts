// Gives an element class the members of its extensions.
//
// Each extension becomes one prototype between the class and its base, so `super` reaches the one before.
// The chain of constructors stays as it was written: `use()` may come when elements exist already, and
// those need the mixin's fields too. So the fields are put on each element in a step of their own.

import { LitElement, type PropertyDeclaration, type ReactiveElement } from 'lit';
import { chainFrom } from '../dom/chain.js';
import { WeakList } from '../dom/weak-list.js';
import { badMembers, setupOf, type AnyExtension, type Extensible } from './setup.js';

type ElementClass = typeof ReactiveElement & Extensible;

interface AppliedMixin {
  readonly extension: AnyExtension;
  readonly prototype: object;
  readonly properties: Map<PropertyKey, PropertyDeclaration>;
  /** Runs a mixin's field initialisers and constructor on an element. */
  addFields(element: object): void;
  /** Whether the mixin's members check that the element has the extension. */
  isOptional?: boolean;
}

const mixinsByPrototype = new WeakMap<object, AppliedMixin>();
/** The mixins that apply to the elements of each class, which `use()` makes out of date. */
let mixinsByClass = new WeakMap<object, AppliedMixin[]>();
const elements = new WeakList<ReactiveElement>();

/** Returns the mixins under a class, with the innermost first. */
const mixinsUnder = ({ prototype }: ElementClass): AppliedMixin[] =>
  chainFrom<object>(prototype, Object.getPrototypeOf)
    .flatMap((each) => mixinsByPrototype.get(each) ?? [])
    .reverse();

/** If a base is given an extension that a class has already, the class keeps its own mixin. */
const isOutermost = (Class: ElementClass, mixin: AppliedMixin): boolean =>
  mixinsUnder(Class).findLast(({ extension }) => extension === mixin.extension) === mixin;

/**
 * Returns the mixins under a class, without those of the extensions that the class has left out.
 */
function mixinsOf(Class: ElementClass): AppliedMixin[] {
  if (!mixinsByClass.has(Class)) {
    const { extensions } = setupOf(Class);
    const mixins = mixinsUnder(Class).filter(
      (mixin) => extensions.includes(mixin.extension) && isOutermost(Class, mixin),
    );
    mixinsByClass.set(Class, mixins);
  }
  return mixinsByClass.get(Class)!;
}

const hasMixin = (element: object, mixin: AppliedMixin): boolean =>
  mixinsOf(element.constructor as ElementClass).includes(mixin);

const memberKeys = (prototype: object): PropertyKey[] =>
  Reflect.ownKeys(prototype).filter((key) => key !== 'constructor');

function applyMixin(extension: AnyExtension, below: object): AppliedMixin {
  let target: object;
  class Base extends LitElement {
    // @ts-expect-error A constructor that returns an object makes that object the subclass's `this`.
    constructor() {
      return target as Base;
    }
  }
  Object.setPrototypeOf(Base.prototype, below);
  const Members = (extension.members as (base: unknown) => typeof Base)(Base);
  if (!(Members?.prototype instanceof Base)) throw badMembers(extension, typeof Members);
  // Asking for the attributes makes Lit read the class's `properties`.
  void Members.observedAttributes;
  return {
    extension,
    prototype: Members.prototype,
    properties: Members.elementProperties,
    addFields(element) {
      target = element;
      new Members();
      target = {};
    },
  };
}

/** Puts an extension's members between a class and its base, and gives their fields to its elements. */
export function mixIn(Class: ElementClass, extension: AnyExtension): void {
  const { members } = extension;
  if (!members || mixinsUnder(Class).some((each) => each.extension === extension)) return;
  const mixin = applyMixin(extension, Object.getPrototypeOf(Class.prototype));
  Object.setPrototypeOf(Class.prototype, mixin.prototype);
  mixinsByPrototype.set(mixin.prototype, mixin);
  mixinsByClass = new WeakMap();
  for (const element of elements)
    if (isOutermost(element.constructor as ElementClass, mixin)) mixin.addFields(element);
}

/** Lets a class leave out an extension that its base has. Its elements get what lies below those members. */
export function mixOut(Class: ElementClass, extension: AnyExtension): void {
  const mixin = mixinsUnder(Class).find((each) => each.extension === extension);
  if (!mixin || mixin.isOptional) return;
  mixin.isOptional = true;
  const { prototype } = mixin;
  const below: object = Object.getPrototypeOf(prototype);
  const original: object = Object.create(below, Object.getOwnPropertyDescriptors(prototype));
  const holderFor = (element: object): object => (hasMixin(element, mixin) ? original : below);
  for (const key of memberKeys(prototype)) {
    Object.defineProperty(prototype, key, {
      configurable: true,
      get() {
        return Reflect.get(holderFor(this), key, this);
      },
      set(value) {
        Reflect.set(holderFor(this), key, value, this);
      },
    });
  }
}

/** Keeps a class from having an extension's members twice, once as its own and once from a base. */
export function mixOutDoubles(Class: ElementClass): void {
  for (const mixin of mixinsUnder(Class))
    if (!isOutermost(Class, mixin)) mixOut(Class, mixin.extension);
}

/** Declares the reactive properties of a class's mixins on the class, whose attributes Lit then observes. */
export function declareMixedProperties(Class: ElementClass): void {
  for (const [name, options] of mixinsOf(Class).flatMap(({ properties }) => [...properties]))
    if (!Class.elementProperties.has(name))
      Class.createProperty(name, Object.create(options, { noAccessor: { value: true } }));
}

/** Gives a new element the fields of its mixins, now and whenever `use()` adds one. */
export function addFields(element: ReactiveElement): void {
  elements.add(element);
  for (const mixin of mixinsOf(element.constructor as ElementClass)) mixin.addFields(element);
}

/** Whether one of the element's extensions declares that reactive property. */
export const hasMixedProperty = (element: ReactiveElement, name: string): boolean =>
  mixinsOf(element.constructor as ElementClass).some(({ properties }) => properties.has(name));
