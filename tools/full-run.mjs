/**
 * CI sets `FULL`. The tests then run in full Chromium, on the minified package, and once for each
 * element. Without it they test the same features, and take a fraction of the time.
 */
export const isFullRun = !!process.env.FULL;
