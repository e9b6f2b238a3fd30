/** A position in the viewport. */
export interface Point {
  /** The distance from the left edge, in CSS pixels. */
  x: number;
  /** The distance from the top edge, in CSS pixels. */
  y: number;
}

/** The size of a dialog's frame. */
export interface Size {
  /** The width in CSS pixels. */
  width: number;
  /** The height in CSS pixels. */
  height: number;
}

export type Rect = Point & Size;

/** Keeps `value` between the limits. If the limits cross, `low` wins. */
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/** The nearest position at which all of the window is on screen. */
export function keepWithin({ x, y, width, height }: Rect, screen: Size): Point {
  return { x: clamp(x, 0, screen.width - width), y: clamp(y, 0, screen.height - height) };
}
