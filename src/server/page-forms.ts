// Makes the forms of a server's page the dialog's own, so that a save goes through every step.

import { confirmNow } from '../confirm/questions.js';
import { ID_CANCEL, parseId, type Attempt, type Context } from '../core/index.js';
import { asDefaultAction, listen, onAbort, swallow } from '../dom/listen.js';
import { overrideMember } from '../dom/override.js';
import { matches, targetOf } from '../dom/tree.js';
import { buttons, isSubmitter, type Button, type SpecialIds } from '../extensions/buttons/index.js';
import { dialogForms, ownSubmits } from '../extensions/dialog-forms/index.js';
import { forms } from '../extensions/forms/index.js';
import { settingOf, type Submitter } from './form-data.js';
import { controlsOf, fieldsOf, hasFile, typedIn } from './fields.js';
import { formsIn, SAVING_FORM } from './form-identity.js';
import { SubmitGuards } from './submit-guards.js';
import { ifMayDiscard } from './page-links.js';
import type { Page } from './reply.js';
import type { Visit } from './visit.js';

/** The ways out that press OK in a dialog which has no Cancel. */
const LEAVING = ['escape', 'close', 'backdrop'];

export class PageForms {
  readonly #context: Context<SpecialIds>;
  readonly #visit: () => Visit | undefined;
  readonly #mayHaveSaved: () => boolean;
  readonly #guards = new SubmitGuards();
  /** The saving form in which the user has last been. */
  #lastUsed?: HTMLFormElement;
  /** The main form is cached, because each of a long page's buttons is compared with it. */
  #main?: { form?: HTMLFormElement };
  /** Whether the dialog's own OK is clicking the page's button. */
  #isPassingOn = false;

