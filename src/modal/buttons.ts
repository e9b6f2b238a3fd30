import { asDefaultAction, listen } from '../shared/listen.js';
import { contentsOf, isDisabled, windowOf } from '../shared/tree.js';
import { accepts, commandOf, escapeCandidates, type SpecialIds } from './button-rules.js';
import {
  asButton,
  fireSubmit,
  isSubmitter,
  isUsable,
  submitsDialog,
  type Button,
} from './button.js';
import type { Commands } from './commands.js';
import type { Host } from './feature.js';

interface ButtonsHost extends Host<SpecialIds> {
  readonly commands: Pick<Commands, 'press' | 'busy'>;
}

/** Finds the dialog's buttons, and turns clicks into presses. */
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
    const { frame } = this.#host;
    listen(frame, run, {
      click: (event) => windowOf(event) === frame && this.#onClick(event, run),
    });
  }

  #onClick(event: Event, run: AbortSignal): void {
    const { frame, dialog, commands } = this.#host;
    const path = event.composedPath() as HTMLElement[];
    const element = path
      .slice(0, path.indexOf(frame))
      .find((each) => each.dataset?.wxId !== undefined || submitsDialog(each));
    const button = element && !isDisabled(element) && asButton(element, dialog.affirmativeId);
    if (!button) return;
    if (!submitsDialog(element)) {
      // A dialog's button never sends a form to a server by itself.
      if (isSubmitter(element)) event.preventDefault();
      return void commands.press(button, 'button');
    }
    asDefaultAction(event, run, () => {
      // The browser would validate in its own way, and then find no `<dialog>` to close.
      event.preventDefault();
      const form = element.form!;
      // An accepting button fires `submit` once its form is known to be valid.
      const submitsLater = accepts(commandOf(button, dialog));
      if (submitsLater || commands.busy || fireSubmit(form, element))
        void commands.press({ ...button, form }, 'button');
    });
  }
}
