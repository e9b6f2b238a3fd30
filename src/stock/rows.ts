// Long lists draw only the rows near the visible ones, which needs rows of one height.

export const ROW_HEIGHT = 32;
/** How many rows a list shows at once. */
export const PAGE = 8;
/** How many rows are drawn on each side of the visible ones. */
const OVERSCAN = 40;

/**
 * Returns the rows to draw. The `current` row is always among them, because it has focus or stands
 * for it.
 */
export function rowsToDraw(count: number, current: number, scrollTop = 0): number[] {
  const top = Math.floor(scrollTop / ROW_HEIGHT);
  const near = Array.from({ length: PAGE + 2 * OVERSCAN }, (_, index) => top - OVERSCAN + index);
  return [...new Set([...near, current])]
    .filter((row) => row >= 0 && row < count)
    .sort((a, b) => a - b);
}
