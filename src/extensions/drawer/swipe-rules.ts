// Where a sheet comes to rest. Lengths are how much of it shows, and speeds are toward its edge, in pixels a millisecond.

/** A sheet glides on for this many milliseconds at the speed with which it was let go. */
export const GLIDE_MS = 150;
/** Only the last moments of a drag tell its speed. */
const SPEED_MS = 100;
/** It closes if it would rest with more than this share of its least size out of sight. */
const CLOSING_SHARE = 0.25;

export interface Sample {
  time: number;
  /** How far the pointer has gone toward the edge. */
  along: number;
}

export function speedOf(samples: Sample[], now: number): number {
  const last = samples.at(-1)!;
  const first = samples.find(({ time }) => now - time <= SPEED_MS) ?? last;
  return (last.along - first.along) / (now - first.time) || 0;
}

/** The index among `rests`, or nothing to close. A flick from above the least rest stops there, as closing may lose an edit. */
export function restOf(shown: number, speed: number, rests: number[]): number | undefined {
  const least = Math.min(...rests);
  const aim = shown - speed * GLIDE_MS;
  if (shown < least && aim < least * (1 - CLOSING_SHARE)) return;
  const gaps = rests.map((rest) => Math.abs(rest - aim));
  return gaps.indexOf(Math.min(...gaps));
}

/** The shares in a text such as `0.4 0.9`, or nothing if any is bad. */
export function parseSnapPoints(text: string): number[] | undefined {
  const shares = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return shares.every((share) => share > 0 && share <= 1) ? shares : undefined;
}
