import { ask, type AskOptions } from '../ask/ask.js';
import { entryOf, entryTemplate, type TextEntryOptions } from '../ask/text-entry.js';
import { outOfRange } from '../dom/errors.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** The options of the dialogs that ask for a text or a password. */
export interface TextOptions extends StockOptions, TextEntryOptions {}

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
    this.addEventListener('wx-show', () => entryOf(this).select());
  }

  /** What the user has entered, once OK has accepted it. */
  get value(): Value {
    return this.data.value;
  }

  set value(value: Value) {
    this.data.value = value;
  }

  protected override renderContent(): unknown {
    return entryTemplate(this, this.#input);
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
