import { badArgument } from '../../dom/errors.js';
import { clamp, type Point, type Rect, type Size } from '../../dom/geometry.js';

/** A side or corner, as a compass point. */
export type Edge = (typeof EDGES)[number];
export const EDGES = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'] as const;

/** wx's "use the default" in a position or size. */
export const DEFAULT = -1;

/** How much of the title bar stays on screen: more than its buttons cover. */
const GRIP: Size = { width: 176, height: 44 };
const SMALLEST: Size = { width: 160, height: 96 };

/** The length that dragging a side changes. */
export const lengthAt = (side?: Edge): keyof Size =>
  side === 'e' || side === 'w' ? 'width' : 'height';

const orDefault = (value: number, fallback: number): number =>
  value === DEFAULT ? fallback : value;

export function checkPoint(name: string, point: Point): Point {
  const check = (key: keyof Point): number => {
    const value = point?.[key];
    if (!Number.isFinite(value)) throw badArgument(`${name}.${key}`, value, 'a finite number');
    return value;
  };
  return { x: check('x'), y: check('y') };
}

export function checkSize(name: string, size: Size): Size {
  const check = (key: keyof Size): number => {
    const value = size?.[key];
    if (Number.isFinite(value) && (value >= 0 || value === DEFAULT)) return value;
    throw badArgument(`${name}.${key}`, value, 'a number from 0 up, or -1 for the default');
  };
  return { width: check('width'), height: check('height') };
}

/** The nearest position at which the title bar can still be grabbed. */
export function keepReachable({ x, y, width }: Rect, screen: Size): Point {
  const grip = Math.min(width, GRIP.width);
  const left = clamp(x, grip - width, screen.width - grip);
  // One pixel off screen would read as "centred".
  return { x: orDefault(left, 0), y: clamp(y, 0, screen.height - GRIP.height) };
}

export function centreOn(size: Size, area: Rect): Point {
  return {
    x: Math.round(area.x + (area.width - size.width) / 2),
    y: Math.round(area.y + (area.height - size.height) / 2),
  };
}

/** Drags `edge` by `delta`. The opposite edge stays put, and the dragged one stays on screen. */
export function resize(
  start: Rect,
  edge: Edge,
  delta: Point,
  { minSize, maxSize, needed }: Record<'minSize' | 'maxSize' | 'needed', Size>,
  screen: Size,
): Rect {
  const rect = { ...start };
  for (const [axis, length, near, far] of [
    ['x', 'width', 'w', 'e'],
    ['y', 'height', 'n', 's'],
  ] as const) {
    const fromNear = edge.includes(near);
    if (!fromNear && !edge.includes(far)) continue;
    const end = start[axis] + start[length];
    const room = Math.max(start[length], fromNear ? end : screen[length] - start[axis]);
    const most = Math.min(room, screen[length], orDefault(maxSize[length], Infinity));
    const floor = Math.max(needed[length], orDefault(minSize[length], SMALLEST[length]));
    const least = Math.min(floor, start[length]);
    rect[length] = clamp(start[length] + (fromNear ? -delta[axis] : delta[axis]), least, most);
    if (fromNear) rect[axis] = end - rect[length];
  }
  return { ...rect, ...keepReachable(rect, screen) };
}

/** The least and the greatest size, from either form of wx's `SetSizeHints`. */
export function sizeHintsOf(hints: (Size | number | undefined)[]): [Size, Size] {
  const [width, height, maxWidth = DEFAULT, maxHeight = DEFAULT] = hints as number[];
  const [least, most = { width: DEFAULT, height: DEFAULT }] =
    typeof width === 'object'
      ? (hints as Size[])
      : [
          { width, height },
          { width: maxWidth, height: maxHeight },
        ];
  return [checkSize('minSize', least), checkSize('maxSize', most)];
}
