// Moves a drawer with a drag, and brings it to rest.

import { contentOf, ID_NONE, type Context } from '../../core/index.js';
import { clamp, type Point } from '../../dom/geometry.js';
import { scrollsAlong } from '../../dom/touch.js';
import { zoomOf } from '../../dom/viewport.js';
import type { Follower } from './gesture.js';
import type { SnapPoint } from './snap-points.js';
import { GLIDE_MS, restOf, speedOf, type Sample } from './swipe-rules.js';

export interface Sheet {
  /** The direction of the sheet's edge. */
  way: Point;
  /** The points at which the sheet rests. There are none if it keeps its natural size. */
  points: SnapPoint[];
  /** The index of the point at which it rests now. */
  index: number;
  /** The height of the room, and of each point, in the frame's own pixels. */
  measure(): { room: number; heights: number[] };
  restAt(index: number): void;
}

/** The sheet's height at each point. It is never less than its title bar and buttons need. */
function restsOf(sheet: Sheet, frame: HTMLElement): number[] {
  const content = contentOf(frame);
  const { paddingTop, paddingBottom } = getComputedStyle(content);
  const padding = parseFloat(paddingTop) + parseFloat(paddingBottom);
  const needed = frame.offsetHeight - content.offsetHeight + padding;
  return sheet.measure().heights.map((height) => Math.max(height, needed));
}

/** Takes a drag that has gone along `by`, unless it is across the drawer's way or scrolls the content. */
export function followSwipe(
  context: Context<{ escapeId?: number }>,
  sheet: Sheet,
  path: Element[],
  by: Point,
): Follower | undefined {
  const { element: dialog, frame, layer } = context;
  const { way } = sheet;
  const hasPoints = sheet.points.length > 0;
  const { style } = frame;
  const zoom = zoomOf(frame);
  const along = ({ x, y }: Point): number => (x * way.x + y * way.y) / zoom;
  const start = way.x ? frame.offsetWidth : frame.offsetHeight;
  const rests = hasPoints ? restsOf(sheet, frame) : [start];
  const [least, most] = [Math.min(...rests), Math.max(...rests)];
  // A swipe is never the only way out: it needs the close box or, without a title bar, Esc.
  const canClose =
    (context.hasTitleBar ? context.canClose : dialog.escapeId !== ID_NONE) &&
    (!dialog.isBusy() || context.canInterrupt);

  const isOpening = along(by) < 0;
  const scroller = path.find((each) => scrollsAlong(each, by));
  const canMove = isOpening ? start < most - 1 : !scroller && (canClose || start > least + 1);
  if (!canMove || Math.abs(along(by)) * zoom < 0.7 * Math.hypot(by.x, by.y)) return;

  const beganAtLowest = !hasPoints || rests[sheet.index] === least;
  const startScroll = scroller?.scrollTop ?? 0;
  const samples: Sample[] = [];
  let shown = start;
  layer.classList.add('swiped');
  return {
    move(by, time) {
      samples.push({ time, along: along(by) });
      const wanted = start - along(by);
      shown = clamp(wanted, canClose ? 0 : least, most);
      // Below its least size, the sheet slides out. Above that size it grows, so that its buttons
      // stay in view.
      const hidden = Math.max(0, least - shown);
      style.translate = `${hidden * way.x}px ${hidden * way.y}px`;
      if (hasPoints) style.minHeight = `${shown + hidden}px`;
      layer.style.setProperty('--_in-view', `${1 - hidden / least}`);
      // The browser will not begin to scroll in a drag that has been prevented, so the rest of it is passed on.
      scroller?.scrollTo({
        top: startScroll + Math.max(0, wanted - most) * way.y,
        behavior: 'instant',
      });
    },
    release(time) {
      layer.classList.remove('swiped');
      if (time !== undefined) {
        const speed = speedOf(samples, time);
        const isScrolling = scroller && shown === most;
        const index = restOf({ shown, speed: isScrolling ? 0 : speed, beganAtLowest }, rests);
        if (isScrolling) scroller.scrollBy({ top: -speed * GLIDE_MS * way.y, behavior: 'smooth' });
        if (index === undefined) void context.close('close');
        else if (hasPoints) sheet.restAt(index);
      }
      // The exit animation starts from where it was let go.
      if (context.run) resetSwipe(context);
    },
  };
}

export function resetSwipe({ frame: { style }, layer }: Pick<Context, 'frame' | 'layer'>): void {
  layer.style.removeProperty('--_in-view');
  style.translate = '';
  // An important `min-height` belongs to the size that the user has given the dialog, so it stays.
  if (!style.getPropertyPriority('min-height')) style.minHeight = '';
}
