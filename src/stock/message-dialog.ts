import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import {
  CANCEL,
  CLOSE,
  ICON_ERROR,
  ICON_INFORMATION,
  ICON_NONE,
  ICON_QUESTION,
  ICON_WARNING,
  ID_OK,
  ID_YES,
  OK,
  YES,
  YES_NO,
} from '../index.js';
import { assignDeclared } from '../shared/attributes.js';
import { ACCENT, DANGER, LINE } from '../shared/tokens.js';
import { StockDialog, type AskOptions, type StockOptions } from './stock-dialog.js';

export interface MessageOptions extends StockOptions {
  /** Buttons and an icon, such as `YES_NO | ICON_WARNING`. By default `OK`. */
  style?: number;
  /** A second paragraph. With it, the message becomes a heading. */
  extendedMessage?: string;
  /** Text behind a "Details" disclosure, such as a log. */
  details?: string;
  /** The label of a checkbox, such as "Don't ask again". */
  checkbox?: string;
  checked?: boolean;
  /** A remark in small print, under a line. */
  footer?: string;
  /** Marks OK or Yes, or the named button, as destroying something. */
  destructive?: boolean | string;
}

const RING = 'M12 2.5a9.5 9.5 0 1 0 0 19 9.5 9.5 0 0 0 0-19';
const ICONS = [
  { flag: ICON_ERROR, name: 'error', path: `${RING}M9 9l6 6m0-6-6 6` },
  { flag: ICON_WARNING, name: 'warning', path: 'M12 3 2 20.5h20zm0 7v4.5m0 3h0' },
  {
    flag: ICON_QUESTION,
    name: 'question',
    path: `${RING}M9.5 9.5a2.5 2.5 0 1 1 4 2q-1.5 1-1.5 2.2m0 3h0`,
  },
  { flag: ICON_INFORMATION, name: 'information', path: `${RING}M12 11v5.5m0-9h0` },
];

const styles = css`
  .with-icon {
    display: flex;
    gap: 14px;
  }

  .with-icon > .stack {
    flex: 1;
    align-content: center;
  }

  [part='message-icon'] {
    flex: none;
    width: 32px;
    height: 32px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
    color: ${ACCENT};
  }

  svg.error {
    color: ${DANGER};
  }

  svg.warning {
    color: light-dark(#b26a00, #f5bd5a);
  }

  [part='message']:has(+ [part='extended-message']) {
    font-weight: 600;
  }

  [part='footer'] {
    margin-top: 14px;
    padding-top: 10px;
    border-top: 1px solid ${LINE};
    font-size: 0.875em;
  }
`;

/** wx's message box. Its result is the id, and `checked` if it has a checkbox. */
export class MessageDialog extends StockDialog {
  static override tag = 'wx-message-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  static override properties: PropertyDeclarations = {
    extendedMessage: {},
    details: {},
    checkbox: {},
    footer: {},
  };

  override readonly kind: string = 'message';
  extendedMessage = '';
  details = '';
  checkbox = '';
  footer = '';
  readonly #icon?: (typeof ICONS)[number];

  constructor(options: MessageOptions = {}) {
    super(options, 'message');
    const { style = OK, checked = false, destructive = null } = options;
    const row = this.createButtonSizer(style).buttons;
    const canEnd = style & (OK | CANCEL | YES_NO | CLOSE);
    this.buttons = canEnd ? row : `ok ${row}`;
    this.destructive = destructive === true ? '' : destructive || null;
    this.frameRole = 'alertdialog';
    this.data = { checked };
    assignDeclared(this, new Set(Object.keys(MessageDialog.properties)), options);

    const fallback = style & ICON_NONE ? 0 : style & YES ? ICON_QUESTION : ICON_INFORMATION;
    this.#icon =
      ICONS.find(({ flag }) => style & flag) ?? ICONS.find(({ flag }) => flag === fallback);
  }

  /** The state of the checkbox, whichever button ended the dialog. */
  get checked(): boolean {
    return this.data.checked;
  }

  set checked(checked: boolean) {
    this.data.checked = checked;
  }

  protected override renderContent(): unknown {
    const { extendedMessage, details, checkbox, footer } = this;
    const icon = this.#icon;
    const onToggle = ({ target }: Event): unknown =>
      (this.checked = (target as HTMLInputElement).checked);
    return html`<div class="with-icon">
        ${icon && html`<svg part="message-icon" class=${icon.name} viewBox="0 0 24 24" aria-hidden="true"><path d=${icon.path} /></svg>`}
        <div class="stack">
          ${this.renderMessage()}
          ${extendedMessage ? html`<p part="extended-message" class="message muted">${extendedMessage}</p>` : nothing}
          ${this.renderDetails('details', details)}
          ${checkbox ? html`<label part="checkbox" class="tick"><input type="checkbox" name="checked" @change=${onToggle} />${checkbox}</label>` : nothing}
        </div>
      </div>
      ${footer ? html`<p part="footer" class="message muted">${footer}</p>` : nothing}`;
  }
}

/** Shows a message. Resolves with the id of the button. */
export async function messageBox(
  message: string,
  options: AskOptions<MessageOptions> = {},
): Promise<number> {
  const dialog = new MessageDialog({ ...options, message });
  try {
    return await dialog.showModal(options);
  } finally {
    dialog.destroy();
  }
}

/** Asks a question with Yes and No. Resolves with whether the user agreed. */
export async function askUser(
  message: string,
  options: AskOptions<MessageOptions> = {},
): Promise<boolean> {
  const { style = 0 } = options;
  const id = await messageBox(message, { ...options, style: style & OK ? style : style | YES_NO });
  return id === ID_YES || id === ID_OK;
}
