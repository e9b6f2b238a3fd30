// Decides whose gesture a drag is. The sheet gets only a one-finger drag that nothing inside it has
// used.

import { windowOf } from '../../core/index.js';
import { TITLE_BAR_CONTROL } from '../../core/internal.js';
import type { Point } from '../../dom/geometry.js';
import { abortQuietly, listen, onAbort, onMutation, swallow } from '../../dom/listen.js';
import { steadyTime } from '../../dom/timers.js';
import { isDrag, keepsDrags, isForViewport, pointOf, onTouchMove } from '../../dom/touch.js';
import { closest, matches, pathWithin, targetOf } from '../../dom/tree.js';

const NOT_A_GRIP = `${TITLE_BAR_CONTROL},[data-edge]`;

/** What follows a drag once it is the sheet's. */
export interface Follower {
  move(by: Point, time: number): void;
  /** Ends the drag. Without a time, the drag has been cancelled and has no effect. */
  release(time?: number): void;
}

/** Offers the sheet a drag that began in `path` and has gone along `way`. */
type Offer = (path: Element[], way: Point) => Follower | undefined;

/** In the field that is being edited, a finger moves the caret. In a single line, it does so only sideways. */
const movesCaret = (element: Element, isSideways: boolean): boolean =>
  matches(element, ':read-write:focus') && (isSideways || element.localName !== 'input');

function takesDrag(element: Element, way: Point): boolean {
  if (closest(element, '.chrome')) return false;
  const isSideways = Math.abs(way.x) > Math.abs(way.y);
  const pans = isSideways ? /auto|manipulation|pan-x/ : /auto|manipulation|pan-y/;
  return (
    !pans.test(getComputedStyle(element).touchAction) ||
    keepsDrags(element) ||
    movesCaret(element, isSideways) ||
    matches(element, '[role=slider]')
  );
}

export function listenForSwipes(frame: HTMLElement, run: AbortSignal, offer: Offer): void {
  let giveUp: (() => void) | undefined;
  /** Whether the last press of a mouse or a pen has dragged the sheet. */
  let hasDragged = false;

  function track(
    down: Event,
    from: Point,
    subscribe: (
      signal: AbortSignal,
      move: (to: Point, event: Event) => boolean,
      end: (time?: number) => void,
    ) => void,
  ): void {
    const path = pathWithin(down, frame);
    const tracking = new AbortController();
    const { signal } = tracking;
    const startWidth = innerWidth;
    let follower: Follower | undefined;

    function end(time?: number): void {
      if (signal.aborted) return;
      abortQuietly(tracking);
      follower?.release(time);
    }
    function move(to: Point, event: Event): boolean {
      const by = { x: to.x - from.x, y: to.y - from.y };
      if (!follower && !isDrag(by)) return false;
      follower ??= path.some((each) => takesDrag(each, by)) ? undefined : offer(path, by);
      if (follower) follower.move(by, steadyTime(event.timeStamp));
      else end();
      return !!follower;
    }
    giveUp = () => end();
    // Any new touch, such as a second finger anywhere, ends the drag.
    listen(window, signal, { touchstart: giveUp }, true);
    // The phone has been turned or the edge has changed, and every length is out of date.
    onMutation([frame], { attributeFilter: ['data-dock'] }, signal, giveUp);
    listen(window, signal, {
      resize: () => {
        if (innerWidth !== startWidth) end();
      },
    });
    subscribe(signal, move, end);
  }

  // This uses touch events, because a browser cancels the pointer as soon as it might scroll.
  function touchstart(down: TouchEvent): void {
    if (isForViewport(down) || windowOf(down) !== frame) return;
    const target = targetOf(down);
    track(down, pointOf(down.touches[0]), (signal, move, end) => {
      let pointerMove: Event | undefined;
      function touchmove(event: TouchEvent): void {
        const isUsed = [down, pointerMove, event].some((each) => each?.defaultPrevented);
        if (isUsed || !event.cancelable || isForViewport(event)) end();
        else if (move(pointOf(event.touches[0]), event)) event.preventDefault();
      }
      function pointermove(event: PointerEvent): void {
        pointerMove = event;
      }
      listen(window, signal, { pointermove, dragstart: () => end() }, true);
      // The listeners are on the target, which gets the touch's events even after it has been
      // removed.
      listen(target, signal, {
        touchend: ({ timeStamp }) => end(steadyTime(timeStamp)),
        touchcancel: () => end(),
      });
      onTouchMove(target, signal, (event) => {
        if (!target.isConnected) touchmove(event);
      });
      // This listener is added last, so that it sees what drag libraries and frameworks have done
      // with the event.
      onTouchMove(document, signal, touchmove);
    });
  }

  /** A mouse or a pen drags by the title bar or the handle, as elsewhere it selects text. */
  function pointerdown(down: PointerEvent): void {
    const path = pathWithin(down, frame);
    hasDragged = false;
    if (down.pointerType === 'touch' || down.button || windowOf(down) !== frame) return;
    const grip = path.find((each) => matches(each, '.chrome'));
    if (!grip || path.some((each) => matches(each, NOT_A_GRIP))) return;
    if (down.isTrusted) grip.setPointerCapture(down.pointerId);
    track(down, pointOf(down), (signal, move, end) =>
      listen(frame, signal, {
        pointermove: (event) => {
          hasDragged = move(pointOf(event), event);
        },
        pointerup: ({ timeStamp }) => end(steadyTime(timeStamp)),
        pointercancel: () => end(),
      }),
    );
  }

  /** The click that ends a drag is no click on the handle. */
  function click(event: MouseEvent): void {
    if (hasDragged && event.detail) swallow(event);
    hasDragged = false;
  }

  listen(frame, run, { click }, true);
  // A listener that is not passive makes the browser wait for the verdict on each move.
  listen(frame, run, { touchstart, pointerdown, touchmove() {} });
  onAbort(run, () => giveUp?.());
}
