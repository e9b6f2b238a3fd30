/** Sets an attribute, or removes it if there is no value. One that has the value already is left alone. */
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

/** The same for an inline style, through the CSSOM, which a strict CSP allows. */
export function overrideStyle({ style }: HTMLElement, name: string, value: string): () => void {
  const old = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  if (old[0] === value) return () => {};
  style.setProperty(name, value, 'important');
  // The browser may spell it otherwise.
  const ours = style.getPropertyValue(name);
  // What another library has set meanwhile stands.
  return () => {
    if (style.getPropertyValue(name) === ours) style.setProperty(name, ...old);
  };
}

/** The same for a member, which an own property hides. */
export function overrideMember(target: object, key: string, value: unknown): () => void {
  Reflect.defineProperty(target, key, { value, configurable: true, writable: true });
  return () => Reflect.deleteProperty(target, key);
}

/** One function that calls all of `undos`. */
export const undoAll = (undos: (() => void)[]) => (): void => undos.forEach((undo) => undo());
