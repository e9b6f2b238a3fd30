import { overrideAttribute, undoAll } from './override.js';
import { isDialog } from './protocols.js';
import { ancestry, childrenOf } from './tree.js';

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
