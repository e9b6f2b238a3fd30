import { commandOf, type SpecialIds } from '../core/button-rules.js';
import { ID_ANY, ID_APPLY, ID_CANCEL } from '../core/ids.js';
import type { EndReason } from '../core/life-cycle.js';
import { andThen, attempt, isThenable, type MaybePromise } from '../core/maybe-async.js';
import { isUsable, type Button } from '../dom/buttons.js';
import { WxBeforeEndEvent, WxButtonEvent, WxCloseEvent } from '../dom/events.js';
import type { ButtonsController } from './buttons.js';
import type { DataController } from './data.js';
import type { Host } from './host.js';
import type { ValidationController } from './validation.js';

/** What an overridable step gives. `false` stops the command; anything else lets it go on. */
export type Outcome = MaybePromise<boolean | void>;

interface CommandMembers extends SpecialIds {
  onOK(): Outcome;
  onApply(): Outcome;
  onCancel(): Outcome;
  validate(): Outcome;
  transferDataFromWindow(): Outcome;
}

interface CommandsHost extends Host<CommandMembers> {
  readonly buttons: Pick<ButtonsController, 'escapeCandidates'>;
  readonly data: Pick<DataController, 'checkpoint' | 'markClean'>;
  readonly validation: Pick<ValidationController, 'clear' | 'hasErrors' | 'showFailure'>;
  readonly canClose: boolean;
}

/** Every route by which a user ends the dialog, from the press to the last veto. */
export class CommandsController {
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

  reset(): void {
    this.#pending.clear();
    this.#host.setState('busy', false);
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
    const { life, validation } = this.#host;
    const { run } = life;
    const outcome = attempt(work, (error) => {
      if (!run?.aborted) validation.showFailure(error);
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

  #attempt(id: number, type: 'wx-before-end' | 'wx-apply', transfers: boolean): Outcome {
    const { dialog, life, data, validation } = this.#host;
    const { run } = life;
    if (!run) return false;
    const reason = this.#reason;
    const endedMeanwhile = new AbortController();
    let rollBack: (() => void) | undefined;

    const interrupt = (): void => {
      if (life.returnCode === ID_CANCEL) rollBack?.();
      endedMeanwhile.abort();
    };
    const transfer = (): Outcome => {
      rollBack = data.checkpoint();
      return dialog.transferDataFromWindow();
    };
    const askListeners = (): Outcome => {
      const waits: unknown[] = [];
      const event = new WxBeforeEndEvent(type, id, reason, endedMeanwhile.signal, waits);
      const allowed = dialog.dispatchEvent(event);
      if (!waits.length) return allowed;
      return Promise.all(waits).then((answers) => allowed && !answers.includes(false));
    };
    const steps: (() => Outcome)[] = transfers
      ? [() => dialog.validate(), transfer, askListeners, () => !validation.hasErrors]
      : [askListeners];

    const runSteps = (): Outcome =>
      !steps.length ||
      andThen(steps.shift()!(), (outcome) => outcome !== false && !run.aborted && runSteps());

    if (transfers) validation.clear();
    run.addEventListener('abort', interrupt);
    return andThen(this.whileBusy(runSteps), (passed) => {
      run.removeEventListener('abort', interrupt);
      if (run.aborted) return false;
      if (!passed) rollBack?.();
      else if (type === 'wx-apply') data.markClean();
      else life.end(id, reason);
      return passed;
    });
  }
}
