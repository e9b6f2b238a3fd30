import { messageOf } from '../dom/errors.js';
import { catching, isThenable } from '../dom/maybe-async.js';
import type { Outcome, Services } from './context.js';

interface BusyHost extends Pick<Services<{ label(key: string): string }>, 'element' | 'run'> {
  render(): void;
  setState(name: string, on: boolean): void;
}

/** Keeps track of the work that a dialog waits for, and of the error that it shows. */
export class Busy {
  /** The text of the `error` part. */
  error = '';
  readonly #host: BusyHost;
  /** The pending tasks, each with whether the user may cancel it. */
  readonly #pending = new Map<unknown, boolean>();

  constructor(host: BusyHost) {
    this.#host = host;
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  get isInterruptible(): boolean {
    return [...this.#pending.values()].includes(true);
  }

  async whenIdle(): Promise<void> {
    const { run } = this.#host;
    const ended = new Promise((resolve) => run?.addEventListener('abort', resolve));
    while (this.isBusy && !run?.aborted)
      await Promise.race([ended, Promise.all(this.#pending.keys())]);
  }

  setError(text: string): void {
    if (text === this.error) return;
    this.error = text;
    this.#host.render();
  }

  during(work: () => Outcome, interruptible = false): Outcome {
    const { run, element } = this.#host;
    const outcome = catching(work, (error) => {
      if (!run?.aborted) this.setError(messageOf(error) || element.label('failed'));
      return false;
    });
    if (!isThenable(outcome) || run?.aborted) return outcome;
    this.#pending.set(outcome, interruptible);
    this.#show();
    return outcome.then((result) => {
      if (this.#pending.delete(outcome)) this.#show();
      return result;
    });
  }

  /** Forgets the tasks and the error, because the run has ended. */
  reset(): void {
    this.#pending.clear();
    this.#host.setState('busy', false);
    this.setError('');
  }

  #show(): void {
    this.#host.setState('busy', this.isBusy);
    this.#host.render();
  }
}
