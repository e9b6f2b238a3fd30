import { keepWithin, type Point } from './geometry.js';
import { matches } from './tree.js';
import { screenSize, zoomOf } from './viewport.js';

/** The native method throws on a popover that has left the document. */
export function hidePopover(popover: HTMLElement | null): void {
  if (popover && matches(popover, ':popover-open')) popover.hidePopover();
}

/** Shows a popover at a point or under an element, wholly on screen. */
export function showPopoverAt(popover: HTMLElement, place: Point | Element): void {
  popover.togglePopover(true);
  // Finds the screen's right edge, which lies before the room kept for a locked page's scroll bar.
  popover.style.cssText = 'right:0';
  const { width, height, right: screenWidth } = popover.getBoundingClientRect();
  let wanted = place as Point;
  if (place instanceof Element) {
    const { left, right, bottom } = place.getBoundingClientRect();
    wanted = { x: matches(place, ':dir(rtl)') ? right - width : left, y: bottom + 4 };
  }
  const { x, y } = keepWithin(
    { x: wanted.x, y: wanted.y, width, height },
    { ...screenSize(), width: screenWidth },
  );
  const zoom = zoomOf(popover);
  popover.style.cssText = `left:${x / zoom}px;top:${y / zoom}px`;
}
