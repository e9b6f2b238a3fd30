import type { ReactiveController } from 'lit';
import type { Commands } from '../modal/commands.js';
import type { Feature, Host, Outcome, Steps } from '../modal/feature.js';
import type { Data } from '../shared/data-path.js';
import { onAbort } from '../shared/listen.js';
import { andThen, attempt } from '../shared/maybe-async.js';
import { looseRadios, makeRadioForm } from '../shared/radio-groups.js';
import { contentsOf } from '../shared/tree.js';
import { lockFields } from './lock.js';
import { Sending } from './sending.js';
import { Transfer, type TransferHost } from './transfer.js';
import { Validation, type Scope } from './validation.js';

type FormsHost = TransferHost &
  Host<{
    form: string | boolean | null;
    validate(): Outcome;
    transferDataToWindow(): Outcome;
    transferDataFromWindow(): Outcome;
  }> & { readonly commands: Pick<Commands, 'busy'> };

/** Adds `data` and validation to a run, through the element's overridable methods. */
export class Forms implements Feature, ReactiveController {
  static labels = { invalid: 'This value is not valid.', progress: 'Please wait' };

  readonly transfer: Transfer;
  readonly validation: Validation;
  readonly #sending: Sending;
  readonly #host: FormsHost;
  #radioForm?: HTMLFormElement;
  /** Set while validators are at work. The user may go on typing meanwhile. */
  #validating?: Scope;
  #unlock?: () => void;

  readonly steps: Steps = {
    validate: ({ forms, onSettled }) => {
      const { form } = this.#sending;
      const scope = { forms: form ? [...forms, form] : forms };
      onSettled(() => this.#endValidation(scope));
      return this.validate(scope);
    },
    transfer: ({ onSettled }) => {
      const { seal, rollBack } = this.transfer.checkpoint();
      onSettled((passed) => (passed ? this.transfer.markClean() : rollBack()));
      return andThen(this.#host.dialog.transferDataFromWindow(), (outcome) => (seal(), outcome));
    },
    // Sent last, so that a veto keeps the form from the server.
    confirm: (attempt) => !this.validation.messages.any && this.#sending.send(attempt),
  };

  constructor(host: FormsHost) {
    this.#host = host;
    this.transfer = new Transfer(host);
    this.validation = new Validation(host, this.transfer);
    this.#sending = new Sending(host);
    host.dialog.addController(this);
  }

  attach(run: AbortSignal): void {
    this.#isolateRadios();
    this.transfer.attach(run);
    this.validation.messages.attach(run);
    this.#sending.attach(run);
    onAbort(run, () => {
      this.#setLocked(false);
      this.#endValidation(this.#validating);
    });
  }

  load(): Outcome {
    const { dialog, life } = this.#host;
    const { run } = life;
    return andThen(
      dialog.transferDataToWindow(),
      () => void (run?.aborted || this.transfer.markClean()),
    );
  }

  contentChanged(): void {
    this.#isolateRadios();
    this.validation.messages.follow(this.transfer.sync());
  }

  fill(values: Data): void {
    this.validation.messages.batch(() => this.transfer.fill(values));
  }

  hostUpdated(): void {
    this.#setLocked(this.#host.commands.busy && !this.#validating);
  }

  hostDisconnected(): void {
    // Unless it is only being moved.
    queueMicrotask(() => this.#host.dialog.isConnected || this.#radioForm?.remove());
  }

  /** Calls the element's `validate()` for a part of the fields. */
  validate(scope: Scope): Outcome {
    const { validation } = this;
    this.#validating = validation.scope = scope;
    // A read-only field would be let off its constraints.
    this.#setLocked(false);
    validation.messages.show([]);
    const outcome = attempt(
      () => this.#host.dialog.validate(),
      (error) => {
        this.#endValidation(scope);
        throw error;
      },
    );
    return andThen(outcome, (passed) => (this.#endValidation(scope), passed));
  }

  #endValidation(scope?: Scope): void {
    if (this.#validating !== scope) return;
    this.#validating = undefined;
    this.validation.scope = {};
  }

  #setLocked(locked: boolean): void {
    if (locked) {
      this.#unlock ??= lockFields(this.#host.frame, this.transfer.fields);
    } else {
      this.#unlock?.();
      this.#unlock = undefined;
    }
  }

  /** The form stays outside the dialog, where no selector or framework meets it. */
  #isolateRadios(): void {
    const { dialog, frame } = this.#host;
    const root = dialog.getRootNode();
    const loose = looseRadios(contentsOf(frame)).filter((radio) => radio.getRootNode() === root);
    if (!loose.length) return;
    const form = (this.#radioForm ??= makeRadioForm());
    ((root as Document).head ?? root).append(form);
    for (const radio of loose) radio.setAttribute('form', form.id);
  }
}
