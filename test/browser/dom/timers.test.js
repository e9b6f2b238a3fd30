import { expect } from '@open-wc/testing';
import {
  after,
  delay,
  every,
  navigationTiming,
  onNextFrame,
  steadyTime,
} from '../../../src/dom/timers.js';

/** Calls `start` under a clock that stands still, and returns the callbacks that the clock holds. */
function underStoppedClock(start) {
  const { setTimeout, requestAnimationFrame } = window;
  const held = [];
  window.setTimeout = window.requestAnimationFrame = (callback) => void held.push(callback);
  try {
    start();
  } finally {
    Object.assign(window, { setTimeout, requestAnimationFrame });
  }
  return held;
}

describe('timers', () => {
  it('end while the clock stands still', async () => {
    await new Promise((resolve) => underStoppedClock(() => after(10, resolve)));
    await new Promise((resolve) => underStoppedClock(() => onNextFrame(resolve)));
  });

  it('end at once, and only once, when a test advances its clock', async () => {
    let calls = 0;
    const [advance] = underStoppedClock(() => after(10, () => calls++));
    advance();
    expect(calls).to.equal(1);
    await new Promise((resolve) => underStoppedClock(() => after(20, resolve)));
    expect(calls).to.equal(1);
  });

  it('can be cancelled, by the result or by a signal', async () => {
    const calls = [];
    const controller = new AbortController();
    after(0, () => calls.push('result'))();
    after(0, () => calls.push('signal'), controller.signal);
    controller.abort();
    after(0, () => calls.push('late'), controller.signal);
    await new Promise((resolve) => underStoppedClock(() => after(10, resolve)));
    expect(calls).to.deep.equal([]);
  });

  it('count the real time between two events that have the same stamp', async () => {
    const start = steadyTime(5);
    await new Promise((resolve) => underStoppedClock(() => after(100, resolve)));
    expect(steadyTime(5) - start).to.be.above(50);
    expect(steadyTime(7) - steadyTime(6)).to.be.closeTo(1, 0.001);
  });

  it('know how the page was loaded, although the clock has emptied its entries', async () => {
    // WebKit tells observers only once the page has loaded.
    await new Promise((resolve) =>
      new PerformanceObserver(resolve).observe({ type: 'navigation', buffered: true }),
    );
    const view = { PerformanceObserver, performance: { getEntriesByType: () => [] } };
    expect(navigationTiming(view).name).to.equal(location.href);
  });

  it('repeat until the signal aborts', async () => {
    const controller = new AbortController();
    let calls = 0;
    every(1, () => ++calls === 3 && controller.abort(), controller.signal);
    await new Promise((resolve) => controller.signal.addEventListener('abort', resolve));
    await delay(10);
    expect(calls).to.equal(3);
  });
});
