import type { Rect, Size } from '../../dom/geometry.js';
import { zoomOf } from '../../dom/viewport.js';
import { DEFAULT } from './geometry-rules.js';

/** The inline style for a frame. It is `!important` so that it wins over `::part()` rules. */
export function frameStyle(rect: Rect, minSize: Size, maxSize: Size, frame: Element): string {
  // Reading the zoom costs a style pass, which a frame with no lengths is spared.
  const px = (length: number): string => `${length / zoomOf(frame)}px`;
  const rules: string[] = [];
  if (rect.x !== DEFAULT) rules.push(`left:${px(rect.x)}`, 'right:auto', 'margin-inline:0');
  if (rect.y !== DEFAULT) rules.push(`top:${px(rect.y)}`, 'bottom:auto', 'margin-block:0');
  for (const side of ['width', 'height'] as const) {
    if (rect[side] !== DEFAULT)
      rules.push(`${side}:${px(rect[side])}`, `min-${side}:0`, `max-${side}:100%`);
    if (minSize[side] !== DEFAULT) rules.push(`min-${side}:min(${px(minSize[side])},100%)`);
    if (maxSize[side] !== DEFAULT) rules.push(`max-${side}:min(${px(maxSize[side])},100%)`);
  }
  if (maxSize.width !== DEFAULT && minSize.width === DEFAULT) rules.push('min-width:0');
  return rules.map((rule) => `${rule}!important`).join(';');
}
