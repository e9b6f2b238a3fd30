import { asDefaultAction, listen, onAbort, swallow } from '../shared/listen.js';
import { matches, windowOf } from '../shared/tree.js';
import type { SpecialIds } from './button-rules.js';
import {
  asButton,
  fireSubmit,
  formsIn,
  isDialogForm,
  ownSubmits,
  submitsDialog,
  type Button,
} from './button.js';
import type { Commands } from './commands.js';
import type { Feature, Host, Steps } from './feature.js';

interface DialogFormsHost extends Host<SpecialIds> {
  readonly commands: Pick<Commands, 'press' | 'busy'>;
}

/** Makes a `<form method="dialog">` work. Slotted, it cannot reach a `<dialog>` in a shadow root by itself. */
export class DialogForms implements Feature {
  readonly #host: DialogFormsHost;

  readonly steps: Steps = {
    validate: ({ forms }) =>
      forms.every(
        (form) =>
          matches(form, '[novalidate]') || HTMLFormElement.prototype.reportValidity.call(form),
      ),
    submit: ({ forms, button }) =>
      forms.every((form) => fireSubmit(form, (button?.form && button.element) ?? null)),
  };

  constructor(host: DialogFormsHost) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    listen(this.#host.frame, run, { submit: (event) => this.#onSubmit(event, run) }, true);
    this.contentChanged();
  }

  /** `form.submit()` fires no event that could be heard, so each form gets its own for the run. */
  contentChanged(): void {
    const { frame, life } = this.#host;
    for (const form of formsIn(frame)) {
      // A field named "submit" is an own property too, and hides the method anyway.
      if (!isDialogForm(form) || Object.hasOwn(form, 'submit')) continue;
      const value = (): void =>
        isDialogForm(form)
          ? this.#press(form, null, ['validate', 'submit'])
          : HTMLFormElement.prototype.submit.call(form);
      Reflect.defineProperty(form, 'submit', { value, configurable: true, writable: true });
      onAbort(life.run!, () => Reflect.deleteProperty(form, 'submit'));
    }
  }

  /** `requestSubmit()`, or Enter where the dialog has no default button. The browser has checked the constraints. */
  #onSubmit(event: SubmitEvent, run: AbortSignal): void {
    const { frame, commands } = this.#host;
    const { submitter } = event;
    const form = event.target as HTMLFormElement;
    if (ownSubmits.has(event) || windowOf(event) !== frame) return;
    if (!(submitter ? submitsDialog(submitter) : isDialogForm(form))) return;
    if (commands.busy) return swallow(event);
    asDefaultAction(event, run, () => {
      event.preventDefault();
      this.#press(form, submitter, ['submit']);
    });
  }

  #press(form: HTMLFormElement, submitter: HTMLElement | null, skips: Button['skips']): void {
    const { dialog, commands } = this.#host;
    const id = dialog.affirmativeId;
    const button = submitter ? asButton(submitter, id) : { id };
    if (button) void commands.press({ ...button, form, skips }, 'button');
  }
}
