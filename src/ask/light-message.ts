import type { CSSResultGroup } from 'lit';
import { showOnce } from './ask.js';
import { LightDialog, type LightOptions } from './light-dialog.js';
import {
  askYesOrNo,
  messageBoxProperties,
  messageBoxTemplate,
  messageStyles,
  type MessageBoxOptions,
} from './message-box.js';

/** The options of `messageBox` and `askUser`. */
export interface LightMessageOptions extends Omit<LightOptions, 'destructive'>, MessageBoxOptions {}

class LightMessageDialog extends LightDialog {
  static override tag = 'wx-light-message-dialog';
  static override styles: CSSResultGroup = messageStyles;

  override readonly kind: string = 'message';
  readonly #options: MessageBoxOptions;

  constructor(message = '', options: LightMessageOptions = {}) {
    super(message, options, 'message', ['style', 'extendedMessage', 'details', 'footer']);
    this.#options = { ...options };
    Object.assign(this, messageBoxProperties(options));
  }

  protected override renderContent(): unknown {
    return messageBoxTemplate(this, this.#options);
  }
}

/** Shows a message. Resolves with the id of the button that the user pressed. */
export const messageBox = async (
  message: string,
  options: LightMessageOptions = {},
): Promise<number> => showOnce(new LightMessageDialog(message, options), options, (id) => id);

/** Asks a question with Yes and No. Resolves with whether the user agreed. */
export const askUser = (message: string, options: LightMessageOptions = {}): Promise<boolean> =>
  askYesOrNo(messageBox, message, options);
