import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import {
  STAY_ON_TOP,
  WxDialog,
  type DialogOptions,
  type Labels,
  type ShowModalOptions,
  type StockLabel,
} from '../index.js';
import { badArgument } from '../shared/errors.js';
import type { MoreStockLabel } from '../shared/label-keys.js';
import { RADIUS, SURFACE, TEXT, TINT, UNSEEN } from '../shared/tokens.js';
import { inputStyles } from './input-styles.js';
import { ENGLISH } from './labels.js';

export interface StockOptions extends Omit<DialogOptions, 'title' | 'style' | 'buttons'> {
  /** Of the window's styles, only `STAY_ON_TOP` counts. */
  style?: number;
  message?: string;
  caption?: string;
  /** Replaces built-in strings, such as `{ yes: 'Delete' }`. */
  labels?: Labels;
}

/** The options of a one-line function, which takes the message as an argument. */
export type AskOptions<Options> = Omit<Options, 'message'> & ShowModalOptions;

const styles = css`
  p {
    margin: 0;
  }

  .message {
    display: block;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }

  label.tick {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  label.tick input {
    margin: 0;
  }

  pre {
    contain: inline-size;
    max-height: 12em;
    margin: 8px 0 0;
    padding: 8px 10px;
    overflow: auto;
    border-radius: calc(${RADIUS} / 2);
    background: ${TINT};
    font-size: 0.85em;
    white-space: pre-wrap;
  }

  ${UNSEEN}

  .muted {
    color: color-mix(in srgb, ${TEXT} 75%, ${SURFACE});
  }
`;

/** What the stock dialogs share. Results live in `data`, where a hook can put them too. */
export abstract class StockDialog extends WxDialog {
  static override styles: CSSResultGroup = [WxDialog.styles, inputStyles, styles];
  static override properties: PropertyDeclarations = { message: {} };

  message: string;

  constructor(options: StockOptions, defaultCaption: StockLabel | MoreStockLabel) {
    if (typeof options !== 'object' || !options) {
      throw badArgument('options', options, 'an object');
    }
    super({ ...options, style: undefined });
    this.message = String(options.message ?? '');
    this.labels = { ...WxDialog.defaults.labels, ...options.labels };
    this.caption = options.caption ?? this.label(defaultCaption);
    this.buttons = 'ok cancel';
    if ((options.style ?? 0) & STAY_ON_TOP) this.stayOnTop = true;
  }

  override label(key: string): string {
    return super.label(key) || (ENGLISH[key as StockLabel] ?? '');
  }

  /** What names the dialog's control for screen readers. */
  protected get prompt(): string {
    return this.message || (this.caption ?? '');
  }

  /** A long text behind a disclosure. */
  protected renderDetails(label: string, text?: string): unknown {
    if (!text) return nothing;
    return html`<details part="details">
      <summary>${this.label(label)}</summary>
      <pre tabindex="0" .textContent=${text}></pre>
    </details>`;
  }

  protected renderMessage(): unknown {
    return this.message ? html`<p part="message" class="message">${this.message}</p>` : nothing;
  }
}

/** Shows a dialog once. Gives what `read` finds in it, or `null` if it was not accepted. */
export async function ask<Dialog extends WxDialog, Result>(
  dialog: Dialog,
  { signal }: ShowModalOptions,
  read: (dialog: Dialog) => Result,
): Promise<Result | null> {
  try {
    return (await dialog.showModal({ signal })) === dialog.affirmativeId ? read(dialog) : null;
  } finally {
    dialog.destroy();
  }
}
