import type { Rect, Size } from './geometry.js';

/** The room that a fixed element has. In quirks mode, the body reports it. */
export function screenSize(): Size {
  const root = (document.compatMode === 'BackCompat' && document.body) || document.documentElement;
  return { width: root.clientWidth, height: root.clientHeight };
}

/** How many pixels of the viewport one of the element's own takes up, under CSS `zoom`. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ?? (Number(getComputedStyle(document.documentElement).zoom) || 1);

/**
 * Returns the part of the screen that an on-screen keyboard leaves free. A user who has zoomed in
 * pans over all of it.
 */
export function visibleScreen(): Rect {
  const { scale, offsetLeft, offsetTop, width, height } = visualViewport!;
  if (scale > 1) return { x: 0, y: 0, ...screenSize() };
  return { x: offsetLeft, y: offsetTop, width, height };
}
