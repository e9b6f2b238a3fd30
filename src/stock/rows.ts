// Long lists draw only the rows near the visible ones, which needs rows of one height.

import { css } from 'lit';
import { LINE, RADIUS } from '../core/index.js';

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

export const rowStyles = css`
  [part='list'] {
    position: relative;
    max-height: 50vh;
    margin: 0;
    padding: 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    border: 1px solid ${LINE};
    border-radius: calc(${RADIUS} * 0.6);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  /* Takes up the room of all the rows, drawn or not. */
  [part='list']::before {
    content: '';
    display: block;
    height: calc(var(--_rows) * ${ROW_HEIGHT}px);
  }

  [part='option'] {
    position: absolute;
    inset-inline: 0;
    display: flex;
    align-items: center;
    height: ${ROW_HEIGHT}px;
  }

  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
