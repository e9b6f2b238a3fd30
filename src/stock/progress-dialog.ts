import { css, html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { ID_CANCEL, ID_IGNORE, ID_NONE, ID_OK, type ShowModalOptions } from '../core/index.js';
import { outOfRange } from '../dom/errors.js';
import { every, onNextFrame, steadyTime } from '../dom/timers.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** The options of `ProgressDialog` and `withProgress`. */
export interface ProgressOptions extends StockOptions {
  /** The value at which the task is done. The default is 100. */
  maximum?: number;
  /** With `false`, the user cannot cancel the task by Cancel, Esc or the close box. */
  cancellable?: boolean;
  /** With `false`, the dialog stays open at the maximum until you call `endModal()`. */
  autoHide?: boolean;
  /** Adds a Skip button. `wasSkipped()` tells you whether it has been pressed. */
  skippable?: boolean;
}

/** A screen reader needs time to read one message before the next. */
const ANNOUNCE_MS = 2000;

const styles = css`
  progress {
    width: 100%;
    height: 1.25em;
  }

  [part='times'] {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
  }
`;

function formatTime(milliseconds: number): string {
  const total = Math.round(milliseconds / 1000);
  const [hours, minutes, seconds] = [total / 3600, (total / 60) % 60, total % 60].map(Math.floor);
  const pad = (part: number): string => String(part).padStart(2, '0');
  return hours ? `${hours}:${pad(minutes)}:${pad(seconds)}` : `${minutes}:${pad(seconds)}`;
}

/**
 * Shows how far a task has come. However often you update it, it draws at most once for each frame
 * of the screen.
 */
export class ProgressDialog extends StockDialog {
  static override tag = 'wx-progress-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  override readonly kind: string = 'progress';
  #maximum = 100;
  readonly #skippable: boolean;
  readonly #cancellable: boolean;
  #skipped = false;
  /** Whether the dialog was modal when it was cancelled. `resume()` needs to know. */
  #wasModal = false;
  #resuming = false;
  /** The message that screen readers were last told. */
  #announced = { text: '', at: -Infinity };
  readonly #autoHide: boolean;
  #cancelled = new AbortController();
  /** The value that is shown. There is none while the dialog pulses. */
  #value?: number;
  #nextMessage?: string;
  /** The message at the opening, which screen readers read out with the dialog itself. */
  #firstMessage = '';
  #startedAt = 0;
  #drawQueued = false;

  constructor(options: ProgressOptions = {}) {
    super(options, 'progress');
    const { maximum = 100, cancellable = true, autoHide = true } = options;
    if (!(maximum >= 0)) throw outOfRange('maximum', maximum, 'a number from 0 up');
    this.#maximum = maximum;
    this.#skippable = !!options.skippable;
    this.#cancellable = cancellable;
    this.#autoHide = autoHide;
    // A row without standard buttons still has to be drawn for Skip.
    this.buttons = cancellable ? 'cancel' : this.#skippable ? ' ' : '';
    this.noCloseBox ||= !cancellable;
    if (!cancellable) this.escapeId = ID_NONE;
    this.style.setProperty('--wx-dialog-width', '27.7em');

    let ticking: AbortController | undefined;
    this.addEventListener('wx-init-dialog', () => {
      if (this.signal.aborted) this.#cancelled = new AbortController();
      // What was set before a first showing counts; what an earlier run left does not.
      if (this.#startedAt && !this.#resuming) this.#value = undefined;
      if (!this.#resuming) this.#startedAt = steadyTime();
      this.#resuming = false;
      this.#wasModal = this.isModal();
      this.#announced = { text: '', at: -Infinity };
      this.#firstMessage = this.message;
      this.requestUpdate();
      ticking = new AbortController();
      every(1000, () => this.requestUpdate(), ticking.signal);
    });
    this.addEventListener('wx-end', ({ id }) => {
      ticking?.abort();
      if (id === ID_CANCEL && !this.#isFinished) this.#cancelled.abort();
    });
  }

  /** A signal that aborts when the user cancels the dialog. */
  get signal(): AbortSignal {
    return this.#cancelled.signal;
  }

  /** The value at which the task is done. */
  get maximum(): number {
    return this.#maximum;
  }

  /** The name that wxWidgets has for the maximum. You can change it while the task runs. */
  get range(): number {
    return this.#maximum;
  }

  set range(range: number) {
    if (!(range >= 0)) throw outOfRange('range', range, 'a number from 0 up');
    this.#maximum = range;
    this.requestUpdate();
  }

  /** The value of the last `update()`. */
  get value(): number {
    return this.#value ?? 0;
  }

  set value(value: number) {
    this.update(value);
  }

  /** Returns whether the user has cancelled the dialog. */
  wasCancelled(): boolean {
    return this.signal.aborted;
  }

  /** Returns whether Skip has been pressed since the last call. */
  wasSkipped(): boolean {
    const skipped = this.#skipped;
    this.#skipped = false;
    return skipped;
  }

  /**
   * Undoes a cancel. The dialog is shown again with the progress that it had, and with a new
   * `signal`.
   */
  resume(): void {
    if (!this.wasCancelled()) return;
    this.#cancelled = new AbortController();
    this.#resuming = true;
    if (this.#wasModal) this.showModal().catch(reportError);
    else this.show();
  }

  override onButton(id: number): void {
    this.#skipped ||= id === ID_IGNORE;
  }

  /** Shows `value` out of `maximum`. Returns false once the dialog is cancelled. */
  override update(value: number, message?: string): boolean;
  /** @internal wx's name for it is public, and Lit calls a method of that name with its changes. */
  override update(changed: Map<PropertyKey, unknown>): void;
  override update(value: number | Map<PropertyKey, unknown>, message?: string): boolean | void {
    if (value instanceof Map) return super.update(value);
    if (!(value >= 0)) throw outOfRange('value', value, `0 to ${this.maximum}`);
    const going = this.#show(value, message);
    if (this.#autoHide && value >= this.maximum) this.#finish();
    return going;
  }

  /**
   * Shows that the task is active without saying how far it has come. Returns false once the user
   * has cancelled.
   */
  pulse(message?: string): boolean {
    return this.#show(undefined, message);
  }

  get #isFinished(): boolean {
    return this.#value !== undefined && this.#value >= this.#maximum;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // There is nothing left to cancel.
    if (this.#cancellable && /^(cancel|close)$/.test(this.buttons))
      this.buttons = this.#isFinished ? 'close' : 'cancel';
    const now = steadyTime();
    const isDue = this.isShown() && now - this.#announced.at >= ANNOUNCE_MS;
    if (isDue && this.message !== (this.#announced.text || this.#firstMessage))
      this.#announced = { text: this.message, at: now };
  }

  protected override renderButtons(standard: unknown): unknown {
    if (!this.#skippable || this.#isFinished) return standard;
    return html`<button type="button" part="button button-skip" data-wx-id=${ID_IGNORE}>
        ${this.label('skip')}</button
      >${standard}`;
  }

  protected override renderContent(): unknown {
    const value = this.#value;
    const elapsed = steadyTime() - this.#startedAt;
    const remaining = value ? (elapsed / value) * Math.max(0, this.maximum - value) : undefined;
    return html`<div class="stack">
      ${this.renderMessage()}
      <progress
        part="progress"
        aria-label=${this.prompt}
        max=${this.maximum}
        value=${value ?? nothing}
      ></progress>
      <div class="unseen" role="status">${this.#announced.text}</div>
      <div part="times" class="muted">
        <span>${`${this.label('elapsed')} ${formatTime(elapsed)}`}</span>
        <span
          >${remaining === undefined ? '' : `${this.label('remaining')} ${formatTime(remaining)}`}</span
        >
      </div>
    </div>`;
  }

  #finish(): void {
    this.endModal(ID_OK);
    // Hiding a modeless dialog would count as a cancel, so it ends through OK.
    if (this.isShown()) void this.onOK();
  }

  #show(value: number | undefined, message: string | undefined): boolean {
    this.#value = value;
    this.#nextMessage = message ?? this.#nextMessage;
    if (!this.#drawQueued) {
      this.#drawQueued = true;
      onNextFrame(() => {
        this.message = this.#nextMessage ?? this.message;
        this.#nextMessage = undefined;
        this.#drawQueued = false;
        this.requestUpdate();
      });
    }
    return !this.signal.aborted;
  }
}

/**
 * Shows a progress dialog while `task` runs. Resolves with the task's result, or with `null` as
 * soon as the user cancels.
 */
export async function withProgress<Result>(
  options: ProgressOptions & ShowModalOptions,
  task: (progress: ProgressDialog) => Result | PromiseLike<Result>,
): Promise<Result | null> {
  const dialog = new ProgressDialog({ ...options, autoHide: false });
  const shown = dialog.showModal(options);
  const working = (async () => (dialog.signal.aborted ? null : task(dialog)))();
  try {
    // A hook may answer in the dialog's place; only Cancel stops the wait for the task.
    const result = await Promise.race([
      working,
      shown.then((id) => (id === ID_CANCEL && dialog.wasCancelled() ? null : working)),
    ]);
    return dialog.signal.aborted ? null : result;
  } catch (error) {
    if (dialog.signal.aborted) return null;
    throw error;
  } finally {
    dialog.endModal(ID_OK);
    dialog.destroy();
  }
}
