import type { ReactiveController } from 'lit';
import { listen, onAbort } from '../shared/listen.js';
import { warnOnce } from '../shared/warn.js';
import { isUsable } from './button.js';
import type { Buttons } from './buttons.js';
import type { Commands } from './commands.js';
import type { Feature, Host } from './feature.js';

interface Timed extends HTMLElement {
  readonly timeout: number | string | null;
}

/** The `timeout` in seconds, or 0 without a good one. */
export function secondsOf(dialog: Timed): number {
  const { timeout } = dialog;
  const seconds = Number(timeout);
  if (timeout === null || timeout === undefined) return 0;
  if (seconds > 0 && seconds < Infinity) return seconds;
  warnOnce(dialog, 'timeout', timeout, 'a number of seconds above 0');
  return 0;
}

interface CountdownHost extends Host<Timed> {
  readonly buttons: Pick<Buttons, 'escapeCandidates'>;
  readonly commands: Pick<Commands, 'escape'>;
}

/** Counts `timeout` down on the button that Esc would press, and then acts as Esc. */
export class Countdown implements Feature, ReactiveController {
  readonly #host: CountdownHost;
  /** What the count of this run began with. */
  #seconds = 0;
  #counting?: AbortController;

  constructor(host: CountdownHost) {
    this.#host = host;
    host.dialog.addController(this);
  }

  attach(run: AbortSignal): void {
    this.#seconds = 0;
    onAbort(run, () => this.#counting?.abort());
  }

  shown(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    const { dialog } = this.#host;
    const seconds = secondsOf(dialog);
    if (!dialog.isShown() || seconds === this.#seconds) return;
    this.#seconds = seconds;
    this.#counting?.abort();
    if (seconds) this.#count(seconds);
  }

  #count(seconds: number): void {
    const { frame, buttons, commands } = this.#host;
    const counting = (this.#counting = new AbortController());
    // Hidden from screen readers, which would read the button out every second.
    const counter = Object.assign(document.createElement('span'), { ariaHidden: 'true' });
    let timer: ReturnType<typeof setTimeout>;
    const tick = (left: number): void => {
      if (left <= 0) {
        counting.abort();
        return void commands.escape('timeout');
      }
      counter.textContent = ` (${Math.ceil(left)})`;
      (
        buttons.escapeCandidates().find(isUsable)?.element ?? frame.querySelector('#caption')
      )?.append(counter);
      const step = left % 1 || 1;
      timer = setTimeout(() => tick(Math.round(left - step)), step * 1000);
    };
    const stop = (): void => counting.abort();
    const stopIfTyped = ({ isTrusted }: Event): unknown => isTrusted && stop();
    listen(
      frame,
      counting.signal,
      { pointerdown: stop, keydown: stop, wheel: stop, input: stopIfTyped },
      true,
    );
    onAbort(counting.signal, () => {
      clearTimeout(timer);
      counter.remove();
    });
    tick(seconds);
  }
}
