// A history cache or `cloneNode()` copies the page with our attributes in it, and may put the copy back at any time.

import { topModal } from '../../core/index.js';
import { shared } from '../../core/internal.js';
import { isHeldInert, OUR_INERT } from '../../dom/inert.js';
import { isWithin, matches } from '../../dom/tree.js';
import { OWN_TABINDEX, restoreTabIndex } from './page-block.js';
import { LIFTED } from './reset-sheet.js';

const OURS = `${OUR_INERT},[${LIFTED}],[${OWN_TABINDEX}]`;

/**
 * Removes our attributes from `root` and the elements under it. The attributes that are still in
 * use stay.
 */
export function freeCopy(root: Element): void {
  const guests = shared().pageWatcher?.guests ?? [];
  const free = [topModal()?.dialog, ...guests];
  for (const each of [root, ...root.querySelectorAll(OURS)]) {
    if (matches(each, OUR_INERT) && !isHeldInert(each)) each.removeAttribute('inert');
    if (each.hasAttribute(OWN_TABINDEX) && !free.some((inner) => inner && isWithin(inner, each)))
      restoreTabIndex(each);
    if (each.hasAttribute(LIFTED) && !guests.includes(each))
      for (const name of [LIFTED, 'popover']) each.removeAttribute(name);
  }
}

let observer: MutationObserver | undefined;

/** Starts to watch for copies. It is called when the page first gets our attributes. */
export function freeCopiesFromNowOn(): void {
  observer ??= new MutationObserver((records) => {
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (node instanceof Element) freeCopy(node);
  });
  observer.observe(document, { subtree: true, childList: true });
}
