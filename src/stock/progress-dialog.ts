import { css, html, nothing, type CSSResultGroup } from 'lit';
import { ID_CANCEL, ID_NONE, ID_OK, type ShowModalOptions } from '../index.js';
import { outOfRange } from '../shared/errors.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

export interface ProgressOptions extends StockOptions {
  /** The value that means done. By default 100. */
  maximum?: number;
  /** `false` takes away Cancel, Esc and the close box. */
  cancellable?: boolean;
  /** `false` keeps it open at the maximum, until `endModal()`. */
  autoHide?: boolean;
}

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

/** Shows how far a task has come. It draws once a frame, however often it is updated. */
export class ProgressDialog extends StockDialog {
  static override tag = 'wx-progress-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  override readonly kind: string = 'progress';
  readonly maximum: number;
  readonly #autoHide: boolean;
  #cancelled = new AbortController();
  /** Nothing while it pulses. */
  #value?: number;
  #nextMessage?: string;
  #startedAt = 0;
  #drawQueued = false;

  constructor(options: ProgressOptions = {}) {
    super(options, 'progress');
    const { maximum = 100, cancellable = true, autoHide = true } = options;
    if (!(maximum >= 0)) throw outOfRange('maximum', maximum, 'a number from 0 up');
    this.maximum = maximum;
    this.#autoHide = autoHide;
    this.buttons = cancellable ? 'cancel' : '';
    this.noCloseBox ||= !cancellable;
    if (!cancellable) this.escapeId = ID_NONE;
    this.style.setProperty('--wx-dialog-width', '26rem');

    let clock: ReturnType<typeof setInterval> | undefined;
    this.addEventListener('wx-init-dialog', () => {
      if (this.signal.aborted) this.#cancelled = new AbortController();
      this.#startedAt = performance.now();
      this.requestUpdate();
      clock = setInterval(() => this.requestUpdate(), 1000);
    });
    this.addEventListener('wx-end', ({ id }) => {
      clearInterval(clock);
      this.#value = undefined;
      if (id === ID_CANCEL) this.#cancelled.abort();
    });
  }

  /** Aborts when the dialog is cancelled. */
  get signal(): AbortSignal {
    return this.#cancelled.signal;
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

  /** Shows activity without a measure. Returns false once the dialog is cancelled. */
  pulse(message?: string): boolean {
    return this.#show(undefined, message);
  }

  protected override renderContent(): unknown {
    const value = this.#value;
    const elapsed = performance.now() - this.#startedAt;
    const remaining = value ? (elapsed / value) * Math.max(0, this.maximum - value) : undefined;
    return html`<div class="stack">
      ${this.renderMessage()}
      <progress
        part="progress"
        aria-label=${this.prompt}
        max=${this.maximum}
        value=${value ?? nothing}
      ></progress>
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
    // Hiding a modeless one is no cancel either.
    if (this.isShown()) void this.onOK();
  }

  #show(value: number | undefined, message: string | undefined): boolean {
    this.#value = value;
    this.#nextMessage = message ?? this.#nextMessage;
    if (!this.#drawQueued) {
      this.#drawQueued = true;
      requestAnimationFrame(() => {
        this.message = this.#nextMessage ?? this.message;
        this.#nextMessage = undefined;
        this.#drawQueued = false;
        this.requestUpdate();
      });
    }
    return !this.signal.aborted;
  }
}

/** Shows progress while `task` runs. Resolves with its result, or with `null` as soon as it is cancelled. */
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
      shown.then((id) => (id === ID_CANCEL ? null : working)),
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
