import { chainFrom } from './chain.js';
import { isDialog, type DialogLike } from './protocols.js';

/** A dialog of ours, or a native one: either keeps its content to itself. */
const isWindow = (node: unknown): boolean =>
  isDialog(node) || (node as Element).localName === 'dialog';

/** `element` and its ancestors as rendered, through slots and shadow roots. */
export function ancestry(element: Element): Element[] {
  return chainFrom(
    element,
    (each) => each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot)?.host,
  );
}

export const isWithin = (element: Element | null, container: Element): boolean =>
  !!element && ancestry(element).includes(container);

export const enclosingDialog = (element: Element): DialogLike | undefined =>
  ancestry(element).slice(1).find(isDialog);

/** The innermost native `<dialog>` or dialog of ours that an event passes through. */
export const windowOf = (event: Event): EventTarget | undefined =>
  event.composedPath().find(isWindow);

/** Not `element.matches`: in a form, a field of that name would stand in its place. */
export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const targetOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

/** A subclass, or that of a second copy of the library, has a number after its tag. */
export const isButtonSizer = ({ localName }: Element): boolean =>
  /^wx-button-sizer\b/.test(localName);

/** The child in a named slot. */
export const slotted = (host: Element, name: string): Element | null =>
  host.querySelector(`:scope>[slot=${name}]`);

/** Children as rendered. Other components keep their shadow content, as they do in a form. */
export function childrenOf(element: Element): Element[] {
  if (element instanceof HTMLSlotElement) return element.assignedElements({ flatten: true });
  if (isButtonSizer(element)) {
    (element as { performUpdate?(): void }).performUpdate?.();
    return [...(element.shadowRoot?.children ?? [])];
  }
  if (element.localName === 'select') return [];
  // Not `children`: in a form, a field of that name would stand in its place.
  const children = [];
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    children.push(child);
  return children;
}

/** Everything inside `root`, in tab order, leaving out nested dialogs. */
export function contentsOf(root: Element, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(root)) {
    if (isWindow(child)) continue;
    found.push(child as HTMLElement);
    contentsOf(child, found);
  }
  return found;
}

/** An element with `display: contents` has no box, but is shown if its parent is. */
export const isRendered = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true }) ||
  (getComputedStyle(element).display === 'contents' && isRendered(ancestry(element)[1]));

export const isDisabled = (element: Element): boolean =>
  element.matches(':disabled,[disabled],[aria-disabled=true]');

/** The text of the elements that an attribute such as `aria-labelledby` names. */
export const textByIds = (element: Element, attribute: string): string =>
  (element.getAttribute(attribute)?.match(/\S+/g) ?? [])
    .map((id) => (element.getRootNode() as Partial<Document>).getElementById?.(id)?.textContent)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

/** The first match under `root`, also in open shadow roots. */
export function findDeep(root: Element | ShadowRoot, selector: string): Element | undefined {
  const inside = [...root.querySelectorAll('*')];
  let found = inside.find((each) => matches(each, selector));
  for (const each of [root as Element, ...inside])
    found ??= each.shadowRoot ? findDeep(each.shadowRoot, selector) : undefined;
  return found;
}

/** The scrolling box of a frame. */
export const contentOf = (frame: Element): HTMLElement => frame.querySelector('#content')!;

/** The native `<dialog>` of a dialog that has been shown. */
export const frameOf = (dialog: Element): HTMLDialogElement | null =>
  dialog.shadowRoot?.querySelector('.layer>dialog') ?? null;

export const overflows = ({
  scrollHeight,
  clientHeight,
  scrollWidth,
  clientWidth,
}: Element): boolean => scrollHeight > clientHeight || scrollWidth > clientWidth;
