import { messageOf } from '../shared/errors.js';
import { ID_ANY, ID_APPLY, ID_CANCEL } from '../shared/ids.js';
import { onAbort } from '../shared/listen.js';
import { andThen, attempt, isThenable } from '../shared/maybe-async.js';
import { dropStrayInput } from '../shared/stray-input.js';
import { RunningAttempt, type Intent, type Press } from './attempt.js';
import { accepts, commandOf, isWayOut, type SpecialIds } from './button-rules.js';
import { isUsable, type Button } from './button.js';
import { WxButtonEvent, WxCloseEvent } from './events.js';
import type { FeatureHost, Host, Outcome } from './feature.js';
import type { EndReason } from './life-cycle.js';

interface CommandMembers extends SpecialIds {
  readonly interruptible?: boolean;
  onButton(id: number): Outcome;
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
  #press: Press = { reason: 'button' };
  #attempt?: RunningAttempt;
  /** How many of the pending tasks change nothing, so that the user may always leave. */
  #harmless = 0;

  constructor(host: CommandsHost) {
    this.#host = host;
  }

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  /** Whether the user may back out of what keeps the dialog busy. */
  get canInterrupt(): boolean {
    const attempt = this.#attempt;
    const { interruptible = false } = this.#host.dialog;
    if (!attempt) return interruptible || this.#harmless > 0;
    return attempt.intent !== 'decline' && (interruptible || attempt.step === 'validate');
  }

  async whenIdle(): Promise<void> {
    const { run } = this.#host.life;
    const ended = new Promise((resolve) => run?.addEventListener('abort', resolve));
    while (this.busy && !run?.aborted) await Promise.race([ended, Promise.all(this.#pending)]);
  }

  attach(run: AbortSignal): void {
    onAbort(run, () => {
      // A program that ends the dialog with another id has taken the data.
      this.#attempt?.giveUp(this.#host.life.returnCode !== ID_CANCEL);
      this.#attempt = undefined;
      this.#harmless = 0;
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
    const { busy } = this;
    if (!run || (busy && !(this.canInterrupt && isWayOut(button, dialog)))) return;
    if (!dialog.dispatchEvent(new WxButtonEvent(button.id)) || run.aborted) return;

    const handlers = {
      ok: () => dialog.onOK(),
      apply: () => dialog.onApply(),
      cancel: () => dialog.onCancel(),
      submit: () => this.accept(button.id),
      end: () => this.decline(button.id),
    };
    const command = commandOf(button, dialog);
    if (!command) return this.awaitHarmless(this.whileBusy(() => dialog.onButton(button.id)));
    dropStrayInput();
    return this.#serve({ reason, button }, handlers[busy && accepts(command) ? 'end' : command]);
  }

  escape(reason: EndReason = 'escape'): Outcome {
    const { dialog, canClose } = this.#host;
    const candidates = this.#escapeCandidates();
    const button = candidates.find(isUsable);
    if (button) return this.press(button, reason);
    if (!candidates.length && dialog.escapeId === ID_ANY && canClose) return this.close(reason);
  }

  /** Resolves with whether the dialog has ended. */
  async close(reason: EndReason, force = false): Promise<boolean> {
    const { dialog, life } = this.#host;
    const { run } = life;
    if (!run || (this.busy && !force && !this.canInterrupt)) return false;
    if (!dialog.dispatchEvent(new WxCloseEvent(!force)) || run.aborted) return run.aborted;
    if (force) {
      life.end(ID_CANCEL, reason);
    } else {
      // Its buttons are hidden in the tray, and a veto may have something to show.
      if (dialog.isIconized()) dialog.iconize(false);
      const button = this.#escapeCandidates().find(isUsable);
      await (button
        ? this.press(button, reason)
        : this.#serve({ reason }, () => this.decline(ID_CANCEL)));
    }
    return run.aborted;
  }

  /** Ends with `id`, leaving `data` alone. */
  decline(id: number): Outcome {
    return this.#try(id, 'decline');
  }

  /** Validates, transfers and ends with `id`. */
  accept(id: number): Outcome {
    return this.#try(id, 'accept');
  }

  apply(): Outcome {
    return this.#try(ID_APPLY, 'apply');
  }

  /** Keeps the dialog busy with something that the user may walk out on, such as loading its data. */
  awaitHarmless(work: Outcome): void {
    const { run } = this.#host.life;
    if (!isThenable(work) || !run) return;
    this.#harmless++;
    void andThen(
      this.whileBusy(() => work),
      () => run.aborted || this.#harmless--,
    );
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

  /** While it is busy, an OK that stands in for Cancel is no way out. */
  #escapeCandidates(): Button[] {
    const { dialog, buttons } = this.#host;
    return buttons.escapeCandidates().filter((button) => !this.busy || isWayOut(button, dialog));
  }

  #serve(press: Press, handler: () => Outcome): Outcome {
    this.#press = press;
    return andThen(this.whileBusy(handler), () => {
      if (this.#press === press) this.#press = { reason: 'button' };
    });
  }

  #try(id: number, intent: Intent): Outcome {
    const { life } = this.#host;
    const { run } = life;
    if (!run) return false;
    const { reason } = this.#press;
    // The user has backed out of it.
    this.#attempt?.giveUp();
    const attempt = (this.#attempt = new RunningAttempt(this.#host, id, intent, this.#press));

    if (intent !== 'decline') this.showFailure('');
    const outcome = this.whileBusy(() => attempt.run(() => this.busy && this.#host.render()));
    return andThen(outcome, (passed) => {
      if (attempt.signal.aborted) return false;
      this.#attempt = undefined;
      attempt.settle(!!passed);
      if (passed && attempt.ends) life.end(id, reason);
      return passed;
    });
  }
}
