import type { Attempt, Context } from '../../core/index.js';
import type { Control } from '../../dom/controls.js';
import { sentByHtmx } from '../../dom/htmx.js';
import { listen } from '../../dom/listen.js';
import { closest, matches } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { isSearch, isSubmitter } from '../buttons/index.js';
import { formsIn } from '../dialog-forms/index.js';
import { nameForUser } from './fields.js';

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

/** Lets OK send a form, to a server or to its `submit` listeners: the one that `form` names, or one of htmx's. */
export class Sending {
  readonly #context: Context<{ form: string | boolean | null }>;
  readonly #isLoaded: (form: HTMLFormElement) => boolean;
  #submitted = new WeakSet<EventTarget>();
  #warned = false;

  constructor(
    context: Context<{ form: string | boolean | null }>,
    isLoaded: (form: HTMLFormElement) => boolean,
  ) {
    this.#context = context;
    this.#isLoaded = isLoaded;
  }

  /** The form that an attempt is to send, beside those that it has `submitted` already. */
  formFor(
    { ends, button, reason }: Attempt,
    submitted: HTMLFormElement[],
  ): HTMLFormElement | undefined {
    const isSentAnyway = submitted.length > 0 || (!!button && sentByHtmx(button));
    // Esc presses OK in a dialog that has no Cancel, and must not send a form for that.
    const isPressed = ends && reason === 'button';
    return this.#named ?? (isPressed && !isSentAnyway ? this.#ofHtmx : undefined);
  }

  /**
   * The form that htmx sends for OK. In the program's own content, a form with its own button, such
   * as a comment box, does not count.
   */
  get #ofHtmx(): HTMLFormElement | undefined {
    return this.#inside.find((form) => {
      if (isSearch(form) || !sentByHtmx(form)) return false;
      return this.#isLoaded(form) || !ownButtonOf(form);
    });
  }

  get #named(): HTMLFormElement | undefined {
    const { element: dialog } = this.#context;
    const id = dialog.form;
    if (id === null || id === false) return;
    // JSX gives `true` for a bare attribute.
    const form =
      id === true || !id
        ? (this.#inside.find((each) => !isSearch(each)) ?? closest(dialog, 'form'))
        : (dialog.getRootNode() as Partial<Document>).getElementById?.(id);
    if (form instanceof HTMLFormElement) return form;
    warnOnce(dialog, 'form', id, FORM);
  }

  get #inside(): HTMLFormElement[] {
    return formsIn(this.#context.frame).filter((form) => !matches(form, '[data-wx-radios]'));
  }

  attach(run: AbortSignal): void {
    this.#submitted = new WeakSet();
    listen(
      this.#context.frame,
      run,
      { submit: ({ target }) => this.#submitted.add(target!) },
      true,
    );
  }

  /**
   * Sends the attempt's form. Returns whether the dialog may end, which it may if the form has gone
   * to its server or there is none.
   */
  send(attempt: Attempt, submitted: HTMLFormElement[]): boolean {
    const { ends, button } = attempt;
    const form = this.formFor(attempt, submitted);
    if (!ends || submitted.includes(form!)) return true;
    if (!form)
      return submitted.some((each) => matches(each, '[method=post]')) || this.#warnOfUnsent();

    const submitter = button && isSubmitter(button) && button.form === form ? button : undefined;
    // htmx learns of a button's name and address from its click. A disabled button sends nothing.
    const ownButton = !submitter && form !== this.#named && ownButtonOf(form);
    if (ownButton) {
      ownButton.click();
      return false;
    }

    let submit: Event | undefined;
    let refused: Control | undefined;
    const heard = new AbortController();
    listen(
      form.getRootNode(),
      heard.signal,
      {
        submit(event) {
          submit = event;
        },
        invalid({ target }) {
          refused ??= target as Control;
        },
      },
      true,
    );
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    heard.abort();
    // A field outside the dialog is inert, so the browser cannot show its message.
    if (refused)
      this.#context.setError(
        `${nameForUser({ name: refused.name, controls: [refused] })}: ${refused.validationMessage}`,
      );
    return submit?.defaultPrevented === false;
  }

  #warnOfUnsent(): true {
    const { element: dialog } = this.#context;
    if (
      !this.#warned &&
      this.#inside.some(
        (form) =>
          (matches(form, '[method=post]') || sentByHtmx(form)) && !this.#submitted.has(form),
      )
    ) {
      this.#warned = true;
      console.warn(
        'wx-dialog: OK has not sent the method="post" form inside; add the attribute "form" to send it',
        dialog,
      );
    }
    return true;
  }
}
