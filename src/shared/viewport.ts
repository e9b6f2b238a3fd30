import type { Size } from './geometry.js';

/** A visual viewport this much shorter than the window means an on-screen keyboard. */
const KEYBOARD_HEIGHT = 100;

/** The room that a fixed element has. In quirks mode, the body reports it. */
export function screenSize(): Size {
  const root = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
  return { width: root.clientWidth, height: root.clientHeight };
}

/** The part of the window that an on-screen keyboard leaves, or nothing if none is up. */
export function roomAboveKeyboard(): { top: number; height: number } | undefined {
  const { scale, height, offsetTop } = visualViewport!;
  const covered = scale === 1 && innerHeight - height > KEYBOARD_HEIGHT;
  return covered ? { top: offsetTop, height } : undefined;
}

/** How many pixels of the viewport one of the element's own takes up, under CSS `zoom`. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ?? (Number(getComputedStyle(document.documentElement).zoom) || 1);
