export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rect = Point & Size;

/** `low` wins when the limits cross. */
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/** The nearest position at which all of the window is on screen. */
export function keepWithin({ x, y, width, height }: Rect, screen: Size): Point {
  return { x: clamp(x, 0, screen.width - width), y: clamp(y, 0, screen.height - height) };
}
