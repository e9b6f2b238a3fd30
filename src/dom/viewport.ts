import type { Size } from './geometry.js';

/** The room that a fixed element has. In quirks mode, the body reports it. */
export function screenSize(): Size {
  const root = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
  return { width: root.clientWidth, height: root.clientHeight };
}

/** How many pixels of the viewport one of the element's own takes up, under CSS `zoom`. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ?? (Number(getComputedStyle(document.documentElement).zoom) || 1);
