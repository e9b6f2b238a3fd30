import {
  contentsOf,
  type Attempt,
  type Context,
  type Outcome,
  type StepName,
} from '../../core/index.js';
import { isIgnored } from '../../dom/controls.js';
import type { Data } from '../../dom/data-path.js';
import { onAbort } from '../../dom/listen.js';
import { andThen, catching } from '../../dom/maybe-async.js';
import { looseRadios, makeRadioForm } from '../../dom/radio-groups.js';
import { dialogForms } from '../dialog-forms/index.js';
import { requests } from '../requests/index.js';
import { lockFields } from './lock.js';
import { Sending } from './sending.js';
import { Transfer } from './transfer.js';
import { Validation, type Scope } from './validation.js';

type FormsContext = Context<{
  form: string | boolean | null;
  usesField(control: Element): boolean;
  validate(): Outcome;
  transferDataToWindow(): Outcome;
  transferDataFromWindow(): Outcome;
}>;

/** Adds `data` and validation to a run, through the element's overridable methods. */
export class Forms {
  readonly transfer: Transfer;
  readonly validation: Validation;
  readonly #sending: Sending;
  readonly #context: FormsContext;
  #radioForm?: HTMLFormElement;
  /** Set while validators are at work. The user may go on typing meanwhile. */
  #validating?: Scope;
  #unlock?: () => void;

  constructor(context: FormsContext) {
    const { element: dialog } = context;
    const { formsOf, takeOverValidation } = context.get(dialogForms);
    const transfer = (this.transfer = new Transfer(context));
    const { messages } = (this.validation = new Validation(context, transfer));
    this.#context = context;
    this.#sending = new Sending(context);
    takeOverValidation();

    context.onRun((run) => this.#begin(run));
    context.on('init', () => this.#load());
    context.on('update', () => this.#setLocked(dialog.isBusy() && !this.#validating));
    context.on('content', () => {
      this.#isolateRadios();
      messages.follow(transfer.sync());
    });
    dialog.addController({
      // Unless it is only being moved.
      hostDisconnected: () => queueMicrotask(() => dialog.isConnected || this.#radioForm?.remove()),
    });

    // These run the app's validators and setters, whose failure is for the user to see and no fault of ours.
    const addStep = (name: StepName, step: (attempt: Attempt) => Outcome): void =>
      context.addStep(name, (attempt) => context.whileBusy(() => step(attempt)));
    addStep('validate', (attempt) => {
      const scope = {
        forms: formsOf(attempt).concat(this.#sending.form ? [this.#sending.form] : []),
      };
      attempt.onSettled(() => this.#endValidation(scope));
      return this.validate(scope);
    });
    addStep('transfer', ({ onSettled }) => {
      const { seal, settle } = transfer.beginAttempt();
      onSettled(settle);
      return andThen(dialog.transferDataFromWindow(), (outcome) => (seal(), outcome));
    });
    // A listener that has shown a message has refused the save.
    addStep('ask', () => !messages.any);
    addStep('send', (attempt) => !messages.any && this.#sending.send(attempt, formsOf(attempt)));
  }

  isDirty(): boolean {
    return !!this.#context.find(requests)?.isRefused() || this.transfer.isDirty();
  }

  fill(values: Data): void {
    this.validation.messages.batch(() => this.transfer.fill(values));
  }

  /** Calls the element's `validate()` for a part of the fields. */
  validate(scope: Scope): Outcome {
    const { validation } = this;
    this.#validating = validation.scope = scope;
    // A read-only field would be let off its constraints.
    this.#setLocked(false);
    validation.messages.show([]);
    const outcome = catching(
      () => this.#context.element.validate(),
      (error) => {
        this.#endValidation(scope);
        throw error;
      },
    );
    return andThen(outcome, (passed) => (this.#endValidation(scope), passed));
  }

  #begin(run: AbortSignal): void {
    this.#isolateRadios();
    this.transfer.attach(run);
    this.validation.messages.attach(run);
    this.#sending.attach(run);
    onAbort(run, () => {
      this.#setLocked(false);
      this.#endValidation(this.#validating);
    });
  }

  #load(): void {
    const { element: dialog, run, whileBusy, refuse } = this.#context;
    try {
      const loading = andThen(
        dialog.transferDataToWindow(),
        () => void (run?.aborted || this.transfer.markLoaded()),
      );
      void whileBusy(() => loading, true);
    } catch (error) {
      refuse(error);
    }
  }

  #endValidation(scope?: Scope): void {
    if (this.#validating !== scope) return;
    this.#validating = undefined;
    this.validation.scope = {};
  }

  #setLocked(locked: boolean): void {
    if (locked) {
      this.#unlock ??= lockFields(this.#context.frame, this.transfer.fields);
    } else {
      this.#unlock?.();
      this.#unlock = undefined;
    }
  }

  /** The form stays outside the dialog, where no selector or framework meets it. */
  #isolateRadios(): void {
    const { element: dialog, frame } = this.#context;
    const root = dialog.getRootNode();
    const loose = looseRadios(contentsOf(frame)).filter(
      (radio) => radio.getRootNode() === root && !isIgnored(radio),
    );
    if (!loose.length) return;
    const form = (this.#radioForm ??= makeRadioForm());
    ((root as Document).head ?? root).append(form);
    for (const radio of loose) radio.setAttribute('form', form.id);
  }
}

/** What the members need of the extension, which lists them. */
export const FORMS = {
  name: 'forms',
  create: (context: FormsContext): Forms => new Forms(context),
};
