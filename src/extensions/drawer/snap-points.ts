// Reads `snap-points`, and lets the browser work out how high each point is.

import type { Context } from '../../core/index.js';
import { warnOnce } from '../../dom/warn.js';

/** A height, as a share of the room plus a CSS length. One of the two is zero. */
export interface SnapPoint {
  share: number;
  length: string;
}

export const WHOLE_ROOM: SnapPoint = { share: 1, length: '0px' };

const ALLOWED = 'numbers above 0 and up to 1, or CSS lengths, such as "148px 0.9"';

/** Splits at spaces and commas, but not at those inside a function such as `calc()`. */
function wordsOf(text: string): string[] {
  const words = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (depth <= 0 && /[\s,]/.test(character)) words.push('');
    else words[words.length - 1] += character;
  }
  return words.filter(Boolean);
}

function isLength(word: string): boolean {
  const { style } = document.createElement('div');
  style.maxHeight = word;
  // Keywords and zero are valid heights, but no place to rest at.
  return !!style.maxHeight && (parseFloat(word) > 0 || word.endsWith(')'));
}

function parsePoint(word: string): SnapPoint | undefined {
  const share = Number(word);
  if (Number.isNaN(share)) return isLength(word) ? { share: 0, length: word } : undefined;
  return share > 0 && share <= 1 ? { share, length: '0px' } : undefined;
}

/** The dialog's snap points, in the order in which they are written. A bad one warns, and is skipped. */
export function snapPointsOf(dialog: Element & { snapPoints: string | null }): SnapPoint[] {
  if (dialog.snapPoints === null) return [];
  const words = wordsOf(String(dialog.snapPoints));
  const bad = words.filter((word) => !parsePoint(word));
  if (bad.length || !words.length) warnOnce(dialog, 'snap-points', bad.join(' '), ALLOWED);
  return words.flatMap((word) => parsePoint(word) ?? []);
}

/** Gives the style sheet the point for the frame inside `element`, or for a ruler. */
export function applyPoint({ style }: HTMLElement, { share, length }: SnapPoint): void {
  style.setProperty('--_share', `${share}`);
  style.setProperty('--_length', length);
}

/** The height of each point in the frame's own pixels. The frame is left alone, as it may be moving. */
export function heightsOf(
  { frame, layer }: Pick<Context, 'frame' | 'layer'>,
  points: SnapPoint[],
): number[] {
  const { font } = getComputedStyle(frame);
  const rulers = points.map((point) => {
    const ruler = document.createElement('div');
    ruler.className = 'ruler';
    ruler.style.font = font;
    applyPoint(ruler, point);
    return ruler;
  });
  layer.append(...rulers);
  const heights = rulers.map(({ offsetHeight }) => offsetHeight);
  for (const ruler of rulers) ruler.remove();
  return heights;
}
