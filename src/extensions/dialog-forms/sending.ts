import { ID_CANCEL, type Attempt, type Context } from '../../core/index.js';
import { labelOfControls, validationMessageOf, type Control } from '../../dom/controls.js';
import { badArgument } from '../../dom/errors.js';
import { asksForHtmx, sentByHtmx } from '../../dom/htmx.js';
import { asDefaultAction, listen } from '../../dom/listen.js';
import { formOf } from '../../dom/radio-groups.js';
import { closest, matches } from '../../dom/tree.js';
import { isSearch, isSubmitter } from '../buttons/index.js';
import { formsIn, posts } from './forms.js';

const FORM = 'the id of a form, or nothing for the form inside or around the dialog';

/**
 * Returns the submit button that Enter would press in a bare form. The dialog's own buttons do not
 * count.
 */
const ownButtonOf = (form: HTMLFormElement): HTMLButtonElement | undefined =>
  [...(form.getRootNode() as ParentNode).querySelectorAll('button,input[type=submit]')].find(
    (each): each is HTMLButtonElement =>
      isSubmitter(each) && each.form === form && !each.hasAttribute('data-wx-id'),
  );

type SendingContext = Context<{ form: string | boolean | null }>;

/** What the extension that owns the dialog's fields knows of them. */
export interface FieldOwner {
  /** Whether the program gets the values from the dialog, through `data` or a saver. */
  takesValues(): boolean;
  /** Whether a server has rendered the form. */
  isLoaded(form: HTMLFormElement): boolean;
  /** Whether validators are at work. The user may go on typing meanwhile. */
  isValidating(): boolean;
  controls(): Element[];
}

/** Lets OK send a form, to a server or to its `submit` listeners: the one that `form` names, or one that posts. */
export class Sending {
  owner?: FieldOwner;
  readonly #context: SendingContext;
  /** Whether the last thing that happened to a form was an edit, or a submission that OK did not make. */
  #lastEvents = new WeakMap<EventTarget, 'input' | 'submit'>();
  #isSending = false;
  /** Whether any form has been submitted in this run. */
  #hasSent = false;

  constructor(context: SendingContext) {
    this.#context = context;
    context.onRun((run) => {
      this.#lastEvents = new WeakMap();
      this.#hasSent = false;
      const input = ({ target }: Event): void => {
        const form = formOf(target as Control);
        if (form) this.#lastEvents.set(form, 'input');
      };
      const submit = ({ target }: Event): void => {
        this.#hasSent = true;
        if (!this.#isSending) this.#lastEvents.set(target!, 'submit');
      };
      listen(context.frame, run, { input, submit }, true);
    });
  }

  /** The form that an attempt is to send, beside those that it has `submitted` already. */
  formFor({ ends, button }: Attempt, submitted: HTMLFormElement[]): HTMLFormElement | undefined {
    const isSentAnyway = submitted.length > 0 || (!!button && sentByHtmx(button));
    return this.named ?? (ends && !isSentAnyway ? this.#posting : undefined);
  }

  /** Stops an attempt that would end the dialog as if a form had been sent. */
  check(attempt: Attempt, submitted: HTMLFormElement[]): boolean {
    const { element: dialog, setError } = this.#context;
    const { ends, reason } = attempt;
    const form = this.formFor(attempt, submitted);
    if (dialog.form !== null && dialog.form !== false) {
      // A reply may have replaced the form with a word of thanks.
      if (form || !ends || this.#hasSent) return true;
      setError(badArgument('form', dialog.form, FORM).message);
      return false;
    }
    if (!form || reason === 'button') return true;
    // Esc presses OK in a dialog that has no Cancel, and must not send a form for that.
    void this.#context.attempt(ID_CANCEL, 'decline', { reason });
    return false;
  }

  /**
   * Sends the attempt's form. Returns whether the dialog may end, which it may if the form has gone
   * to its server or there is none.
   */
  send(attempt: Attempt, submitted: HTMLFormElement[]): boolean {
    const { element: dialog, setError } = this.#context;
    const { ends, button } = attempt;
    const form = this.formFor(attempt, submitted);
    if (!ends || !form || submitted.includes(form)) return true;

    const submitter = button && isSubmitter(button) && button.form === form ? button : undefined;
    const ownButton = !submitter && form !== this.named && ownButtonOf(form);
    let submit: Event | undefined;
    let refused: Control | undefined;
    const heard = new AbortController();
    const holdBack = (event: Event): void => {
      event.preventDefault();
      setError(dialog.label('failed'));
    };
    const onSubmit = (event: Event): void => {
      submit = event;
      // If htmx has not taken its form, the browser would put the values into the page's address.
      if (asksForHtmx(form) && !posts(form))
        asDefaultAction(event, heard.signal, () => holdBack(event));
    };
    const invalid = ({ target }: Event): void => {
      refused ??= target as Control;
    };
    listen(form.getRootNode(), heard.signal, { submit: onSubmit, invalid }, true);
    this.#isSending = true;
    // htmx learns of a button's name and address from its click. A disabled button sends nothing.
    if (ownButton) ownButton.click();
    else HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    this.#isSending = false;
    heard.abort();
    // A field outside the dialog is inert, so the browser cannot show its message.
    if (refused)
      setError(`${labelOfControls([refused]) || refused.name}: ${validationMessageOf(refused)}`);
    return submit?.defaultPrevented === false;
  }

  /**
   * The form that OK sends unasked. A form with a button of its own may be there for another purpose,
   * such as deleting, so it counts only if OK would otherwise lose what was typed into it.
   */
  get #posting(): HTMLFormElement | undefined {
    const { owner } = this;
    const isUnsaved = (form: HTMLFormElement): boolean =>
      !owner?.takesValues() && this.#lastEvents.get(form) === 'input';
    const isMeantForOK = (form: HTMLFormElement): boolean =>
      sentByHtmx(form)
        ? !ownButtonOf(form) || !!owner?.isLoaded(form)
        : !ownButtonOf(form) && !owner?.takesValues() && this.#lastEvents.get(form) !== 'submit';
    // The extension for a server's pages sends their plain forms itself.
    const forms = this.#inside.filter(
      (form) =>
        sentByHtmx(form) ||
        ((posts(form) || asksForHtmx(form)) && !matches(form, '[data-wx-loaded] *')),
    );
    return forms.find(isUnsaved) ?? forms.find(isMeantForOK);
  }

  /** The form that the attribute `form` names. */
  get named(): HTMLFormElement | undefined {
    const { element: dialog } = this.#context;
    const id = dialog.form;
    if (id === null || id === false) return;
    // JSX gives `true` for a bare attribute.
    const form =
      id === true || !id
        ? (this.#inside[0] ?? closest(dialog, 'form'))
        : (dialog.getRootNode() as Partial<Document>).getElementById?.(id);
    return form instanceof HTMLFormElement ? form : undefined;
  }

  get #inside(): HTMLFormElement[] {
    return formsIn(this.#context.frame).filter(
      (form) => !matches(form, '[data-wx-radios]') && !isSearch(form),
    );
  }
}
