import {
  windowOf,
  type Attempt,
  type DialogCore,
  type Extension,
  type Mixin,
} from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { asDefaultAction, listen, onAbort, swallow } from '../../dom/listen.js';
import { overrideMember } from '../../dom/override.js';
import { isDisabled, matches, pathWithin } from '../../dom/tree.js';
import { accepts, buttons, commandOf, type Button, type SpecialIds } from '../buttons/index.js';
import {
  fireSubmit,
  formsIn,
  isDialogForm,
  ownSubmits,
  submitsDialog,
  submitterAsButton,
} from './forms.js';
import { awaitLateVetoes } from './late-vetoes.js';
import { lockWhileBusy } from './lock.js';
import { emptyPasswords } from './passwords.js';
import { ScriptedSends } from './scripted-sends.js';
import { Sending, type FieldOwner } from './sending.js';

export { ownSubmits } from './forms.js';
export { onWritingRequest } from './page-requests.js';
export { SentRequests } from './sent-requests.js';

/** What the `dialogForms` extension adds to a dialog. */
export declare class DialogFormMembers extends DialogCore {
  /**
   * The id of the form that OK and Enter submit. Without a value, it means the form inside or
   * around the dialog.
   * @attr form
   */
  form: string | boolean | null;
}

const dialogFormMembers: Mixin<DialogFormMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { form: null });
    }

    override onEnding(end: () => void): void {
      super.onEnding(() => this.extension(dialogForms).scriptedSends.leave(end));
    }
  };

export interface DialogForms {
  /** The forms that an attempt submits. */
  formsOf(attempt: Attempt): HTMLFormElement[];
  /** Adds a form that OK validates and fires `submit` on. The caller sends it. */
  addForm(find: () => HTMLFormElement | undefined): void;
  sending: Sending;
  /** @internal */
  scriptedSends: ScriptedSends;
  /** @internal */
  updateLock(): void;
  /**
   * Tells the extension that the caller checks the forms' constraints, so that the browser shows no
   * bubble, and that it calls `sending.send()` after its own save.
   */
  takeOver(owner: FieldOwner): void;
}

/**
 * Lets OK send a form that posts, locks the content during a save, and empties passwords after Cancel. It also makes a
 * `<form method="dialog">` end the dialog, which the browser does not do for a `<dialog>` in a shadow root.
 */
export const dialogForms: Extension<DialogForms, DialogFormMembers & SpecialIds> = {
  name: 'dialogForms',
  requires: [buttons],
  members: dialogFormMembers,
  labels: {
    signedOut: 'You are signed out. Sign in to go on; what you have typed is kept.',
  },
  create(context) {
    const { element: dialog } = context;
    const { asButton, addRecogniser, press } = context.get(buttons);
    const finders: (() => HTMLFormElement | undefined)[] = [];
    const sending = new Sending(context);
    const dialogFormsNow = (): HTMLFormElement[] => formsIn(context.frame).filter(isDialogForm);
    const formsOf = ({ form, ends }: Attempt): HTMLFormElement[] =>
      form ? [form] : ends ? [...dialogFormsNow(), ...finders.flatMap((find) => find() ?? [])] : [];

    function submit(submitter: HTMLElement | null, how: Omit<Button, 'id'>): void {
      const id = dialog.affirmativeId;
      const button = submitter ? asButton(submitter, id) : { id };
      if (button) void press({ ...button, ...how });
    }

    function onClick(event: Event): void {
      const submitter = pathWithin(event, context.frame).find(submitsDialog);
      if (!submitter || isDisabled(submitter) || windowOf(event) !== context.frame) return;
      asDefaultAction(event, context.run, () => {
        // The browser would validate in its own way, and then find no `<dialog>` to close.
        event.preventDefault();
        const form = submitter.form!;
        // An accepting button fires `submit` once its form is known to be valid.
        const submitsLater = accepts(commandOf(asButton(submitter, dialog.affirmativeId)!, dialog));
        if (submitsLater || dialog.isBusy() || fireSubmit(form, submitter))
          submit(submitter, { form });
      });
    }

    /**
     * Handles `requestSubmit()`, or Enter in a dialog without a default button. The browser has
     * checked the constraints already.
     */
    function onSubmit(event: SubmitEvent): void {
      const { submitter } = event;
      const form = event.target as HTMLFormElement;
      if (ownSubmits.has(event) || windowOf(event) !== context.frame) return;
      if (!(submitter ? submitsDialog(submitter) : isDialogForm(form))) return;
      if (dialog.isBusy()) return swallow(event);
      asDefaultAction(event, context.run, () => {
        event.preventDefault();
        submit(submitter, { form, submitted: true });
      });
    }

    /** Gives each form its own `submit()` for the run, because the native method fires no event. */
    function replaceSubmitMethods(): void {
      for (const form of dialogFormsNow()) {
        // A field named "submit" is an own property too, and hides the method anyway.
        if (Object.hasOwn(form, 'submit')) continue;
        const value = (): void =>
          isDialogForm(form)
            ? submit(null, { form, submitted: true, noValidate: true })
            : HTMLFormElement.prototype.submit.call(form);
        onAbort(context.run!, overrideMember(form, 'submit', value));
      }
    }

    addRecogniser(submitterAsButton);
    context.onRun((run) => {
      listen(context.frame, run, { click: onClick });
      listen(context.frame, run, { submit: onSubmit }, true);
      replaceSubmitMethods();
    });
    context.on('content', replaceSubmitMethods);
    emptyPasswords(context);
    context.addStep('validate', (attempt) => sending.check(attempt, formsOf(attempt)));
    context.addStep(
      'validate',
      (attempt) =>
        !!sending.owner ||
        formsOf(attempt).every(
          (form) =>
            matches(form, '[novalidate]') || HTMLFormElement.prototype.reportValidity.call(form),
        ),
    );
    context.addStep(
      'submit',
      (attempt) =>
        attempt.submitted ||
        formsOf(attempt).every((form) =>
          fireSubmit(form, (attempt.form && attempt.button) ?? null),
        ),
    );
    context.addStep('transfer', (attempt) => awaitLateVetoes(context, attempt));
    context.addStep(
      'send',
      (attempt) => !!sending.owner || sending.send(attempt, formsOf(attempt)),
    );
    return {
      sending,
      scriptedSends: new ScriptedSends(context, () => sending.named),
      updateLock: lockWhileBusy(context, sending),
      formsOf,
      addForm: (find) => finders.push(find),
      takeOver(owner) {
        sending.owner = owner;
      },
    };
  },
};
