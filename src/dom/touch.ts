// What the browser, or a control, would do with a finger's drag.

import type { Point } from './geometry.js';
import { isSealed, matches } from './tree.js';

export const pointOf = ({ clientX, clientY }: Touch | PointerEvent): Point => ({
  x: clientX,
  y: clientY,
});

/**
 * Returns whether a box begins at its bottom, as a chat does. Its `scrollTop` is then 0 or less, so
 * at 0 only an attempt to scroll can tell.
 */
function beginsAtBottom(element: Element): boolean {
  if (element.scrollTop) return element.scrollTop < 0;
  element.scrollTo({ top: -element.scrollHeight, behavior: 'instant' });
  const hasMoved = element.scrollTop < 0;
  element.scrollTo({ top: 0, behavior: 'instant' });
  return hasMoved;
}

/** Whether a drag along `way` would scroll the element: it has room in that direction. */
export function scrollsAlong(element: Element, way: Point): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  const { scrollTop, scrollHeight, clientHeight, scrollWidth, clientWidth } = element;
  const isSideways = Math.abs(way.x) > Math.abs(way.y);
  if (!/auto|scroll/.test(isSideways ? overflowX : overflowY) && element.localName !== 'input')
    return false;
  if (isSideways) return scrollWidth > clientWidth;
  const room = scrollHeight - clientHeight;
  if (!room) return false;
  const roomAbove = beginsAtBottom(element) ? room + scrollTop : scrollTop;
  return (way.y > 0 ? roomAbove : room - roomAbove) > 1;
}

/**
 * Returns whether a drag in any direction may be meant for the element. That is so if its author
 * says so, if it cannot be looked into, or if the browser drags its thumb, the element itself or
 * the handles of a selection.
 */
export const keepsDrags = (element: Element): boolean =>
  matches(element, '[data-wx-ignore],[type=range],[draggable=true],video[controls],audio') ||
  isSealed(element) ||
  (element instanceof HTMLElement && matches(element, ':focus') && !!String(getSelection()));

/** Returns whether a touch moves the viewport. Two fingers zoom, and after that one finger pans. */
export const isForViewport = ({ touches }: TouchEvent): boolean =>
  touches.length > 1 || visualViewport!.scale > 1.01;

/** On the window and the document, a touch listener is passive unless it says otherwise. */
export const onTouchMove = (
  target: EventTarget,
  signal: AbortSignal,
  listener: (event: TouchEvent) => unknown,
): void =>
  target.addEventListener('touchmove', listener as EventListener, { signal, passive: false });

/** A hand moves the pointer this far without meaning to. */
const SLOP_PX = 8;

/** Returns whether a press that has moved so far is a drag, and no longer a click. */
export const isDrag = ({ x, y }: Point): boolean => Math.hypot(x, y) >= SLOP_PX;
