// Moves a drawer with a drag, and brings it to rest.

import { ID_NONE, type Context } from '../../core/index.js';
import { clamp, type Point } from '../../dom/geometry.js';
import { scrollsAlong } from '../../dom/touch.js';
import { zoomOf } from '../../dom/viewport.js';
import type { Follower } from './gesture.js';
import { GLIDE_MS, restOf, speedOf, type Sample } from './swipe-rules.js';

export interface Sheet {
  /** The direction of its edge. */
  way: Point;
  /** The shares of the room's height at which it rests. None if it keeps its natural size. */
  shares: number[];
  restAt(share: number): void;
}

/** Takes a drag that has gone along `by`, unless it is across the drawer's way or scrolls the content. */
export function followSwipe(
  context: Context<{ escapeId?: number }>,
  { way, shares, restAt }: Sheet,
  path: Element[],
  by: Point,
): Follower | undefined {
  const { element: dialog, frame } = context;
  const { style } = frame;
  const zoom = zoomOf(frame);
  const along = ({ x, y }: Point): number => (x * way.x + y * way.y) / zoom;
  const start = way.x ? frame.offsetWidth : frame.offsetHeight;
  const room = Math.min(visualViewport!.height / zoom, context.layer.clientHeight || Infinity);
  const rests = shares.length ? shares.map((share) => share * room) : [start];
  const [least, most] = [Math.min(...rests), Math.max(...rests)];
  // A swipe is never the only way out: it needs the close box or, without a title bar, Esc.
  const canClose =
    (context.hasTitleBar ? context.canClose : dialog.escapeId !== ID_NONE) &&
    (!dialog.isBusy() || context.canInterrupt);

  const isOpening = along(by) < 0;
  const scroller = path.find((each) => scrollsAlong(each, by));
  const canMove = isOpening ? start < most - 1 : !scroller && (canClose || start > least + 1);
  if (!canMove || Math.abs(along(by)) * zoom < 0.7 * Math.hypot(by.x, by.y)) return;

  const startScroll = scroller?.scrollTop ?? 0;
  const samples: Sample[] = [];
  let shown = start;
  frame.classList.add('swiped');
  return {
    move(by, time) {
      samples.push({ time, along: along(by) });
      const wanted = start - along(by);
      shown = clamp(wanted, canClose ? 0 : least, most);
      // Below its least size it slides out. Above, it grows, so that its buttons stay in view.
      const hidden = Math.max(0, least - shown);
      style.translate = `${hidden * way.x}px ${hidden * way.y}px`;
      if (shares.length) style.minHeight = `${shown + hidden}px`;
      // The browser will not begin to scroll in a drag that has been prevented, so the rest of it is passed on.
      scroller?.scrollTo({
        top: startScroll + Math.max(0, wanted - most) * way.y,
        behavior: 'instant',
      });
    },
    release(time) {
      frame.classList.remove('swiped');
      if (time !== undefined) {
        const speed = speedOf(samples, time);
        const isScrolling = scroller && shown === most;
        const index = restOf(shown, isScrolling ? 0 : speed, rests);
        if (isScrolling) scroller.scrollBy({ top: -speed * GLIDE_MS * way.y, behavior: 'smooth' });
        if (index === undefined) void context.close('close');
        else if (shares.length) restAt(shares[index]);
      }
      // The exit animation starts from where it was let go.
      if (context.run) resetSwipe(frame);
    },
  };
}

export function resetSwipe({ style }: HTMLElement): void {
  style.translate = '';
  // One that is important belongs to the size that a user has given it.
  if (!style.getPropertyPriority('min-height')) style.minHeight = '';
}
