import { overrideStyle, undoAll } from '../shared/override.js';

/** Stops the page scrolling without moving anything on it. Returns the undo. */
export function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  const { overflow, scrollbarGutter } = getComputedStyle(root);
  const needsGutter = innerWidth > root.clientWidth && scrollbarGutter === 'auto';
  // Where the viewport takes its overflow from the body, locking the root would make the body a
  // scroller, which resets its position and breaks sticky headers.
  const fromBody = overflow === 'visible' && getComputedStyle(body).overflow !== 'visible';
  const unlock = undoAll(
    ['overflow-x', 'overflow-y'].map((name) =>
      overrideStyle(fromBody ? body : root, name, 'hidden'),
    ),
  );
  if (!needsGutter) return unlock;
  const dropGutter = overrideStyle(root, 'scrollbar-gutter', 'stable');
  return () => {
    unlock();
    // With the scroll bar back before the gutter goes, the page is not laid out at two widths.
    void root.clientWidth;
    dropGutter();
  };
}
