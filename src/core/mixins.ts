// Gives an element class the members of its extensions.
//
// Each extension becomes one prototype between the class and its base, so `super` reaches the one before.
// The chain of constructors stays as it was written: `use()` may come when elements exist already, and
// those need the mixin's fields too. So the fields are put on each element in a step of their own.

import { LitElement, type PropertyDeclaration, type ReactiveElement } from 'lit';
import { chainFrom } from '../dom/chain.js';
import { badArgument } from '../dom/errors.js';
import { WeakList } from '../dom/weak-list.js';
import type { MembersClass } from './context.js';
import { DialogElement } from './dialog-element.js';
import { setupOf, type AnyExtension, type Extensible } from './setup.js';

type ElementClass = typeof ReactiveElement & Extensible;

interface Layer {
  readonly extension: AnyExtension;
  readonly prototype: object;
  readonly properties: Map<PropertyKey, PropertyDeclaration>;
  /** Runs a mixin's field initialisers and constructor on an element. */
  addFields?(element: object): void;
  /** Whether the layer's members check that the element has the extension. */
  isOptional?: boolean;
}

const layersByPrototype = new WeakMap<object, Layer>();
/** The layers that apply to the elements of each class, which `use()` makes out of date. */
let layersByClass = new WeakMap<object, Layer[]>();
const elements = new WeakList<ReactiveElement>();

/** Returns the layers under a class, with the innermost first. */
const layersUnder = ({ prototype }: ElementClass): Layer[] =>
  chainFrom<object>(prototype, Object.getPrototypeOf)
    .flatMap((each) => layersByPrototype.get(each) ?? [])
    .reverse();

/**
 * Returns the layers under a class, without those of the extensions that the class has left out.
 */
function layersOf(Class: ElementClass): Layer[] {
  if (!layersByClass.has(Class)) {
    const { extensions } = setupOf(Class);
    const layers = layersUnder(Class).filter(({ extension }) => extensions.includes(extension));
    layersByClass.set(Class, layers);
  }
  return layersByClass.get(Class)!;
}

const hasLayer = (element: object, layer: Layer): boolean =>
  layersOf(element.constructor as ElementClass).includes(layer);

const memberKeys = (prototype: object): PropertyKey[] =>
  Reflect.ownKeys(prototype).filter((key) => key !== 'constructor');

function propertiesOf(Members: MembersClass): Layer['properties'] {
  // Asking for the attributes makes Lit read the class's `properties`.
  void Members.observedAttributes;
  return Members.elementProperties;
}

function applyMixin(extension: AnyExtension, below: object): Layer {
  let target: object;
  class Base extends LitElement {
    // @ts-expect-error A constructor that returns an object makes that object the subclass's `this`.
    constructor() {
      return target as Base;
    }
  }
  Object.setPrototypeOf(Base.prototype, below);
  const Members = (extension.members as (base: unknown) => typeof Base)(Base);
  if (!(Members?.prototype instanceof Base)) {
    const name = `members of the extension "${extension.name}"`;
    throw badArgument(name, typeof Members, '(Base) => class extends Base {…}');
  }
  return {
    extension,
    prototype: Members.prototype,
    properties: propertiesOf(Members),
    addFields(element) {
      target = element;
      new Members();
      target = {};
    },
  };
}

/** The `super` of a plain class is the core, so a member of its own skips those of the same name below. */
function copyClass(extension: AnyExtension, below: object): Layer {
  const Members = extension.members as MembersClass;
  const properties = propertiesOf(Members);
  const earlier = chainFrom(below, Object.getPrototypeOf).flatMap(
    (each) => layersByPrototype.get(each) ?? [],
  );
  for (const key of memberKeys(Members.prototype)) {
    const hidden = earlier.find(({ prototype }) => Object.hasOwn(prototype, key));
    if (!hidden) continue;
    console.warn(
      `wx-dialog: "${String(key)}" of the extension "${extension.name}" hides that of "${hidden.extension.name}". ` +
        'Write its members as (Base) => class extends Base {…}, in which super reaches both.',
    );
  }
  const prototype = Object.create(below, Object.getOwnPropertyDescriptors(Members.prototype));
  return { extension, prototype, properties };
}

/** Puts an extension's members between a class and its base, and gives their fields to its elements. */
export function mixIn(Class: ElementClass, extension: AnyExtension): void {
  const { members } = extension;
  if (!members || layersUnder(Class).some((each) => each.extension === extension)) return;
  const isPlainClass = 'elementProperties' in members;
  // A plain class extends the core. Between the core and its members, its `super` would reach itself.
  const isForCore = Object.getPrototypeOf(Class) === DialogElement;
  const above = isPlainClass && isForCore ? DialogElement.prototype : Class.prototype;
  const layer = (isPlainClass ? copyClass : applyMixin)(extension, Object.getPrototypeOf(above));
  Object.setPrototypeOf(above, layer.prototype);
  layersByPrototype.set(layer.prototype, layer);
  layersByClass = new WeakMap();
  for (const element of elements)
    if (Object.prototype.isPrototypeOf.call(layer.prototype, element)) layer.addFields?.(element);
}

/** Lets a class leave out an extension that its base has. Its elements get what lies below those members. */
export function mixOut(Class: ElementClass, extension: AnyExtension): void {
  const layer = layersUnder(Class).find((each) => each.extension === extension);
  if (!layer || layer.isOptional) return;
  layer.isOptional = true;
  const { prototype } = layer;
  const below: object = Object.getPrototypeOf(prototype);
  const original: object = Object.create(below, Object.getOwnPropertyDescriptors(prototype));
  const holderFor = (element: object): object => (hasLayer(element, layer) ? original : below);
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

/** Declares the reactive properties of a class's mixins on the class, whose attributes Lit then observes. */
export function declareMixedProperties(Class: ElementClass): void {
  for (const [name, options] of layersOf(Class).flatMap(({ properties }) => [...properties]))
    if (!Class.elementProperties.has(name))
      Class.createProperty(name, Object.create(options, { noAccessor: { value: true } }));
}

/** Gives a new element the fields of its mixins, now and whenever `use()` adds one. */
export function addFields(element: ReactiveElement): void {
  elements.add(element);
  for (const layer of layersOf(element.constructor as ElementClass)) layer.addFields?.(element);
}

/** Whether one of the element's extensions declares that reactive property. */
export const hasMixedProperty = (element: ReactiveElement, name: string): boolean =>
  layersOf(element.constructor as ElementClass).some(({ properties }) => properties.has(name));
