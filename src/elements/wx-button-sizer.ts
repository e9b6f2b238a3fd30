import { css, html, LitElement, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { enclosingDialog, labelFor } from '../core/index.js';
import { baseStyles } from '../core/internal.js';
import { ensureDefined } from '../dom/define.js';
import type { ButtonOrder } from '../dom/platform.js';
import {
  buttonRowTemplate,
  buttons,
  buttonStyles,
  type RowOwner,
} from '../extensions/buttons/index.js';

const styles = css`
  :host(:not([hidden])) {
    display: block;
  }

  /* Under a long text it stays in view. The shadow covers the padding of the scrolling box. */
  :host(:not([slot])) {
    position: sticky;
    bottom: 0;
    background: var(--_behind-sizer);
    box-shadow: 0 -8px var(--_behind-sizer);
  }

  :host(:not([slot]):last-child) {
    box-shadow:
      0 -8px var(--_behind-sizer),
      0 var(--_padding) var(--_behind-sizer);
  }

  :host([separated]) .row {
    margin-top: 16px;
    padding-top: 16px;
    border-top: 1px solid var(--_line);
  }
`;

/**
 * A row of standard buttons that you can place anywhere in a dialog.
 *
 * @tag wx-button-sizer
 * @csspart button-row - The row.
 * @csspart button - Each button. It is also `button-ok`, `button-cancel` and so on.
 */
export class WxButtonSizer extends LitElement implements RowOwner {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, buttonStyles, styles];
  /** @internal */
  static override properties: PropertyDeclarations = {
    buttons: { reflect: true },
    buttonOrder: { attribute: 'button-order' },
    destructive: {},
    separated: { type: Boolean, reflect: true },
  };

  /** The standard buttons to show, written as in the dialog's `buttons` attribute. */
  buttons = '';
  /** The order of the buttons. Without it, they are in the dialog's order. */
  buttonOrder: ButtonOrder | null = null;
  /** The buttons that destroy something, and so are red. Without a value, it means OK or Yes. */
  destructive: string | boolean | null = null;
  /** Draws a line above the row. */
  separated = false;

  constructor() {
    ensureDefined(new.target, 'wx-button-sizer');
    super();
  }

  /** @internal */
  protected override render(): unknown {
    const dialog = enclosingDialog(this);
    const label = (key: string): string =>
      dialog?.label(key) ?? labelFor(this, key) ?? buttons.labels![key]!;
    const order = this.buttonOrder ?? dialog?.buttonOrder;
    return html`<div part="button-row" class="row">${buttonRowTemplate(this, order, label)}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'wx-button-sizer': WxButtonSizer;
  }
}
