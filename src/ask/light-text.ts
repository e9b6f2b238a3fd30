import { showFieldMessage, type Extension } from '../core/index.js';
import { listen } from '../dom/listen.js';
import { ask } from './ask.js';
import { inputStyles } from './input-styles.js';
import { LightDialog, type LightOptions } from './light-dialog.js';
import { entryOf, entryTemplate, type TextEntryOptions } from './text-entry.js';

/** The options of `getTextFromUser`. */
export interface LightTextOptions extends LightOptions, TextEntryOptions {}

/** Moves the one value in and out of `data`, and refuses it if it breaks a constraint. */
const singleField: Extension<{ message(): string }, { data: { value: string } }> = {
  name: 'singleField',
  styles: inputStyles,
  create(context) {
    const { element: dialog } = context;
    let hideMessage: (() => void) | undefined;
    const message = (): string => (hideMessage ? entryOf(dialog).validationMessage : '');

    function check(): boolean {
      const input = entryOf(dialog);
      hideMessage?.();
      hideMessage = input.validity.valid
        ? undefined
        : showFieldMessage([input], input.validationMessage).hide;
      input.focus();
      return !hideMessage;
    }

    context.onRun((run) => {
      entryOf(dialog).value = dialog.data.value;
      listen(entryOf(dialog), run, {
        input() {
          if (hideMessage) check();
        },
      });
      // As in wx, typing replaces the suggested value.
      listen(dialog, run, { 'wx-show': () => entryOf(dialog).select() });
    });
    context.addStep('validate', check);
    context.addStep('transfer', () => {
      dialog.data.value = entryOf(dialog).value;
    });
    return { message };
  },
};

class LightTextDialog extends LightDialog {
  static override tag = 'wx-light-text-dialog';
  static override extensions: readonly Extension[] = [...LightDialog.extensions, singleField];

  override readonly kind: string = 'text';
  /** The dialog's result. A hook that answers can put the text here. */
  readonly data: { value: string };
  readonly #input: Record<string, unknown>;

  constructor(message = '', options: LightTextOptions = {}) {
    super(message, options, 'input', [
      'value',
      'placeholder',
      'required',
      'maxLength',
      'multiline',
    ]);
    this.buttons = 'ok cancel';
    this.data = { value: options.value ?? '' };
    this.#input = { ...options, type: 'text' };
  }

  get value(): string {
    return this.data.value;
  }

  set value(value: string) {
    this.data.value = value;
  }

  override get errors(): Record<string, string> {
    const value = this.extension(singleField).message();
    return { ...super.errors, ...(value && { value }) };
  }

  protected override renderContent(): unknown {
    return entryTemplate(this, this.#input);
  }
}

/** Asks for a text. Resolves with the text, or with `null` if the user cancels. */
export const getTextFromUser = async (
  message: string,
  options: LightTextOptions = {},
): Promise<string | null> =>
  ask(new LightTextDialog(message, options), options, ({ value }) => value);
