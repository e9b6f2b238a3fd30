import { chainFrom } from './chain.js';

/** A row of a table or a list. */
export const ROW = 'tr,li,[role=row],[role=listitem]';

/** `element` and its ancestors as rendered, through slots and shadow roots. */
export function ancestry(element: Element): Element[] {
  return chainFrom(
    element,
    (each) => each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot)?.host,
  );
}

export const isWithin = (element: Element | null, container: Element): boolean =>
  !!element && ancestry(element).includes(container);

/** Does what `element.matches` does. In a form, a field named "matches" would hide that method. */
export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const hasOrIs = (element: Element, selector: string): boolean =>
  matches(element, selector) || !!element.querySelector(selector);

export const closest = <Found extends Element>(element: Element, selector: string): Found | null =>
  Element.prototype.closest.call(element, selector) as Found | null;

/**
 * Returns an event's target. An event that a script sends to the window or the document counts as
 * one on the body.
 */
export function targetOf(event: Event): HTMLElement {
  const [target] = event.composedPath();
  return target === window || target === document ? document.body : (target as HTMLElement);
}

/** Returns the elements that an event passes through. Those of an iframe are no instances of this window's classes. */
export const pathOf = (event: Event): HTMLElement[] =>
  (event.composedPath() as HTMLElement[]).filter(({ nodeType }) => nodeType === Node.ELEMENT_NODE);

/** Works like `pathOf`, but only inside `frame`. There are none if the event does not reach it. */
export function pathWithin(event: Event, frame: HTMLElement): HTMLElement[] {
  const path = pathOf(event);
  return path.slice(0, Math.max(0, path.indexOf(frame)));
}

/** The child in a named slot. */
export const slotted = (host: Element, name: string): Element | null =>
  host.querySelector(`:scope>[slot=${name}]`);

/**
 * Returns the children as they are rendered. Other components keep their shadow content to
 * themselves, as they do in a form.
 */
export function childrenOf(element: Element): Element[] {
  if (element.localName === 'slot')
    return (element as HTMLSlotElement).assignedElements({ flatten: true });
  if (element.localName === 'select') return [];
  // This avoids `children`, because in a form a field of that name would hide the property.
  const children = [];
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    children.push(child);
  return children;
}

/** Works like `childrenOf`, but gives what each slot shows in the place of that slot. */
export const laidOutChildrenOf = (element: Element): Element[] =>
  childrenOf(element).flatMap((each) => (each.localName === 'slot' ? childrenOf(each) : each));

/** Works like `childrenOf`, but also goes into an open shadow root. */
export const renderedChildrenOf = (element: Element): Element[] => [
  ...(element.shadowRoot?.children ?? childrenOf(element)),
];

/** A component that cannot be looked into, as one with a closed shadow root is. It may hold anything. */
export const isSealed = (element: Element): boolean =>
  !element.firstChild && !element.shadowRoot && element.localName.includes('-');

/** An element with `display: contents` has no box, but is shown if its parent is. */
export const isRendered = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true }) ||
  (getComputedStyle(element).display === 'contents' && isRendered(ancestry(element)[1]));

export const positionOf = (element: Element): string => getComputedStyle(element).position;

/** Whether the element is out of the flow, as a popup is. */
export const floats = (element: Element): boolean => /fixed|absolute/.test(positionOf(element));

export const isDisabled = (element: Element): boolean =>
  matches(element, ':disabled,[disabled],[aria-disabled=true]');

/** The element with that id in the tree that `near` is in, or else in the document. */
export const elementById = (near: Element, id: string): Element | null =>
  (near.getRootNode() as Partial<Document>).getElementById?.(id) ?? document.getElementById(id);

/** The text of the elements that an attribute such as `aria-labelledby` names. */
export const textByIds = (element: Element, attribute: string): string =>
  (element.getAttribute(attribute)?.match(/\S+/g) ?? [])
    .map((id) => (element.getRootNode() as Partial<Document>).getElementById?.(id)?.textContent)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

/** Works like `querySelectorAll`, but also goes into open shadow roots. Their matches come last. */
export function queryDeep(root: Element | ShadowRoot, selector: string): Element[] {
  const inside = [...root.querySelectorAll('*')];
  const shadowRoots = [root as Element, ...inside].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [
    ...inside.filter((each) => matches(each, selector)),
    ...shadowRoots.flatMap((each) => queryDeep(each, selector)),
  ];
}

export const overflows = (box: Element): boolean =>
  box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;

/** Returns whether none of the elements has dropped below the first. Hidden ones do not count. */
export function areOnOneLine(elements: Element[]): boolean {
  const boxes = elements.map((each) => each.getBoundingClientRect()).filter(({ height }) => height);
  return boxes.every(({ top }) => top < boxes[0].bottom);
}
