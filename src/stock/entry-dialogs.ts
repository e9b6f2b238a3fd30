import { html, nothing } from 'lit';
import { outOfRange } from '../dom/errors.js';
import { ask, type AskOptions } from './ask.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** The options of the dialogs that ask for a text or a password. */
export interface TextOptions extends StockOptions {
  /** The text that the field starts with. */
  value?: string;
  /** The hint that the field shows while it is empty. */
  placeholder?: string;
  /** Refuses an empty text. */
  required?: boolean;
  /** The greatest number of characters that the user can enter. */
  maxLength?: number;
  /** Allows line breaks. Ctrl+Enter then presses OK. */
  multiline?: boolean;
}

/** The options of `NumberEntryDialog` and `getNumberFromUser`. */
export interface NumberOptions extends StockOptions {
  /** The number that the field starts with. The default is the allowed number nearest to 0. */
  value?: number;
  /** The lowest number that the dialog accepts. */
  min?: number;
  /** The highest number that the dialog accepts. */
  max?: number;
  /**
   * The step between allowed numbers. The default is 1, as in wxWidgets. `'any'` allows fractions.
   */
  step?: number | 'any';
}

/** A message over one input, whose attributes the subclass gives. */
abstract class EntryDialog<Value> extends StockDialog {
  readonly #input: Record<string, unknown>;

  constructor(options: StockOptions, value: Value, input: Record<string, unknown>) {
    super(options, 'input');
    this.data = { value };
    this.#input = input;
    // As in wx, typing replaces the suggested value.
    this.addEventListener('wx-show', () =>
      this.renderRoot.querySelector<HTMLInputElement>('[part=input]')!.select(),
    );
  }

  /** What the user has entered, once OK has accepted it. */
  get value(): Value {
    return this.data.value;
  }

  set value(value: Value) {
    this.data.value = value;
  }

  protected override renderContent(): unknown {
    const { type, placeholder, required, maxLength, min, max, step, multiline } = this.#input;
    if (type === 'text' && multiline) {
      const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
        if (key === 'Enter' && (ctrlKey || metaKey)) this.doOK();
      };
      return html`<div class="stack">
        ${this.renderMessage()}
        <textarea
          part="input"
          name="value"
          rows="6"
          cols="40"
          aria-label=${this.prompt}
          placeholder=${placeholder ?? nothing}
          maxlength=${maxLength ?? nothing}
          ?required=${required}
          @keydown=${onKey}
        ></textarea>
      </div>`;
    }
    return html`<div class="stack">
      ${this.renderMessage()}
      <input
        part="input"
        name="value"
        type=${type}
        aria-label=${this.prompt}
        autocomplete=${type === 'password' ? 'current-password' : 'off'}
        placeholder=${placeholder ?? nothing}
        maxlength=${maxLength ?? nothing}
        min=${min ?? nothing}
        max=${max ?? nothing}
        step=${step ?? nothing}
        ?required=${required}
      />
    </div>`;
  }
}

/** Asks for a line of text. Read the answer from `value`. */
export class TextEntryDialog extends EntryDialog<string> {
  static override tag = 'wx-text-entry-dialog';
  override readonly kind: string = 'text';

  constructor(options: TextOptions = {}) {
    super(options, options?.value ?? '', { ...options, type: 'text' });
  }
}

/** Asks for a password. Read the answer from `value`. */
export class PasswordEntryDialog extends EntryDialog<string> {
  static override tag = 'wx-password-entry-dialog';
  override readonly kind: string = 'password';

  constructor(options: TextOptions = {}) {
    super(options, options?.value ?? '', { ...options, type: 'password' });
  }
}

/** Asks for a number from `min` to `max`. Read the answer from `value`. */
export class NumberEntryDialog extends EntryDialog<number> {
  static override tag = 'wx-number-entry-dialog';
  override readonly kind: string = 'number';

  constructor(options: NumberOptions = {}) {
    const { min = -Infinity, max = Infinity, value = Math.min(Math.max(0, min), max) } = options;
    if (!(min <= max) || !Number.isFinite(value)) {
      throw outOfRange('value, min or max', [value, min, max], 'numbers with min <= max');
    }
    const step = options.step ?? (Number.isInteger(value) ? 1 : 'any');
    super(options, value, { ...options, step, type: 'number', required: true });
  }
}

/** Asks for a text. Resolves with the text, or with `null` if the user cancels. */
export const getTextFromUser = async (
  message: string,
  options: AskOptions<TextOptions> = {},
): Promise<string | null> =>
  ask(new TextEntryDialog({ ...options, message }), options, ({ value }) => value);

/** Asks for a password. Resolves with the password, or with `null` if the user cancels. */
export const getPasswordFromUser = async (
  message: string,
  options: AskOptions<TextOptions> = {},
): Promise<string | null> =>
  ask(new PasswordEntryDialog({ ...options, message }), options, ({ value }) => value);

/** Asks for a number. Resolves with the number, or with `null` if the user cancels. */
export const getNumberFromUser = async (
  message: string,
  options: AskOptions<NumberOptions> = {},
): Promise<number | null> =>
  ask(new NumberEntryDialog({ ...options, message }), options, ({ value }) => value);
