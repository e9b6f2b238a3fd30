import { messageOf } from '../shared/errors.js';
import { ID_ANY, ID_APPLY, ID_CANCEL } from '../shared/ids.js';
import { onAbort } from '../shared/listen.js';
import { andThen, attempt, inOrder, isThenable } from '../shared/maybe-async.js';
import { commandOf, type SpecialIds } from './button-rules.js';
import { isUsable, type Button } from './button.js';
import { WxBeforeEndEvent, WxButtonEvent, WxCloseEvent } from './events.js';
import {
  STEPS,
  type Attempt,
  type FeatureHost,
  type Host,
  type Outcome,
  type Steps,
} from './feature.js';
import type { EndReason } from './life-cycle.js';

interface CommandMembers extends SpecialIds {
  onOK(): Outcome;
  onApply(): Outcome;
  onCancel(): Outcome;
}

interface CommandsHost extends Host<CommandMembers>, FeatureHost {
  readonly buttons: { escapeCandidates(): Button[] };
  readonly canClose: boolean;
}

/** Every route by which a user ends the dialog, from the press to the last veto. */
export class Commands {
  /** The text of the `error` part. */
  failure = '';
  readonly #host: CommandsHost;
  readonly #pending = new Set<unknown>();
  /** Kept here because the overridable handlers in between take no arguments. */
  #reason: EndReason = 'button';

  constructor(host: CommandsHost) {
    this.#host = host;
  }

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  async whenIdle(): Promise<void> {
    const { run } = this.#host.life;
    const ended = new Promise((resolve) => run?.addEventListener('abort', resolve));
    while (this.busy && !run?.aborted) await Promise.race([ended, Promise.all(this.#pending)]);
  }

  attach(run: AbortSignal): void {
    onAbort(run, () => {
      this.#pending.clear();
      this.#host.setState('busy', false);
      this.showFailure('');
    });
  }

  showFailure(text: string): void {
    if (text === this.failure) return;
    this.failure = text;
    this.#host.render();
  }

  press(button: Button, reason: EndReason): Outcome {
    const { dialog, life } = this.#host;
    const { run } = life;
    if (!run || this.busy) return;
    if (!dialog.dispatchEvent(new WxButtonEvent(button.id)) || run.aborted) return;

    const handlers = {
      ok: () => dialog.onOK(),
      apply: () => dialog.onApply(),
      cancel: () => dialog.onCancel(),
      submit: () => this.accept(button.id),
      end: () => this.decline(button.id),
    };
    const command = commandOf(button, dialog);
    return command && this.#because(reason, handlers[command]);
  }

  escape(): Outcome {
    const { dialog, buttons, canClose } = this.#host;
    const candidates = buttons.escapeCandidates();
    const button = candidates.find(isUsable);
    if (button) return this.press(button, 'escape');
    if (!candidates.length && dialog.escapeId === ID_ANY && canClose) return this.close('escape');
  }

  /** Resolves with whether the dialog has ended. */
  async close(reason: EndReason, force = false): Promise<boolean> {
    const { dialog, life, buttons } = this.#host;
    const { run } = life;
    if (!run || (this.busy && !force)) return false;
    if (!dialog.dispatchEvent(new WxCloseEvent(!force)) || run.aborted) return run.aborted;
    if (force) {
      life.end(ID_CANCEL, reason);
    } else {
      // Its buttons are hidden in the tray, and a veto may have something to show.
      if (dialog.isIconized()) dialog.iconize(false);
      const button = buttons.escapeCandidates().find(isUsable);
      await (button
        ? this.press(button, reason)
        : this.#because(reason, () => this.decline(ID_CANCEL)));
    }
    return run.aborted;
  }

  /** Ends with `id`, leaving `data` alone. */
  decline(id: number): Outcome {
    return this.#attempt(id, 'wx-before-end', false);
  }

  /** Validates, transfers and ends with `id`. */
  accept(id: number): Outcome {
    return this.#attempt(id, 'wx-before-end', true);
  }

  apply(): Outcome {
    return this.#attempt(ID_APPLY, 'wx-apply', true);
  }

  /** Keeps the dialog busy while `work` is pending, and shows its failure in the `error` part. */
  whileBusy(work: () => Outcome): Outcome {
    const { life, dialog } = this.#host;
    const { run } = life;
    const outcome = attempt(work, (error) => {
      if (!run?.aborted) this.showFailure(messageOf(error) || dialog.label('failed'));
      return false;
    });
    if (!isThenable(outcome) || run?.aborted) return outcome;
    this.#pending.add(outcome);
    this.#showBusy();
    return outcome.then((result) => {
      if (this.#pending.delete(outcome)) this.#showBusy();
      return result;
    });
  }

  #showBusy(): void {
    this.#host.setState('busy', this.busy);
    this.#host.render();
  }

  #because(reason: EndReason, handler: () => Outcome): Outcome {
    this.#reason = reason;
    return andThen(this.whileBusy(handler), () => void (this.#reason = 'button'));
  }

  #attempt(id: number, type: 'wx-before-end' | 'wx-apply', accepts: boolean): Outcome {
    const { dialog, life, features } = this.#host;
    const { run } = life;
    if (!run) return false;
    const reason = this.#reason;
    const endedMeanwhile = new AbortController();
    const { signal } = endedMeanwhile;
    const settlers: ((passed: boolean) => void)[] = [];
    const attempt: Attempt = { id, signal, onSettled: (settle) => settlers.push(settle) };

    const ask = (): Outcome => {
      const waits: unknown[] = [];
      const allowed = dialog.dispatchEvent(new WxBeforeEndEvent(type, id, reason, signal, waits));
      if (!waits.length) return allowed;
      return Promise.all(waits).then((answers) => allowed && !answers.includes(false));
    };
    const steps: Steps = Object.assign(
      { ask },
      ...(accepts ? features : []).map((each) => each.steps),
    );
    const settle = (passed: boolean): void => settlers.splice(0).forEach((each) => each(passed));
    const interrupt = (): void => {
      // A program that ends the dialog with another id has taken the data.
      if (life.returnCode === ID_CANCEL) settle(false);
      endedMeanwhile.abort();
    };

    if (accepts) this.showFailure('');
    run.addEventListener('abort', interrupt);
    const outcome = this.whileBusy(() =>
      inOrder(STEPS.map((name) => () => !run.aborted && steps[name]?.(attempt))),
    );
    return andThen(outcome, (passed) => {
      run.removeEventListener('abort', interrupt);
      if (run.aborted) return false;
      settle(!!passed);
      if (passed && type === 'wx-before-end') life.end(id, reason);
      return passed;
    });
  }
}
