/**
 * Registers an element class unless it is registered already. If another class has the tag,
 * such as the same one from another copy of the library, the tag gets a number.
 */
export function ensureDefined(constructor: CustomElementConstructor, tag: string): void {
  if (customElements.getName(constructor)) return;
  let name = tag;
  for (let copy = 2; customElements.get(name); copy++) name = `${tag}-${copy}`;
  customElements.define(name, constructor);
}
