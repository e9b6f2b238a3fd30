// The animations that the tokens `--wx-dialog-enter` and `--wx-dialog-exit` ask for.

import { adoptSheet } from '../../dom/adopt-sheet.js';
import { css, styleSheetOf } from '../../dom/css.js';
import type { Services } from '../context.js';

/** In Chromium and WebKit, only a rule of the page's own tree can name the page's `@keyframes`. */
const pageKeyframes = css`
  @media (prefers-reduced-motion: no-preference) {
    [data-wx-kind]:state(own-animation)::part(dialog) {
      animation-name: var(--_name);
    }
  }
`;
let pageSheet: CSSStyleSheet | undefined;

export type MotionHost = Pick<Services<Element>, 'element' | 'frame' | 'layer' | 'setState'>;

/** A token holds a name, a duration, or both. The style sheet has the defaults. */
export function chooseAnimation(
  { element, frame, layer, setState }: MotionHost,
  which: 'enter' | 'exit',
): void {
  const token = getComputedStyle(frame).getPropertyValue(`--wx-dialog-${which}`);
  const time = /(?<!\S)[\d.]+m?s\b/.exec(token)?.[0] ?? '';
  const name = token.replace(time, '').trim();
  const { style } = layer;
  style.setProperty('--_time', name === 'none' ? '0s' : time);
  style.setProperty('--_name', name);
  setState('own-animation', !!name);
  if (!name) return;
  pageSheet ??= styleSheetOf(pageKeyframes);
  adoptSheet(element, pageSheet);
}
