import { contentOf, topModal, windowOf } from '../../core/index.js';
import type { FrameContext } from '../../core/internal.js';
import { listen } from '../../dom/listen.js';
import { onTouchMove, isForViewport, scrollsAlong, keepsDrags } from '../../dom/touch.js';
import { overflows, pathWithin, targetOf } from '../../dom/tree.js';

/**
 * On iOS a finger scrolls the page in spite of `overflow: hidden`, and `overscroll-behavior` holds only
 * on a box that overflows. So a drag on the frame or the backdrop that nothing can use is prevented.
 */
export function stopTouchScrolling({ frame, layer }: FrameContext, run: AbortSignal): void {
  let startY: number | undefined;
  const touchstart = ({ touches }: TouchEvent): void => {
    startY = touches[0].clientY;
  };
  listen(window, run, { touchstart }, true);
  onTouchMove(window, run, (event) => {
    if (
      startY === undefined ||
      topModal()?.frame !== frame ||
      isForViewport(event) ||
      !event.cancelable
    )
      return;
    // A first move that is aslant may still turn into a scroll, so each axis counts by itself.
    const ways = [
      { x: 1, y: 0 },
      { x: 0, y: event.touches[0].clientY - startY },
    ];
    const content = contentOf(frame);
    const isUsed = pathWithin(event, frame).some(
      (each) =>
        ways.some((way) => scrollsAlong(each, way)) ||
        keepsDrags(each) ||
        (each === content && overflows(content)),
    );
    // A guest, or another dialog above this one, is not ours to hold still.
    const target = windowOf(event);
    if (isUsed || (target !== frame && targetOf(event) !== layer)) startY = undefined;
    else event.preventDefault();
  });
}
