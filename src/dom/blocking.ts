import { overrideAttribute, overrideStyle, undoAll } from './override.js';
import { ancestry, childrenOf, isDialog } from './tree.js';

/** Stops the page scrolling without moving anything on it. Returns the undo. */
export function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  const { overflow, scrollbarGutter } = getComputedStyle(root);
  const needsGutter = innerWidth > root.clientWidth && scrollbarGutter === 'auto';
  // The viewport takes its overflow from the body unless the root has one. Locking the other
  // element would make the body a scroller, which resets its position and breaks sticky headers.
  const source = overflow === 'visible' ? body : root;
  return undoAll([
    overrideStyle(source, 'overflow-x', 'hidden'),
    overrideStyle(source, 'overflow-y', 'hidden'),
    ...(needsGutter ? [overrideStyle(root, 'scrollbar-gutter', 'stable')] : []),
  ]);
}

/**
 * Makes the content of `root` inert, except for other dialogs. Returns the undo.
 * Nothing can escape an inert ancestor, so the ancestors of `windows` are left alone.
 */
export function blockAround(root: Element, windows: Element[]): () => void {
  const spared = new Set(windows.flatMap(ancestry));
  const block = (element: Element): (() => void)[] => {
    if (isDialog(element) || element.hasAttribute('inert')) return [];
    if (!spared.has(element)) return [overrideAttribute(element, 'inert', '')];
    return [...(element.shadowRoot?.children ?? childrenOf(element))].flatMap(block);
  };
  return undoAll(block(root));
}
