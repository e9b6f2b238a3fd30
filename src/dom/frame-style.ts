import { DEFAULT, type Rect, type Size } from '../core/geometry.js';

/** A visual viewport this much shorter than the window means an on-screen keyboard. */
const KEYBOARD_HEIGHT = 100;

/** The room that a fixed element has. In quirks mode, the body reports it. */
export function screenSize(): Size {
  const root = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
  return { width: root.clientWidth, height: root.clientHeight };
}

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

/** The part of the window that an on-screen keyboard leaves, or nothing if none is up. */
export function roomAboveKeyboard(): { top: number; height: number } | undefined {
  const { scale, height, offsetTop } = visualViewport!;
  const covered = scale === 1 && innerHeight - height > KEYBOARD_HEIGHT;
  return covered ? { top: offsetTop, height } : undefined;
}
