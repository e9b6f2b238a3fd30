import { formsIn, isSearch, isSubmitter } from '../modal/button.js';
import type { Attempt, Host } from '../modal/feature.js';
import type { Control } from '../shared/controls.js';
import { listen } from '../shared/listen.js';
import { matches } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';
import { nameForUser } from './fields.js';
import type { TransferHost } from './transfer.js';

const FORM = 'the id of a form, or nothing for the form inside or around the dialog';

/** The `form` attribute: OK sends a form of the page's, to a server or to its `submit` listeners. */
export class Sending {
  readonly #host: TransferHost & Host<{ form: string | boolean | null }>;
  #submitted = new WeakSet<EventTarget>();
  #warned = false;

  constructor(host: TransferHost & Host<{ form: string | boolean | null }>) {
    this.#host = host;
  }

  get form(): HTMLFormElement | undefined {
    const { dialog } = this.#host;
    const id = dialog.form;
    if (id === null || id === false) return;
    // JSX gives `true` for a bare attribute.
    const form =
      id === true || !id
        ? (this.#inside.find((each) => !isSearch(each)) ?? dialog.closest('form'))
        : (dialog.getRootNode() as Partial<Document>).getElementById?.(id);
    if (form instanceof HTMLFormElement) return form;
    warnOnce(dialog, 'form', id, FORM);
  }

  get #inside(): HTMLFormElement[] {
    return formsIn(this.#host.frame).filter((form) => !matches(form, '[data-wx-radios]'));
  }

  attach(run: AbortSignal): void {
    this.#submitted = new WeakSet();
    listen(this.#host.frame, run, { submit: ({ target }) => this.#submitted.add(target!) }, true);
  }

  /** Tells whether the dialog may end: the form has gone to its server, or there is none to send. */
  send({ ends, button, forms }: Attempt): boolean {
    const { form } = this;
    if (!ends || forms.includes(form!)) return true;
    if (!form) return this.#warnOfUnsent();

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
    const element = button?.element;
    const submitter =
      element && isSubmitter(element) && element.form === form ? element : undefined;
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    heard.abort();
    // A field outside the dialog is inert, so the browser cannot show its message.
    if (refused)
      this.#host.commands.showFailure(
        `${nameForUser({ name: refused.name, controls: [refused] })}: ${refused.validationMessage}`,
      );
    return submit?.defaultPrevented === false;
  }

  #warnOfUnsent(): true {
    const { dialog } = this.#host;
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
