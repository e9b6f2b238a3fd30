import { asDefaultAction, listen } from '../shared/listen.js';
import { contentsOf, isDisabled, windowOf } from '../shared/tree.js';
import { escapeCandidates, type SpecialIds } from './button-rules.js';
import {
  asButton,
  isDialogForm,
  isSubmitter,
  isUsable,
  submitsDialog,
  type Button,
} from './button.js';
import type { Commands } from './commands.js';
import type { Host } from './feature.js';

interface ButtonsHost extends Host<SpecialIds & { lightDismiss: boolean }> {
  readonly commands: Pick<Commands, 'press' | 'close'>;
}

/** Finds the dialog's buttons, and turns clicks and form submissions into presses. */
export class Buttons {
  readonly #host: ButtonsHost;

  constructor(host: ButtonsHost) {
    this.#host = host;
  }

  all(contents = contentsOf(this.#host.frame)): Button[] {
    const { affirmativeId } = this.#host.dialog;
    return contents.flatMap((element) => asButton(element, affirmativeId) ?? []);
  }

  /** Of several buttons with one id, a usable one comes first. */
  find(id: number): Button | undefined {
    const buttons = this.all().filter((button) => button.id === id);
    return buttons.find(isUsable) ?? buttons[0];
  }

  /** The button that Enter presses. A standard row marks its own, or has none. */
  defaultButton(contents?: HTMLElement[]): Button | undefined {
    const { affirmativeId } = this.#host.dialog;
    const buttons = this.all(contents);
    return (
      buttons.find(({ element }) => element!.hasAttribute('data-wx-default')) ??
      buttons.find(({ id, standard }) => id === affirmativeId && !standard)
    );
  }

  escapeCandidates(): Button[] {
    return escapeCandidates(this.all(), this.#host.dialog);
  }

  attach(run: AbortSignal): void {
    const { frame, dialog, commands } = this.#host;
    let pressedBackdrop = false;
    listen(frame, run, {
      // A text selection that is dragged out over the backdrop is no click on it.
      pointerdown: (event) => (pressedBackdrop = this.#isOnBackdrop(event)),
      click: (event) => {
        if (windowOf(event) !== frame) return;
        if (pressedBackdrop && dialog.lightDismiss && this.#isOnBackdrop(event)) {
          void commands.close('backdrop');
        } else {
          this.#onClick(event);
        }
      },
      submit: (event) => windowOf(event) === frame && this.#onSubmit(event, run),
    });
  }

  #isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
    const { frame } = this.#host;
    if (target !== frame) return false;
    const { left, right, top, bottom } = frame.getBoundingClientRect();
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  }

  #onClick(event: Event): void {
    const { frame, dialog, commands } = this.#host;
    const { affirmativeId } = dialog;
    const path = event.composedPath() as HTMLElement[];
    const [button] = path
      .slice(0, path.indexOf(frame))
      .flatMap((element) => asButton(element, affirmativeId) ?? []);
    const element = button?.element;
    if (!element || isDisabled(element)) return;

    // A dialog's button never sends a form to a server.
    if (isSubmitter(element)) event.preventDefault();
    if (!submitsDialog(element)) return void commands.press(button, 'button');
    // The form's own listeners get their `submit`; validation is left to the dialog.
    const form = element.form!;
    const { noValidate } = form;
    form.noValidate = true;
    form.requestSubmit(element);
    form.noValidate = noValidate;
  }

  /** A slotted `<form method="dialog">` cannot reach a `<dialog>` in a shadow root by itself. */
  #onSubmit(event: SubmitEvent, run: AbortSignal): void {
    const { frame, dialog, commands } = this.#host;
    const { submitter } = event;
    const form = event.target as HTMLFormElement;
    if (!(submitter ? submitsDialog(submitter) : isDialogForm(form))) return;
    asDefaultAction(event, frame, run, () => {
      event.preventDefault();
      const id = dialog.affirmativeId;
      const button = submitter ? asButton(submitter, id) : { id };
      if (button) void commands.press(button, 'button');
    });
  }
}
