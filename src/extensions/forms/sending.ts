import type { Attempt, Context } from '../../core/index.js';
import type { Control } from '../../dom/controls.js';
import { listen } from '../../dom/listen.js';
import { closest, matches } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { isSearch, isSubmitter } from '../buttons/index.js';
import { formsIn } from '../dialog-forms/index.js';
import { nameForUser } from './fields.js';

const FORM = 'the id of a form, or nothing for the form inside or around the dialog';

/** The `form` attribute: OK sends a form of the page's, to a server or to its `submit` listeners. */
export class Sending {
  readonly #context: Context<{ form: string | boolean | null }>;
  #submitted = new WeakSet<EventTarget>();
  #warned = false;

  constructor(context: Context<{ form: string | boolean | null }>) {
    this.#context = context;
  }

  get form(): HTMLFormElement | undefined {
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

  /** Tells whether the dialog may end: the form has gone to its server, or there is none to send. */
  send({ ends, button }: Attempt, submitted: HTMLFormElement[]): boolean {
    const { form } = this;
    if (!ends || submitted.includes(form!)) return true;
    if (!form)
      return submitted.some((each) => matches(each, '[method=post]')) || this.#warnOfUnsent();

    let submit: Event | undefined;
    let refused: Control | undefined;
    const heard = new AbortController();
    listen(
      form.getRootNode(),
      heard.signal,
      {
        submit: (event) => (submit = event),
        invalid: ({ target }) => (refused ??= target as Control),
      },
      true,
    );
    const submitter = button && isSubmitter(button) && button.form === form ? button : undefined;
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
      this.#inside.some((form) => matches(form, '[method=post]') && !this.#submitted.has(form))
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
