import { contentOf, topModal, windowOf } from '../../core/index.js';
import type { Point } from '../../dom/geometry.js';
import { listen } from '../../dom/listen.js';
import {
  pointOf,
  onTouchMove,
  isForViewport,
  pathWithin,
  scrollsAlong,
  isDraggedNatively,
} from '../../dom/touch.js';
import { overflows, targetOf } from '../../dom/tree.js';

/**
 * On iOS a finger scrolls the page in spite of `overflow: hidden`, and `overscroll-behavior` holds only
 * on a box that overflows. So a drag on the frame or the backdrop that nothing can use is prevented.
 */
export function stopTouchScrolling(frame: HTMLElement, run: AbortSignal): void {
  let from: Point | undefined;
  listen(window, run, { touchstart: ({ touches }) => (from = pointOf(touches[0])) }, true);
  onTouchMove(window, run, (event) => {
    if (!from || topModal()?.frame !== frame || isForViewport(event) || !event.cancelable) return;
    const { x, y } = pointOf(event.touches[0]);
    const way = { x: x - from.x, y: y - from.y };
    const content = contentOf(frame);
    const isUsed = pathWithin(event, frame).some(
      (each) =>
        scrollsAlong(each, way) ||
        isDraggedNatively(each) ||
        (each === content && overflows(content)),
    );
    // A guest, or another dialog above this one, is not ours to hold still.
    const target = windowOf(event);
    if (isUsed || (target !== frame && targetOf(event) !== frame.parentElement)) from = undefined;
    else event.preventDefault();
  });
}
