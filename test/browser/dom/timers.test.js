import { expect } from '@open-wc/testing';
import { after, delay, every, onNextFrame } from '../../../src/dom/timers.js';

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

  it('repeat until the signal aborts', async () => {
    const controller = new AbortController();
    let calls = 0;
    every(1, () => ++calls === 3 && controller.abort(), controller.signal);
    await new Promise((resolve) => controller.signal.addEventListener('abort', resolve));
    await delay(10);
    expect(calls).to.equal(3);
  });
});