  constructor(
    context: Context<SpecialIds>,
    visit: () => Visit | undefined,
    mayHaveSaved: () => boolean,
  ) {
    this.#context = context;
    this.#visit = visit;
    this.#mayHaveSaved = mayHaveSaved;
    context.get(buttons).addRecogniser((element, id) => this.#asButton(element, id));
    context.get(dialogForms).addForm(() => {
      // An iframe's form is checked by the browser, once its button has been clicked.
      const form = this.#mainForm();
      return form?.ownerDocument === document ? form : undefined;
    });
    context.on('content', () => {
      this.#main = undefined;
    });
    context.addStep('validate', (attempt) => this.#passOn(attempt));
    const posts = ({ form, button }: Attempt): boolean =>
      !!form && this.#methodOf(form, button as Submitter) === 'post';
    context.addStep('confirm', (attempt) => !posts(attempt) || this.#mayLoseOthers(attempt));
    context.addStep('send', (attempt) => {
      if (!posts(attempt)) return;
      attempt.onSettled(() => this.#guards.release());
      return visit()!.save(attempt.form!, attempt.button as Submitter, attempt);
    });
  }

  /** Listens to the forms of a page that has been put in place. */
  attach({ iframe }: Page, signal: AbortSignal): void {
    const target = iframe?.contentWindow ?? this.#context.frame;
    this.#main = undefined;
    this.#lastUsed = undefined;
    listen(
      target,
      signal,
      {
        submit: (event) => this.#onSubmit(event, signal),
        click: (event) => this.#guards.noteClick(event),
        focusin: (event) => this.#noteForm(event),
        input: (event) => this.#noteForm(event),
      },
      true,
    );
    if (!iframe) listen(target, signal, { click: (event) => this.#onClick(event, signal) }, true);

    // `form.submit()` fires no event that could be heard.
    const submit = (form: HTMLFormElement): void => {
      if (this.#methodOf(form)) this.#send(form, undefined, { submitted: true, noValidate: true });
      else HTMLFormElement.prototype.submit.call(form);
    };
    if (iframe) {
      const { prototype } = (iframe.contentWindow as typeof window).HTMLFormElement;
      prototype.submit = function () {
        submit(this);
      };
    } else {
      for (const form of this.#visit()!.shown!.content.querySelectorAll('form')) {
        // A field named "submit" is an own property too, and hides the method anyway.
        if (Object.hasOwn(form, 'submit')) continue;
        onAbort(
          signal,
          overrideMember(form, 'submit', () => submit(form)),
        );
      }
    }
  }

  /** A form for another window, or one that only closes a dialog, is not ours to send. */
  #methodOf(form: HTMLFormElement, submitter?: Submitter): 'get' | 'post' | undefined {
    const method = settingOf(form, submitter, 'method').toLowerCase();
    if (!this.#visit()?.display.holds(form)) return;
    if (method === 'dialog' || !/^(_self)?$/.test(settingOf(form, submitter, 'target'))) return;
    return method === 'post' ? method : 'get';
  }

  /** The reply to one form replaces the whole page, with whatever the user has typed into its other forms. */
  #mayLoseOthers({ form, signal }: Attempt): true | Promise<boolean> {
    const { element: dialog } = this.#context;
    const others = formsIn(this.#visit()!.shown!.root)
      .filter((each) => each !== form && matches(each, SAVING_FORM))
      .filter((each) => !this.#guards.isDoneWith(each))
      .flatMap(fieldsOf);
    const isEdited = typedIn(others).length > 0 || others.some(hasFile);
    if (!isEdited || dialog.hasAttribute('no-confirm-discard')) return true;
    return confirmNow(dialog.label('discardChanges'), {
      okLabel: dialog.label('discard'),
      cancelLabel: dialog.label('keepEditing'),
      destructive: true,
      signal,
    });
  }

  #noteForm(event: Event): void {
    const { form } = targetOf(event) as HTMLInputElement;
    if (!form || form === this.#lastUsed || !matches(form, SAVING_FORM)) return;
    if (!fieldsOf(form).length) return;
    this.#lastUsed = form;
    this.#main = undefined;
  }

  /** The form that the dialog's OK sends. If there are several, a form with no fields, such as Delete, is passed over. */
  #mainForm(): HTMLFormElement | undefined {
    const visit = this.#visit();
    if (!visit?.shown) return;
    if (!this.#main || this.#main.form?.isConnected === false) {
      const { content } = visit.shown;
      const saving = [content, ...content.querySelectorAll(SAVING_FORM)].filter(
        (each) => matches(each, SAVING_FORM) && visit.display.holds(each),
      ) as HTMLFormElement[];
      const form =
        saving.find((each) => each === this.#lastUsed) ??
        saving.find((each) => fieldsOf(each).length > 0) ??
        (saving.length === 1 ? saving[0] : undefined);
      this.#main = { form };
    }
    return this.#main.form;
  }

  /** Whether an element submits its form, rather than being some other button of the dialog, such as Cancel. */
  #isSaver(element: HTMLElement): element is HTMLButtonElement {
    const { wxId } = element.dataset ?? {};
    return (
      isSubmitter(element) &&
      (wxId === undefined || parseId(wxId) === this.#context.element.affirmativeId)
    );
  }

  #firstButtonOf(form: HTMLFormElement): Submitter {
    // The list of a form's controls leaves out image buttons.
    return [...controlsOf(form), ...form.querySelectorAll<HTMLElement>('input[type=image]')].find(
      (each) => this.#isSaver(each),
    ) as Submitter;
  }

  /** The main form's buttons count as the affirmative one. An iframe stands for the first of them. */
  #asButton(element: HTMLElement, id: number): Button | undefined {
    const page = this.#visit()?.shown?.page;
    if (!page || !(element === page.iframe || isSubmitter(element))) return;
    const form = this.#mainForm();
    const button = form && element === page.iframe ? this.#firstButtonOf(form) : element;
    if (!button || !this.#isSaver(button) || button.form !== form) return;
    if (this.#methodOf(form, button) !== 'post') return;
    return { element: button, id, sends: true };
  }

  /**
   * The dialog's own OK does what a click on the page's button does, with its checks and its question.
   * It never ends the dialog over a form that has not been sent, or a page that has not come.
   */
  #passOn({ form: sentForm, button, ends, reason, onSettled }: Attempt): boolean {
    const visit = this.#visit();
    if (!visit || sentForm || !ends) return true;
    const pressed =
      button && isSubmitter(button) && visit.display.holds(button) ? button : undefined;
    const form = pressed?.form ?? this.#mainForm();
    if (form && matches(form, '[method=dialog]')) return true;
    const isDone = visit.shown && !form;
    // After a save that the server has not confirmed, OK only leaves.
    if (isDone && !this.#mayHaveSaved()) return true;
    const leave = (): void => void this.#context.attempt(ID_CANCEL, 'decline', { reason });
    onSettled(() => {
      if (LEAVING.includes(reason)) leave();
      // Unlike Cancel, OK is no choice to give up a form that is kept.
      else if (isDone) ifMayDiscard(this.#context, leave);
      else if (form) this.#click(form, pressed ?? this.#firstButtonOf(form));
      else visit.offer?.act();
    });
    return false;
  }

  #click(form: HTMLFormElement, submitter: Submitter): void {
    this.#isPassingOn = true;
    if (submitter) submitter.click();
    else HTMLFormElement.prototype.requestSubmit.call(form);
    this.#isPassingOn = false;
  }

  #send(form: HTMLFormElement, submitter: Submitter, how: Partial<Button>): void {
    const context = this.#context;
    const id = context.element.affirmativeId;
    if (this.#methodOf(form, submitter) === 'get') {
      context.find(forms)?.markClean(form);
      ifMayDiscard(context, () => this.#visit()!.search(form, submitter));
    } else if (this.#isPassingOn) {
      // The press of OK has already called the button's listeners and handlers.
      void context.attempt(id, 'accept', { ...how, form, button: submitter, reason: 'button' });
    } else {
      void context.get(buttons).press({ ...how, form, element: submitter, id, sends: true });
    }
  }

  /** The dialog checks the form itself, so that its validators run and its messages show at the fields. */
  #onClick(event: Event, signal: AbortSignal): void {
    const submitter = (event.composedPath() as HTMLElement[]).find((each) => this.#isSaver(each));
    if (!submitter || this.#methodOf(submitter.form!, submitter) !== 'post') return;
    asDefaultAction(event, signal, () => {
      event.preventDefault();
      this.#send(submitter.form!, submitter, { noValidate: submitter.formNoValidate });
    });
  }

  #onSubmit(event: SubmitEvent, signal: AbortSignal): void {
    const form = event.target as HTMLFormElement;
    const submitter = (event.submitter ?? undefined) as Submitter;
    if (!this.#methodOf(form, submitter) || ownSubmits.has(event)) return;
    if (this.#context.element.isBusy()) return swallow(event);
    this.#guards.ifAllowed(event, signal, () => {
      event.preventDefault();
      this.#send(form, submitter, { submitted: true, noValidate: submitter?.formNoValidate });
    });
  }
}
