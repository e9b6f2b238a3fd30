import type { Context, DialogCore, Extension } from '../../core/index.js';
import { isInGuest } from '../../core/internal.js';
import { withAttributes } from '../../dom/attributes.js';
import { focusedElement } from '../../dom/focus.js';
import { listenToAll, onAbort } from '../../dom/listen.js';
import { isWithin, targetOf } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { buttons } from '../buttons/index.js';

/** What the `countdown` extension adds to a dialog. */
export declare class CountdownMembers extends DialogCore {
  /**
   * The number of seconds after which the dialog acts as if Esc were pressed. Any input in the
   * dialog stops the countdown.
   * @attr timeout
   */
  timeout: number | string | null;
}

/** The `timeout` in seconds, or 0 without a good one. */
function secondsOf(dialog: CountdownMembers): number {
  const { timeout } = dialog;
  const seconds = Number(timeout);
  if (seconds > 0 && seconds < Infinity) return seconds;
  if (timeout !== null) warnOnce(dialog, 'timeout', timeout, 'a number of seconds above 0');
  return 0;
}

/** Starts the countdown, and returns the controller that stops it. */
function countDown(context: Context, seconds: number): AbortController {
  const { frame } = context;
  const { escape, escapeButton } = context.get(buttons);
  const counting = new AbortController();
  const stop = (): void => counting.abort();
  // The counter is hidden from screen readers, which would read the button out every second.
  const counter = Object.assign(document.createElement('span'), { ariaHidden: 'true' });
  let timer: ReturnType<typeof setTimeout>;
  const tick = (left: number): void => {
    // The dialog hears nothing of what the user does in an iframe.
    const focused = focusedElement();
    if (focused?.localName === 'iframe' && isWithin(focused, frame)) return stop();
    if (left <= 0) {
      stop();
      void escape('timeout');
      return;
    }
    counter.textContent = ` (${Math.ceil(left)})`;
    (escapeButton()?.element ?? frame.querySelector('#caption'))?.append(counter);
    const step = left % 1 || 1;
    // eslint-disable-next-line no-restricted-syntax -- a timeout follows a test's clock
    timer = setTimeout(() => tick(Math.round(left - step)), step * 1000);
  };
  listenToAll(window, counting.signal, ['pointerdown', 'keydown', 'wheel', 'input'], (event) => {
    const target = targetOf(event);
    const isUsers = event.isTrusted || event.type !== 'input';
    if (isUsers && (isWithin(target, frame) || isInGuest(target))) stop();
  });
  onAbort(counting.signal, () => {
    clearTimeout(timer);
    counter.remove();
  });
  tick(seconds);
  return counting;
}

/** Counts `timeout` down on the button that Esc would press, and then presses that button. */
export const countdown: Extension<void, CountdownMembers> = {
  name: 'countdown',
  requires: [buttons],
  members: (Base) => withAttributes(Base, { timeout: null }),
  observe: secondsOf,
  create(context) {
    /** What the count of this run began with. */
    let seconds = 0;
    let counting: AbortController | undefined;
    function follow(): void {
      if (!context.element.isShown()) return;
      const wanted = secondsOf(context.element);
      if (wanted === seconds) return;
      seconds = wanted;
      counting?.abort();
      if (seconds) counting = countDown(context, seconds);
    }
    context.on('shown', follow);
    context.on('update', follow);
    context.on('hidden', () => {
      seconds = 0;
      counting?.abort();
    });
  },
};
