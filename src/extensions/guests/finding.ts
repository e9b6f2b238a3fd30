// What an element outside the dialogs shows, and whether it floats.

import { isDialog } from '../../core/internal.js';
import { chainFrom } from '../../dom/chain.js';
import {
  childrenOf,
  floats,
  isRendered,
  isSealed,
  matches,
  renderedChildrenOf,
} from '../../dom/tree.js';

export const MARKED = '[data-wx-guest]';
const PICTURE = 'img,svg,canvas,video,iframe';
/** A visually hidden announcer is one pixel large. */
const LEAST_SIZE = 2;

type Skip = (element: Element) => boolean;

export const takesRoom = (element: Element): boolean =>
  !!(element as HTMLElement).offsetHeight && !floats(element);

/** Whether `isShown` holds of a visible element at or under `root`, outside our dialogs and what `skip` picks. */
function someShown(root: Element, isShown: (element: Element) => unknown, skip?: Skip): boolean {
  if (isDialog(root) || skip?.(root)) return false;
  const { display, overflow } = getComputedStyle(root);
  if (display === 'none') return false;
  const { width, height } = root.getBoundingClientRect();
  const isTiny = width < LEAST_SIZE || height < LEAST_SIZE;
  if (!isTiny && isShown(root) && isRendered(root)) return true;
  const clips = isTiny && width + height > 0 && overflow === 'hidden';
  return !clips && renderedChildrenOf(root).some((child) => someShown(child, isShown, skip));
}

/** A text, a picture, or an empty box that takes clicks, as a control or a closed shadow root is. */
function isContent(element: Element): boolean {
  const nodes = [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])];
  return (
    nodes.some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim()) ||
    matches(element, PICTURE) ||
    (!renderedChildrenOf(element)[0] && getComputedStyle(element).pointerEvents !== 'none')
  );
}

function isPainted(element: Element): boolean {
  const { backgroundColor, backgroundImage, borderTopWidth } = getComputedStyle(element);
  return backgroundColor + backgroundImage + borderTopWidth !== 'rgba(0, 0, 0, 0)none0px';
}

export const showsContent = (root: Element, skip?: Skip): boolean =>
  someShown(root, isContent, skip);

export const showsMatch = (root: Element, selector: string): boolean =>
  someShown(root, (each) => matches(each, selector));

/** A password manager's component takes no room, and may still show anything. */
const isSealedBranch = (element: Element): boolean =>
  isSealed(element) && element.parentElement === document.body && isRendered(element);

export const showsSomething = (root: Element): boolean =>
  someShown(root, (each) => isContent(each) || isPainted(each)) || isSealedBranch(root);

/** The floating boxes at or under `root`, looking through wrappers that take no room themselves. */
export function floatingBoxesAt(root: Element): Element[] {
  if (isDialog(root) || takesRoom(root) || getComputedStyle(root).display === 'none') return [];
  if (floats(root) || isSealedBranch(root)) return showsSomething(root) ? [root] : [];
  return renderedChildrenOf(root).flatMap(floatingBoxesAt);
}

export const isRoot = (node: Node | null): boolean =>
  node === document.body || node === document.documentElement;

/** The child of `<body>` or `<html>` that holds `element`. */
export const branchOf = (element: Element): Element =>
  chainFrom(element, ({ parentElement }) => (isRoot(parentElement) ? null : parentElement)).at(-1)!;

/** This avoids a selector, which would search the whole page. */
export const allBranches = (): Element[] =>
  [document.documentElement, document.body]
    .flatMap((root) => (root ? childrenOf(root) : []))
    .filter((each) => !matches(each, 'head,body,script,style'));
