import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import {
  WxDialog,
  type DialogOptions,
  type Labels,
  type ShowModalOptions,
  type StockLabel,
} from '../index.js';
import { badArgument } from '../shared/errors.js';
import { SURFACE, TEXT } from '../shared/tokens.js';
import { inputStyles } from './input-styles.js';
import { ENGLISH } from './labels.js';

export interface StockOptions extends Omit<DialogOptions, 'title' | 'style' | 'buttons'> {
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

  .muted {
    color: color-mix(in srgb, ${TEXT} 75%, ${SURFACE});
  }
`;

/** What the stock dialogs share. Results live in `data`, where a hook can put them too. */
export abstract class StockDialog extends WxDialog {
  static override styles: CSSResultGroup = [WxDialog.styles, inputStyles, styles];
  static override properties: PropertyDeclarations = { message: {} };

  message: string;

  constructor(options: StockOptions, defaultCaption: StockLabel) {
    if (typeof options !== 'object' || !options) {
      throw badArgument('options', options, 'an object');
    }
    super({ ...options, style: undefined });
    this.message = String(options.message ?? '');
    this.labels = { ...WxDialog.defaults.labels, ...options.labels };
    this.caption = options.caption ?? this.label(defaultCaption);
    this.buttons = 'ok cancel';
  }

  override label(key: string): string {
    return super.label(key) || (ENGLISH[key as StockLabel] ?? '');
  }

  /** What names the dialog's control for screen readers. */
  protected get prompt(): string {
    return this.message || (this.caption ?? '');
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
