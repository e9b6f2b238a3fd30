import {
  contentsOf,
  windowOf,
  type Attempt,
  type Context,
  type Outcome,
  type StepName,
} from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { isIgnored } from '../../dom/controls.js';
import type { Data } from '../../dom/objects.js';
import { badArgument, messageOf } from '../../dom/errors.js';
import {
  afterListeners,
  listenToAll,
  onAbort,
  oncePerFrame,
  onMutation,
} from '../../dom/listen.js';
import { andThen, catching, reporting } from '../../dom/maybe-async.js';
import { looseRadios, makeRadioForm } from '../../dom/radio-groups.js';
import { matches } from '../../dom/tree.js';
import type { confirmResend } from '../confirm-resend/index.js';
import { dialogForms } from '../dialog-forms/index.js';
import type { requests } from '../requests/index.js';
import { nameForUser, type Field } from './fields.js';
import { save, type Saver } from './saving.js';
import { listenForSwaps } from './swaps.js';
import { CONFIRM_DISCARD, Transfer } from './transfer.js';
import { watchUnreadControls } from './unread-controls.js';
import { Validation, type Scope } from './validation.js';

type FormsContext = Context<{
  reset(): void;
  usesField(control: Element): boolean;
  validate(): Outcome;
  transferDataToWindow(): Outcome;
  transferDataFromWindow(): Outcome;
}>;

const RESEND = extensionNamed<typeof confirmResend>('confirmResend');
const REQUESTS = extensionNamed<typeof requests>('requests');

/** Calls `notice` for each `input` and `change` under `root`, once the page's own listeners have had it. */
function onEdit(root: Element, signal: AbortSignal, notice: (event: Event) => void): void {
  listenToAll(root, signal, ['input', 'change'], (event) =>
    afterListeners(event, signal, () => notice(event)),
  );
}

/**
 * Calls `notice` when a widget that fires no `input` may have changed. Its popup may be anywhere in the
 * page, and its framework may take until the next frame to tell the new value.
 */
function onPossibleEdit(signal: AbortSignal, notice: () => void): void {
  const soon = oncePerFrame(() => signal.aborted || notice());
  listenToAll(window, signal, ['click', 'pointerup', 'keyup', 'input', 'change', 'reset'], soon);
}

/** Adds `data`, validation and saving to a run, through the element's overridable methods. */
export class Forms {
  readonly transfer: Transfer;
  readonly validation: Validation;
  /** The outcome of the saver's latest call. It settles even if the dialog has ended meanwhile. */
  latestSave?: { outcome: Outcome };
  readonly #context: FormsContext;
  readonly #subscribers = new Set<() => void>();
  readonly #awaitedTags = new Set<string>();
  #isNotifying = false;
  #saver: Saver | null = null;
  #radioForm?: HTMLFormElement;
  #findUnreadWidget?: (formsToSubmit: Element[]) => Field | undefined;

