import { windowOf, type Context } from '../../core/index.js';
import type { Point } from '../../dom/geometry.js';
import { listen, onAbort } from '../../dom/listen.js';
import { matches, targetOf } from '../../dom/tree.js';

/** How far a swipe must go to close the drawer. */
const SWIPE = 70;
/** How far it must go for its direction to count. */
const SLOP = 8;

/** Lets the user swipe a drawer away. */
export class Swipe {
  readonly #host: Context;
  readonly #edge: () => string | undefined;
  #swipe?: { from: Point; way: Point; distance?: number };

  constructor(host: Context, edge: () => string | undefined) {
    this.#host = host;
    this.#edge = edge;
  }

  attach(run: AbortSignal): void {
    const { frame } = this.#host;
    const isMouse = ({ pointerType }: PointerEvent): boolean => pointerType !== 'touch';
    // Touch events, because a browser cancels the pointer as soon as it might scroll.
    listen(frame, run, {
      touchstart: (event) => this.#begin(event, event.touches[0]),
      touchmove: (event) =>
        this.#follow(event.touches[0]) && event.cancelable && event.preventDefault(),
      touchend: () => this.#release(true),
      touchcancel: () => this.#release(false),
      pointerdown: (event) => {
        if (
          !isMouse(event) ||
          !targetOf(event).closest('.chrome') ||
          targetOf(event).closest('button,a,input')
        )
          return;
        if (this.#begin(event, event) && event.isTrusted) frame.setPointerCapture(event.pointerId);
      },
      pointermove: (event) => isMouse(event) && this.#follow(event),
      pointerup: (event) => isMouse(event) && this.#release(true),
    });
    onAbort(run, () => this.#release(false));
  }

  #begin(event: Event, { clientX: x, clientY: y }: Touch | PointerEvent): boolean {
    const { frame, canClose, hasTitleBar } = this.#host;
    const dock = this.#edge();
    this.#swipe = undefined;
    if (!dock || dock === 'full' || windowOf(event) !== frame || (hasTitleBar && !canClose))
      return false;
    const forward = getComputedStyle(frame).direction === 'rtl' ? -1 : 1;
    const way = {
      x: { start: -forward, end: forward }[dock] ?? 0,
      y: { top: -1, bottom: 1 }[dock] ?? 0,
    };
    const path = event.composedPath() as Element[];
    if (!path.slice(0, path.indexOf(frame)).some((each) => needsSwipe(each, way)))
      this.#swipe = { from: { x, y }, way };
    return !!this.#swipe;
  }

  /** Tells whether the drawer is following the pointer. */
  #follow({ clientX, clientY }: Touch | PointerEvent): boolean {
    const swipe = this.#swipe;
    if (!swipe) return false;
    const { from, way } = swipe;
    const [dx, dy] = [clientX - from.x, clientY - from.y];
    const along = dx * way.x + dy * way.y;
    if (swipe.distance === undefined && along < 0.7 * Math.hypot(dx, dy)) {
      if (Math.hypot(dx, dy) > SLOP) this.#swipe = undefined;
      return false;
    }
    const distance = (swipe.distance = Math.max(0, along));
    this.#host.frame.style.translate = `${distance * way.x}px ${distance * way.y}px`;
    return true;
  }

  #release(counts: boolean): void {
    const { distance } = this.#swipe ?? {};
    this.#swipe = undefined;
    if (distance === undefined) return;
    this.#host.frame.style.translate = '';
    if (counts && distance > SWIPE) void this.#host.close('close');
  }
}

/** Whether a swipe along `way` is for this element: it slides, is drawn on, or has room to scroll. */
function needsSwipe(element: Element, way: Point): boolean {
  if (!(element instanceof Element) || element.closest('.chrome')) return false;
  const { touchAction, overflow } = getComputedStyle(element);
  if (touchAction === 'none' || matches(element, '[type=range],[role=slider]')) return true;
  if (!/auto|scroll/.test(overflow)) return false;
  const { scrollTop, scrollHeight, clientHeight, scrollWidth, clientWidth } = element;
  return way.x
    ? scrollWidth > clientWidth
    : (way.y > 0 ? scrollTop : scrollHeight - clientHeight - scrollTop) > 1;
}
