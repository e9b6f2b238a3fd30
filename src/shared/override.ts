/** Sets an attribute of the page's, and returns a function that puts the old value back. */
export function overrideAttribute(element: Element, name: string, value: string): () => void {
  const old = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => (old === null ? element.removeAttribute(name) : element.setAttribute(name, old));
}

/** The same for an inline style, through the CSSOM, which a strict CSP allows. */
export function overrideStyle({ style }: HTMLElement, name: string, value: string): () => void {
  const old = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  if (old[0] === value) return () => {};
  style.setProperty(name, value, 'important');
  // What another library has set meanwhile stands.
  return () => style.getPropertyValue(name) === value && style.setProperty(name, ...old);
}

/** One function that calls all of `undos`. */
export const undoAll = (undos: (() => void)[]) => (): void => undos.forEach((undo) => undo());
