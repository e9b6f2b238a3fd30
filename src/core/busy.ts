import { messageOf } from '../dom/errors.js';
import { catching, isThenable } from '../dom/maybe-async.js';
import { after, type Cancel } from '../dom/timers.js';
import type { Outcome, Services } from './context.js';
import { blockerOf, usableWindows } from './stack/stack.js';

/**
 * How long a task may go unanswered, in milliseconds. A screen reader is told of a slow one. Every user
 * is told of an overdue one, and may then leave.
 */
const PATIENCE = { isSlow: 500, isOverdue: 10_000 };
type Lateness = keyof typeof PATIENCE;

interface Task extends Partial<Record<Lateness, boolean>> {
  interruptible: boolean;
  stopClocks: Cancel[];
}

interface BusyHost extends Pick<
  Services<{ label(key: string): string }>,
  'element' | 'run' | 'stackEntry'
> {
  render(): void;
  setState(name: string, on: boolean): void;
}

/** Keeps track of the work that a dialog waits for, and of the error that it shows. */
export class Busy {
  /** The text of the `error` part. */
  error = '';
  readonly #host: BusyHost;
  readonly #pending = new Map<unknown, Task>();

  constructor(host: BusyHost) {
    this.#host = host;
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  get isInterruptible(): boolean {
    return [...this.#pending.values()].some(({ interruptible }) => interruptible);
  }

  /** Whether even the latest task has had no answer for too long. */
  get isOverdue(): boolean {
    return this.#isEveryTask('isOverdue');
  }

  /** What a screen reader says in place of the moving bar. */
  get status(): string {
    return this.#isEveryTask('isSlow') ? this.#host.element.label('saving') : '';
  }

  /** What the `error` part shows. The notice is not an error, because a late answer may still be a success. */
  get message(): string {
    return this.error || (this.isOverdue ? this.#host.element.label('noAnswer') : '');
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
    const task: Task = { interruptible, stopClocks: [] };
    this.#pending.set(outcome, task);
    if (!interruptible) {
      this.#startClock(task, 'isSlow');
      this.#startClock(task, 'isOverdue');
    }
    this.#show();
    return outcome.then((result) => {
      for (const stop of task.stopClocks) stop();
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

  #isEveryTask(lateness: Lateness): boolean {
    return this.isBusy && [...this.#pending.values()].every((task) => task[lateness]);
  }

  #startClock(task: Task, lateness: Lateness): void {
    const { run, stackEntry } = this.#host;
    const expire = (): void => {
      // Under another dialog, the task is most likely waiting for the user's answer to that.
      if (blockerOf(stackEntry) || !usableWindows().includes(stackEntry))
        return this.#startClock(task, lateness);
      task[lateness] = true;
      this.#host.render();
    };
    task.stopClocks.push(after(PATIENCE[lateness], expire, run));
  }

  #show(): void {
    this.#host.setState('busy', this.isBusy);
    this.#host.render();
  }
}
