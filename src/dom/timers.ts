/*
 * An app's tests may stop the page's clock, as Playwright's `page.clock` and Vitest's fake timers
 * do, and a dialog must go on working meanwhile. So each wait here is backed by real time, and ends
 * with whichever comes first. A test can still cut a long wait short by advancing its clock.
 */

export type Cancel = () => void;
type Start = (done: () => void) => Cancel;

/** Real time lags by this much, so that a running clock comes first and keeps its timers' order. */
const LAG_MS = 50;

/** A unit test installs its fake timers after it has imported the library. */
const { setTimeout: firstSetTimeout, clearTimeout: firstClearTimeout } = globalThis;

function timer(ms: number, set = setTimeout, clear = clearTimeout): Start {
  return (done) => {
    const id = set(done, ms);
    return () => clear(id);
  };
}

const frame: Start = (done) => {
  const clear = cancelAnimationFrame;
  const id = globalThis.requestAnimationFrame(done);
  return () => clear(id);
};

/** A fake clock may be older than the library, but it does not reach animations. */
function realTimer(ms: number): Start {
  if (typeof KeyframeEffect === 'undefined') return timer(ms, firstSetTimeout, firstClearTimeout);
  return (done) => {
    const animation = new Animation(new KeyframeEffect(null, null, { delay: ms }));
    animation.onfinish = done;
    animation.play();
    // In happy-dom, `cancel()` would leave a rejection unhandled.
    return () => {
      animation.onfinish = null;
      animation.finish();
    };
  };
}

function race(starts: Start[], work: () => unknown, signal?: AbortSignal): Cancel {
  if (signal?.aborted) return () => {};
  let isOver = false;
  const cancel = (): void => {
    isOver = true;
    signal?.removeEventListener('abort', cancel);
    for (const each of cancels) each();
  };
  const cancels = starts.map((start) =>
    start(() => {
      if (isOver) return;
      cancel();
      work();
    }),
  );
  signal?.addEventListener('abort', cancel);
  return cancel;
}

/** Works like `setTimeout`, until the result is called or `signal` aborts. */
export const after = (ms: number, work: () => unknown, signal?: AbortSignal): Cancel =>
  race([timer(ms), realTimer(ms + LAG_MS)], work, signal);

/** Works like `after`, but no test's clock can cut it short. */
export const afterRealTime = (ms: number, work: () => unknown): Cancel => realTimer(ms)(work);

/** Works like `requestAnimationFrame`, until the result is called or `signal` aborts. */
export const onNextFrame = (work: () => unknown, signal?: AbortSignal): Cancel =>
  race([frame, realTimer(LAG_MS)], work, signal);

/** Resolves after `ms`, or in a later task if there is none. */
export const delay = (ms = 0): Promise<void> => new Promise((resolve) => after(ms, resolve));

/** Works like `setInterval`, until `signal` aborts. */
export function every(ms: number, work: () => unknown, signal: AbortSignal): void {
  const repeat = (): void => {
    every(ms, work, signal);
    work();
  };
  after(ms, repeat, signal);
}

let last = { stamp: -1, realTime: 0 };
let stoppedMs = 0;

/**
 * Returns an event's `timeStamp`, or `performance.now()`, with the time added for which the clock has
 * stood still. Call it while the event is being handled, and compare the result only with its like.
 */
export function steadyTime(stamp = performance.now()): number {
  const realTime = Number(document.timeline?.currentTime ?? 0);
  if (stamp === last.stamp) stoppedMs += realTime - last.realTime;
  last = { stamp, realTime };
  return stamp + stoppedMs;
}

/**
 * How a page was loaded. A fake clock empties the list of entries but not an observer's. WebKit hands
 * those to the callback at once, and the other engines keep them as records.
 */
export function navigationTiming(view: typeof window): PerformanceNavigationTiming | undefined {
  const entries = view.performance.getEntriesByType('navigation');
  const observer = new view.PerformanceObserver((list) => entries.push(...list.getEntries()));
  observer.observe({ type: 'navigation', buffered: true });
  entries.push(...observer.takeRecords());
  observer.disconnect();
  return entries[0] as PerformanceNavigationTiming | undefined;
}
