import { shared } from '../../compat/shared-state.js';
import type { Extension } from '../../core/index.js';
import { overrideStyle, undoAll } from '../../dom/override.js';

/** Stops the page scrolling without moving anything on it. Returns the undo. */
function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  // Where the viewport takes its overflow from the body, locking the root would make the body a
  // scroller, which resets its position and breaks sticky headers.
  const scroller =
    [root, body].find((each) => getComputedStyle(each).overflow !== 'visible') ?? root;
  const needsGutter =
    innerWidth > root.clientWidth && getComputedStyle(root).scrollbarGutter === 'auto';
  const unlock = undoAll(
    ['overflow-x', 'overflow-y'].map((name) => overrideStyle(scroller, name, 'hidden')),
  );
  if (!needsGutter) return unlock;
  const dropGutter = overrideStyle(root, 'scrollbar-gutter', 'stable');
  return () => {
    unlock();
    // With the scroll bar back before the gutter goes, the page is not laid out at two widths.
    root.getClientRects();
    dropGutter();
  };
}

/** Keeps the page behind a modal dialog from scrolling. */
export const scrollLock: Extension = {
  name: 'scrollLock',
  create(context) {
    // The page has one lock, which goes with its last modal dialog.
    context.on(
      'showing',
      () => context.mode === 'modal' && (shared().unlockScroll ??= lockScroll()),
    );
  },
};
