// Where a sheet comes to rest. Lengths are how much of it shows, and speeds are toward its edge, in pixels a millisecond.

/** A sheet glides on for this many milliseconds at the speed with which it was let go. */
export const GLIDE_MS = 150;
/** Only the last moments of a drag tell its speed. */
const SPEED_MS = 100;
/**
 * The sheet closes if it would come to rest with more than this share of its least size out of
 * sight.
 */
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

/**
 * Returns the index among `rests` at which the sheet stops, or nothing if it closes. Closing may
 * lose an edit, so a drag that began at a higher rest must itself take the sheet most of the way
 * out. Speed alone only carries the sheet to the lowest rest.
 */
export function restOf(
  { shown, speed, beganAtLowest }: { shown: number; speed: number; beganAtLowest: boolean },
  rests: number[],
): number | undefined {
  const least = Math.min(...rests);
  const aim = shown - speed * GLIDE_MS;
  const closes = beganAtLowest
    ? shown < least && aim < least * (1 - CLOSING_SHARE)
    : Math.max(shown, aim) < least / 2;
  if (closes) return;
  const gaps = rests.map((rest) => Math.abs(rest - aim));
  return gaps.indexOf(Math.min(...gaps));
}
