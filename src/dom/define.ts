import { invalidState } from './errors.js';
import { reporting } from './maybe-async.js';

/**
 * Throws in a simulated DOM that lacks what a dialog needs, where it would otherwise fail obscurely
 * or hang.
 */
export function requireFullDom(): void {
  if (globalThis.visualViewport && 'showPopover' in HTMLElement.prototype) return;
  throw invalidState(
    "this DOM lacks popovers or a viewport; under jsdom or happy-dom, import 'wx-dialog/testing/setup' in the tests' set-up",
  );
}

/**
 * Registers an element class unless it is registered already. If another class has the tag,
 * such as the same one from another copy of the library, the tag gets a number.
 */
export function ensureDefined(constructor: CustomElementConstructor, tag: string): void {
  if (customElements.get(tag) === constructor) return;
  requireFullDom();
  if (customElements.getName?.(constructor)) return;
  let name = tag;
  for (let copy = 2; customElements.get(name); copy++) name = `${tag}-${copy}`;
  try {
    customElements.define(name, constructor);
  } catch (error) {
    // The polyfill for scoped registries has no `getName()`, so only this error tells of the class's tag.
    if (!/constructor has already/.test(String(error))) throw error;
  }
}

/** A value set before the upgrade hides the accessor of its name. This hands it to the setter. */
export function adoptEarlyProperties(element: Element, names: string[]): void {
  for (const name of names.filter((each) => Object.hasOwn(element, each))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    reporting(() => Reflect.set(element, name, value));
  }
}

/**
 * Defines the tag if it can. A server has no registry, and an earlier copy of the library keeps its
 * tags.
 */
export function defineIfFree(tag: string, constructor: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (registry && !registry.get(tag)) registry.define(tag, constructor);
}