  constructor(context: FormsContext) {
    const { element: dialog } = context;
    const notify = (): void => this.#notify();
    this.#context = context;
    this.transfer = new Transfer(context, notify);
    this.validation = new Validation(context, this.transfer, notify);
    context.get(dialogForms).takeOver({
      takesValues: () => this.hasSaver || this.transfer.data.isSupplied,
      isLoaded: (form) => !!this.transfer.loaded.ownerOf(form),
      isValidating: () => !!this.validation.scope,
      controls: () => this.transfer.fields.flatMap(({ controls }) => controls),
    });
    context.find(REQUESTS)?.onSent((form) => this.transfer.accept(form));
    listenForSwaps();

    context.onRun((run) => this.#begin(run));
    context.on('init', () => this.#load());
    context.on('update', notify);
    context.on('content', () => {
      this.#isolateRadios();
      this.#followContent();
      this.#awaitDefinitions();
    });
    dialog.addController({
      // A dialog that is only being moved is connected again by the next microtask.
      hostDisconnected: () => queueMicrotask(() => dialog.isConnected || this.#radioForm?.remove()),
    });
    this.#addSteps();
  }

  get hasSaver(): boolean {
    return !!this.#saver;
  }

  isDirty(): boolean {
    return !!this.#context.find(REQUESTS)?.isRefused() || this.transfer.isDirty();
  }

  setData(data: Data | null | undefined): void {
    const { element: dialog } = this.#context;
    const { transfer } = this;
    const discarding = this.#context.find(CONFIRM_DISCARD);
    if (!transfer.data.isAnotherRecord(data) || !dialog.isShown()) {
      transfer.setData(data);
      return discarding?.restoreDraft();
    }
    // Beside a window, the user can pick another record at any time. The outcome of a save must not
    // pass for that record's. In a modal dialog, it is the save itself that brings a new id.
    if (!dialog.isModal()) this.#context.giveUp();
    if (data !== transfer.data.object) discarding?.setEditsAside();
    // The edits go first, so that no listener finds them beside the other record's id.
    transfer.dropEdits();
    transfer.setData(data);
    dialog.reset();
    discarding?.restoreDraft();
  }

  fill(values: Data): void {
    this.#context.find(CONFIRM_DISCARD)?.noteEntering();
    this.validation.messages.batch(() => this.transfer.fill(values));
  }

  reset(): void {
    this.validation.messages.show([]);
    this.#context.find(REQUESTS)?.forgetRefusal();
    this.transfer.dropEdits();
    this.#context.find(CONFIRM_DISCARD)?.markClean();
    if (this.#context.run) this.#load();
  }

  setSaver(saver: Saver | null): void {
    if (saver !== null && typeof saver !== 'function')
      throw badArgument('saver', saver, 'a function or null');
    this.#saver = saver;
  }

  /** Calls `listener` whenever `values`, `isDirty()`, `errors` or `isBusy()` may have changed. Returns the undo. */
  subscribe(listener: () => void): () => void {
    this.#subscribers.add(listener);
    return () => this.#subscribers.delete(listener);
  }

  /** Counts the fields of a server's page in an iframe as the dialog's, until `signal` aborts. */
  addPage(page: Element, signal: AbortSignal): void {
    const follow = (): void => this.#followContent();
    this.transfer.loaded.addPage(page, signal);
    onMutation([page], { subtree: true, childList: true }, signal, follow);
    onEdit(page, signal, (event) => this.#afterEdit(event));
    follow();
  }

  /** Says that what the loaded fields show now is no edit: those of `form`, or all of them. */
  markClean(form?: HTMLFormElement): void {
    this.transfer.sync();
    this.transfer.loaded.accept(form);
    this.#context.find(CONFIRM_DISCARD)?.markClean(form);
    this.#notify();
  }

  /** Calls the element's `validate()` for a part of the fields. */
  validate(scope: Scope): Outcome {
    const { validation } = this;
    validation.scope = scope;
    // The fields are unlocked first, because the browser does not check the constraints of a
    // read-only field.
    this.#context.get(dialogForms).updateLock();
    validation.messages.show([]);
    const outcome = catching(
      () => this.#context.element.validate(),
      (error) => {
        this.#endValidation(scope);
        throw error;
      },
    );
    return andThen(outcome, (passed) => {
      this.#endValidation(scope);
      return passed;
    });
  }

  #addSteps(): void {
    const context = this.#context;
    const { transfer, validation } = this;
    const { messages } = validation;
    const { formsOf, sending } = context.get(dialogForms);
    // These steps run the app's validators and setters. Their failure is shown to the user, and is
    // not reported as a fault.
    const addStep = (name: StepName, step: (attempt: Attempt) => Outcome): void =>
      context.addStep(name, (attempt) =>
        catching(
          () => step(attempt),
          (error) => {
            if (!attempt.signal.aborted)
              context.setError(messageOf(error) || context.element.label('failed'));
            return false;
          },
        ),
      );
    const markUnknown = (): unknown => context.find(RESEND)?.markUnknown();
    const chooseForms = (attempt: Attempt): HTMLFormElement[] => {
      const submitted = formsOf(attempt);
      const forms = submitted.concat(sending.formFor(attempt, submitted) ?? []);
      transfer.loaded.sending = forms;
      attempt.onSettled(() => {
        transfer.loaded.sending = [];
      });
      return forms;
    };
    const refuseUnread = (formsToSubmit: Element[]): void => {
      const unread = this.#findUnreadWidget?.(formsToSubmit);
      if (unread) throw new Error(`${nameForUser(unread)}: ${context.element.label('unreadable')}`);
    };

    addStep('validate', (attempt) => {
      const scope = { forms: chooseForms(attempt) };
      refuseUnread(scope.forms);
      attempt.onSettled(() => this.#endValidation(scope));
      return this.validate(scope);
    });
    addStep('transfer', (attempt) => {
      if (attempt.noValidate) chooseForms(attempt);
      // By now, only a form that OK sends is yet to be submitted, and a saver runs before that.
      else refuseUnread(this.#saver ? [] : transfer.loaded.sending.slice(formsOf(attempt).length));
      const { seal, settle } = transfer.beginAttempt();
      attempt.onSettled(settle);
      return andThen(context.element.transferDataFromWindow(), (outcome) => {
        seal();
        return outcome;
      });
    });
    // A listener that has shown a message has refused the save.
    addStep('ask', () => !messages.any);
    addStep('send', (attempt) => {
      if (messages.any) return false;
      if (!this.#saver) return true;
      const outcome = save(context, this.#saver, attempt, validation, markUnknown);
      this.latestSave = { outcome };
      return outcome;
    });
    addStep('send', (attempt) => sending.send(attempt, formsOf(attempt)));
  }

  #begin(run: AbortSignal): void {
    const { frame } = this.#context;
    const { transfer } = this;
    const { messages } = this.validation;
    this.#isolateRadios();
    transfer.attach(run);
    this.#findUnreadWidget = watchUnreadControls(frame, run, transfer);
    this.#awaitDefinitions();
    onEdit(frame, run, (event) => {
      if (windowOf(event) === frame) this.#afterEdit(event);
    });
    onPossibleEdit(run, () => {
      messages.followBindings();
      this.#notify();
    });
    onAbort(run, () => {
      messages.show([]);
      this.validation.scope = undefined;
    });
  }

  #load(): void {
    const { element: dialog, run, whileBusy, refuse } = this.#context;
    try {
      const loading = andThen(dialog.transferDataToWindow(), () => {
        if (!run?.aborted) this.transfer.markLoaded();
      });
      void whileBusy(() => loading, true);
    } catch (error) {
      // Only a run that is still beginning can be refused.
      if (dialog.isShown()) throw error;
      refuse(error);
    }
  }

  #afterEdit(event: Event): void {
    this.validation.messages.afterEdit(event.type === 'input');
    this.#notify();
  }

  #followContent(): void {
    this.validation.messages.follow(this.transfer.sync());
    this.#notify();
  }

  /** A custom element becomes a field when it is defined, which no observer tells of. */
  #awaitDefinitions(): void {
    const { frame } = this.#context;
    for (const { localName } of contentsOf(frame).filter((each) =>
      matches(each, '[name]:not(:defined)'),
    )) {
      if (this.#awaitedTags.has(localName) || !localName.includes('-')) continue;
      this.#awaitedTags.add(localName);
      void customElements
        .whenDefined(localName)
        .then(() => this.#context.run && this.#followContent());
    }
  }

  #notify(): void {
    if (this.#isNotifying || !this.#subscribers.size) return;
    this.#isNotifying = true;
    queueMicrotask(() => {
      this.#isNotifying = false;
      for (const listener of [...this.#subscribers]) reporting(listener);
    });
  }

  #endValidation(scope: Scope): void {
    if (this.validation.scope === scope) this.validation.scope = undefined;
  }

  /** The form stays outside the dialog, where no selector or framework meets it. */
  #isolateRadios(): void {
    const { element: dialog, frame } = this.#context;
    const root = dialog.getRootNode();
    const loose = looseRadios(contentsOf(frame)).filter(
      (radio) => radio.getRootNode() === root && !isIgnored(radio),
    );
    if (!loose.length) return;
    this.#radioForm ??= makeRadioForm();
    ((root as Document).head ?? root).append(this.#radioForm);
    for (const radio of loose) radio.setAttribute('form', this.#radioForm.id);
  }
}

/**
 * The members look the extension up by this name. They cannot use the extension itself, because it
 * lists them.
 */
export const FORMS = {
  name: 'forms',
  create: (context: FormsContext): Forms => new Forms(context),
};
