import type { Rect, Size } from '../shared/geometry.js';
import { DEFAULT } from './geometry-rules.js';

/** The inline style for a frame. It is `!important` so that it wins over `::part()` rules. */
export function frameStyle(rect: Rect, minSize: Size, maxSize: Size): string {
  const rules: string[] = [];
  if (rect.x !== DEFAULT) rules.push(`left:${rect.x}px`, 'right:auto', 'margin-inline:0');
  if (rect.y !== DEFAULT) rules.push(`top:${rect.y}px`, 'bottom:auto', 'margin-block:0');
  for (const side of ['width', 'height'] as const) {
    if (rect[side] !== DEFAULT)
      rules.push(`${side}:${rect[side]}px`, `min-${side}:0`, `max-${side}:100%`);
    if (minSize[side] !== DEFAULT) rules.push(`min-${side}:min(${minSize[side]}px,100%)`);
    if (maxSize[side] !== DEFAULT) rules.push(`max-${side}:min(${maxSize[side]}px,100%)`);
  }
  if (maxSize.width !== DEFAULT && minSize.width === DEFAULT) rules.push('min-width:0');
  return rules.map((rule) => `${rule}!important`).join(';');
}
