// Where in its container a dialog is laid out, along one axis.

import { clamp } from '../../dom/geometry.js';

/** A stretch of one axis of the viewport, in pixels. */
export interface Span {
  start: number;
  end: number;
}

/**
 * Returns the part that all the spans have in common. If there is none, the result ends before it
 * starts.
 */
export const overlapOf = (spans: Span[]): Span => ({
  start: Math.max(...spans.map(({ start }) => start)),
  end: Math.min(...spans.map(({ end }) => end)),
});

/**
 * The part of `box` that is in `view`, lengthened to `least` if it is shorter. It then stays in view
 * as far as it can without parting from the box, so it scrolls out of view along with the box.
 */
export function roomIn(box: Span, view: Span, least: number): Span {
  const visible = overlapOf([box, view]);
  const length = Math.max(visible.end - visible.start, least);
  const centred = (visible.start + visible.end - length) / 2;
  const inView = clamp(centred, view.start, view.end - length);
  const limits = [box.start, box.end - length];
  const start = clamp(inView, Math.min(...limits), Math.max(...limits));
  return { start, end: start + length };
}
