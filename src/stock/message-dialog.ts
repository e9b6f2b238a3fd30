import { html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { showOnce, type AskOptions } from '../ask/ask.js';
import {
  askYesOrNo,
  messageBoxProperties,
  messageBoxTemplate,
  messageStyles,
  type MessageBoxOptions,
} from '../ask/message-box.js';
import { OK } from '../core/index.js';
import { assignDeclared } from '../dom/attributes.js';
import { affirmativeOfRow } from '../extensions/buttons/index.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** The options of `MessageDialog`, `messageBox` and `askUser`. */
export interface MessageOptions extends StockOptions, MessageBoxOptions {
  style?: number;
  destructive?: boolean | string;
  /** The label of a checkbox, such as "Don't ask again". */
  checkbox?: string;
  /** Whether the checkbox starts ticked. */
  checked?: boolean;
}

/**
 * The message box of wxWidgets. Its answer is the id of the button, and `checked` if it has a
 * checkbox.
 */
export class MessageDialog extends StockDialog {
  static override tag = 'wx-message-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, messageStyles];

  static override properties: PropertyDeclarations = {
    extendedMessage: {},
    details: {},
    checkbox: {},
    footer: {},
  };

  override readonly kind: string = 'message';
  /** A second paragraph. If there is one, the message becomes a heading. */
  extendedMessage = '';
  /** A long text, such as a log, that the user can unfold under "Details". */
  details = '';
  /** The label of a checkbox, such as "Don't ask again". */
  checkbox = '';
  /** A remark in small print, under a line. */
  footer = '';
  readonly #style?: number;

  constructor(options: MessageOptions = {}) {
    super(options, 'message');
    this.#style = options.style;
    this.data = { checked: options.checked ?? false };
    Object.assign(this, messageBoxProperties(options));
    this.affirmativeId = affirmativeOfRow(options.style ?? OK) ?? this.affirmativeId;
    assignDeclared(this, new Set(Object.keys(MessageDialog.properties)), options);
  }

  /** Whether the checkbox is ticked. It is kept whichever button ended the dialog. */
  get checked(): boolean {
    return this.data.checked;
  }

  set checked(checked: boolean) {
    this.data.checked = checked;
  }

  protected override renderContent(): unknown {
    const { extendedMessage, details, checkbox, footer } = this;
    const onToggle = ({ target }: Event): void => {
      this.checked = (target as HTMLInputElement).checked;
    };
    return messageBoxTemplate(
      this,
      { style: this.#style, extendedMessage, details, footer },
      checkbox
        ? html`<label part="checkbox" class="tick"
            ><input type="checkbox" name="checked" @change=${onToggle} />${checkbox}</label
          >`
        : nothing,
    );
  }
}

/** Shows a message. Resolves with the id of the button that the user pressed. */
export const messageBox = async (
  message: string,
  options: AskOptions<MessageOptions> = {},
): Promise<number> => showOnce(new MessageDialog({ ...options, message }), options, (id) => id);

/** Asks a question with Yes and No. Resolves with whether the user agreed. */
export const askUser = (
  message: string,
  options: AskOptions<MessageOptions> = {},
): Promise<boolean> => askYesOrNo(messageBox, message, options);
