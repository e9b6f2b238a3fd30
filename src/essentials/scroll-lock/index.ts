import { shared, unlockScroll, type FrameExtension } from '../../core/internal.js';
import { listen } from '../../dom/listen.js';
import { overrideStyle, undoAll } from '../../dom/override.js';
import { stopTouchScrolling } from './touch.js';

/** Stops the page scrolling without moving anything on it. Returns the undo. */
function lockScroll(): () => void {
  const root = document.documentElement;
  // A script in the head runs before there is a body.
  const body = document.body ?? root;
  const { overflow, scrollbarGutter, paddingRight } = getComputedStyle(root);
  // On a phone the window grows with a wide page, and a scroll bar takes no room.
  const barWidth =
    matchMedia('(pointer:coarse)').matches && !scrollbarGutter ? 0 : innerWidth - root.clientWidth;
  // Where the viewport takes its overflow from the body, locking the root would make the body a
  // scroller, which resets its position and breaks sticky headers.
  const scroller =
    overflow === 'visible' && getComputedStyle(body).overflow !== 'visible' ? body : root;
  const unlock = undoAll(
    ['overflow-x', 'overflow-y'].map((name) => overrideStyle(scroller, name, 'hidden')),
  );
  if (barWidth <= 0 || scrollbarGutter?.startsWith('stable')) return unlock;
  // Safari has had `scrollbar-gutter` only since 18.2.
  const dropGutter = scrollbarGutter
    ? overrideStyle(root, 'scrollbar-gutter', 'stable')
    : overrideStyle(root, 'padding-right', `calc(${paddingRight} + ${barWidth}px)`);
  return () => {
    unlock();
    // With the scroll bar back before the gutter goes, the page is not laid out at two widths.
    root.getClientRects();
    dropGutter();
  };
}

/** Keeps the page behind a modal dialog from scrolling. */
export const scrollLock: FrameExtension = {
  name: 'scrollLock',
  create(context) {
    context.on('showing', () => {
      if (context.mode !== 'modal') return;
      // The page has one lock, which goes with its last modal dialog.
      shared().unlockScroll ??= lockScroll();
      // Turbo is about to copy the body with its style, which would lock the copy for good.
      listen(document, context.run!, { 'turbo:before-cache': unlockScroll });
      stopTouchScrolling(context, context.run!);
    });
  },
};
