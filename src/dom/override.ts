/**
 * Sets an attribute, or removes it if there is no value. An attribute that has the value already is
 * left alone.
 */
export function setAttribute(element: Element, name: string, value?: string | null): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets an attribute of the page's, and returns a function that puts the old value back. */
export function overrideAttribute(element: Element, name: string, value: string): () => void {
  const old = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => setAttribute(element, name, old);
}

/**
 * Sets an inline style, and returns a function that puts the old value back. It uses the CSSOM,
 * which a strict CSP allows.
 */
export function overrideStyle({ style }: HTMLElement, name: string, value: string): () => void {
  const old = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  if (old[0] === value) return () => {};
  style.setProperty(name, value, 'important');
  // The value is read back, because the browser may spell it differently.
  const ours = style.getPropertyValue(name);
  // If another library has set the style meanwhile, its value stays.
  return () => {
    if (style.getPropertyValue(name) === ours) style.setProperty(name, ...old);
  };
}

/** Hides a member behind an own property, and returns a function that undoes that. */
export function overrideMember(target: object, key: string, value: unknown): () => void {
  Reflect.defineProperty(target, key, { value, configurable: true, writable: true });
  return () => Reflect.deleteProperty(target, key);
}

/**
 * Gives a mixin the members of the class that describes them, so that each is written only once.
 * A member that calls `super` must be written in the mixin itself.
 */
export function copyMembers(from: { prototype: object }, to: { prototype: object }): void {
  const members = Object.getOwnPropertyDescriptors(from.prototype);
  Object.defineProperties(to.prototype, { ...members, constructor: { value: to } });
}

/** Returns one function that calls all of `undos`. */
export const undoAll = (undos: (() => void)[]) => (): void => undos.forEach((undo) => undo());
