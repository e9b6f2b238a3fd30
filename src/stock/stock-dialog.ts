import { css, html, nothing, unsafeCSS, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { listenForTraversals } from '../confirm/on-route.js';
import { textCss } from '../confirm/styles.js';
import {
  RADIUS,
  STAY_ON_TOP,
  SURFACE,
  TEXT,
  TINT,
  type Labels,
  type MoreStockLabel,
  type StockLabel,
} from '../core/index.js';
import { badArgument } from '../dom/errors.js';
import { hideTyping, KEY_EVENTS } from '../dom/typing.js';
import { WxDialog, type DialogOptions } from '../elements/wx-dialog.js';
import { inputStyles } from './input-styles.js';
import { ENGLISH } from './labels.js';

/** The options that every stock dialog has. */
export interface StockOptions extends Omit<DialogOptions, 'title' | 'style' | 'buttons'> {
  /**
   * The style bits of wxWidgets. Of those that style a window, only `STAY_ON_TOP` has an effect.
   */
  style?: number;
  /** The text that the dialog shows. */
  message?: string;
  /** The title. Without one, a question has no title bar. */
  caption?: string;
  /** Replacements for built-in strings, such as `{ yes: 'Delete' }`. */
  labels?: Labels;
}

/** Default captions that say nothing of the task. */
const FILLERS = ['message', 'input', 'choose'];

const styles = css`
  ${unsafeCSS(textCss)}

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

  .muted {
    color: color-mix(in srgb, ${TEXT} 75%, ${SURFACE});
  }

  label.tick {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  label.tick input {
    margin: 0;
  }
`;

/** What the stock dialogs share. Results live in `data`, where a hook can put them too. */
export abstract class StockDialog extends WxDialog {
  static override styles: CSSResultGroup = [WxDialog.styles, inputStyles, styles];
  static override properties: PropertyDeclarations = { message: {} };

  static {
    if (globalThis.document) listenForTraversals();
  }

  /** The text that the dialog shows. It can be changed while the dialog is shown. */
  message: string;
  /** The caption that stands in because the caller gave none, if it says no more than "Message". */
  readonly #fillerCaption?: string;

  constructor(options: StockOptions, defaultCaption: StockLabel | MoreStockLabel) {
    if (typeof options !== 'object' || !options) {
      throw badArgument('options', options, 'an object');
    }
    super({ ...options, style: undefined });
    this.message = String(options.message ?? '');
    this.labels = { ...WxDialog.defaults.labels, ...options.labels };
    this.caption = options.caption ?? this.label(defaultCaption);
    if (options.caption == null && FILLERS.includes(defaultCaption))
      this.#fillerCaption = this.caption;
    this.buttons = 'ok cancel';
    this.noConfirmDiscard = true;
    for (const type of KEY_EVENTS)
      this.addEventListener(type, (event) => hideTyping(event, this.shadowRoot));
    if ((options.style ?? 0) & STAY_ON_TOP) this.stayOnTop = true;
  }

  override label(key: string): string {
    return super.label(key) || (ENGLISH[key as StockLabel] ?? '');
  }

  /** @internal The message, if it takes the place of a caption that is only a filler. */
  get lead(): string {
    return this.caption === this.#fillerCaption ? this.message : '';
  }

  /** The text that names the dialog's control for screen readers. */
  protected get prompt(): string {
    return this.message || (this.caption ?? '');
  }

  /** Returns the template of a long text that the user can unfold. */
  protected renderDetails(label: string, text?: string): unknown {
    if (!text) return nothing;
    return html`<details part="details">
      <summary>${this.label(label)}</summary>
      <pre tabindex="0" dir="auto" .textContent=${text}></pre>
    </details>`;
  }

  /** Returns the template of the message. */
  protected renderMessage(): unknown {
    if (!this.message) return nothing;
    const text = html`<p part="message" class="message">${this.message}</p>`;
    return this.lead ? html`<div part="lead">${text}</div>` : text;
  }
}
