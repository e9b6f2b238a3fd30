import { css, html, nothing, unsafeCSS, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { INFORMATION, RING } from '../confirm/icons.js';
import { messageCss } from '../confirm/styles.js';
import {
  CANCEL,
  CLOSE,
  DANGER,
  ICON_ERROR,
  ICON_INFORMATION,
  ICON_NONE,
  ICON_QUESTION,
  ICON_WARNING,
  ID_CANCEL,
  ID_NO,
  ID_OK,
  ID_YES,
  LINE,
  OK,
  YES,
  YES_NO,
} from '../core/index.js';
import { assignDeclared } from '../dom/attributes.js';
import { checkFlags } from '../dom/errors.js';
import { showOnce } from '../elements/show-once.js';
import { affirmativeOfRow, formatRow, namesAsDestructive } from '../extensions/buttons/index.js';
import { showOnRoute, type AskOptions } from './ask.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** The options of `MessageDialog`, `messageBox` and `askUser`. */
export interface MessageOptions extends StockOptions {
  /** The buttons and the icon, such as `YES_NO | ICON_WARNING`. The default is `OK`. */
  style?: number;
  /** A second paragraph. If there is one, the message becomes a heading. */
  extendedMessage?: string;
  /** A long text, such as a log, that the user can unfold under "Details". */
  details?: string;
  /** A remark in small print, under a line. */
  footer?: string;
  /**
   * Marks a button as one that destroys something. `true` means OK or Yes, and a string names the
   * button.
   */
  destructive?: boolean | string;
  /** The label of a checkbox, such as "Don't ask again". */
  checkbox?: string;
  /** Whether the checkbox starts ticked. */
  checked?: boolean;
}

const ICONS = [
  { flag: ICON_ERROR, name: 'error', path: `${RING}M9 9l6 6m0-6-6 6` },
  { flag: ICON_WARNING, name: 'warning', path: 'M12 3 2 20.5h20zm0 7v4.5m0 3h0' },
  {
    flag: ICON_QUESTION,
    name: 'question',
    path: `${RING}M9.5 9.5a2.5 2.5 0 1 1 4 2q-1.5 1-1.5 2.2m0 3h0`,
  },
  { flag: ICON_INFORMATION, name: 'information', path: INFORMATION },
];

const messageStyles = css`
  ${unsafeCSS(messageCss)}

  svg.error {
    color: ${DANGER};
  }

  svg.warning {
    color: light-dark(#b26a00, #f5bd5a);
  }

  .stack:has(> [part='extended-message']) [part='message'] {
    font-weight: 600;
  }

  [part='footer'] {
    margin-top: 14px;
    padding-top: 10px;
    border-top: 1px solid ${LINE};
    font-size: 0.875em;
  }
`;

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
  readonly #style: number;

  constructor(options: MessageOptions = {}) {
    super(options, 'message');
    const { style = OK, destructive, checked = false } = options;
    const row = formatRow(checkFlags('style', style));
    this.#style = style;
    this.data = { checked };
    this.buttons = style & (OK | CANCEL | YES_NO | CLOSE) ? row : `ok ${row}`;
    this.destructive = destructive === true ? '' : destructive || null;
    this.frameRole = 'alertdialog';
    this.affirmativeId = affirmativeOfRow(style) ?? this.affirmativeId;
    assignDeclared(this, new Set(Object.keys(MessageDialog.properties)), options);
  }

  /** Whether the checkbox is ticked. It is kept whichever button ended the dialog. */
  get checked(): boolean {
    return this.data.checked;
  }

  set checked(checked: boolean) {
    this.data.checked = checked;
  }

  /** @internal */
  get remarks(): string {
    return `${this.extendedMessage} ${this.footer}`.trim();
  }

  protected override renderContent(): unknown {
    const remark = (part: string, text: string): unknown =>
      text ? html`<p part=${part} class="message muted">${text}</p>` : nothing;
    return html`<div class="with-icon">
        ${this.#renderIcon()}
        <div class="stack">
          ${this.renderMessage()}${remark('extended-message', this.extendedMessage)}
          ${this.renderDetails('details', this.details)}${this.#renderCheckbox()}
        </div>
      </div>
      ${remark('footer', this.footer)}`;
  }

  #renderIcon(): unknown {
    const style = this.#style;
    const fallback = style & ICON_NONE ? 0 : style & YES ? ICON_QUESTION : ICON_INFORMATION;
    const asked = ICONS.find(({ flag }) => style & flag);
    const icon = asked ?? ICONS.find(({ flag }) => flag === fallback);
    if (!icon) return nothing;
    return html`<svg
      part="message-icon"
      class=${icon.name}
      ?data-implied=${!asked}
      viewBox="0 0 24 24"
      aria-hidden="true"
    >
      <path d=${icon.path} />
    </svg>`;
  }

  #renderCheckbox(): unknown {
    if (!this.checkbox) return nothing;
    const onToggle = ({ target }: Event): void => {
      this.checked = (target as HTMLInputElement).checked;
    };
    return html`<label part="checkbox" class="tick"
      ><input type="checkbox" name="checked" @change=${onToggle} /><bdi
        >${this.checkbox}</bdi
      ></label
    >`;
  }
}

/** Shows a message. Resolves with the id of the button that the user pressed. */
export async function messageBox(
  message: string,
  options: AskOptions<MessageOptions> = {},
): Promise<number> {
  const dialog = new MessageDialog({ ...options, message });
  const isQuestion = (options.style ?? OK) & (YES_NO | CANCEL);
  // Where No is what destroys, a cancelled question could be taken for that answer.
  const canBeCancelled =
    isQuestion && ![ID_NO, ID_CANCEL].some((id) => namesAsDestructive(dialog, id));
  return canBeCancelled ? showOnRoute(dialog, options) : showOnce(dialog, options, (id) => id);
}

/** Asks a question with Yes and No, unless the style has OK. Resolves with whether the user agreed. */
export async function askUser(
  message: string,
  options: AskOptions<MessageOptions> = {},
): Promise<boolean> {
  const { style = 0 } = options;
  const id = await messageBox(message, { ...options, style: style & OK ? style : style | YES_NO });
  return id === ID_YES || id === ID_OK;
}
