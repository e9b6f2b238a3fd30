import { DIALOG_BRAND, shared } from '../core/internal.js';
import { frameOf } from '../core/content.js';
import type { ShowModalOptions } from '../core/context.js';
import { ID_CANCEL } from '../core/ids.js';
import type { Labels } from '../core/label-keys.js';
import { labelFor } from '../core/labels.js';
import { toId, type IdLike } from '../core/parse-id.js';
import type { Presenter } from '../core/presenter.js';
import { BUTTON_IDS, drawFrame, type ButtonName } from './question-frame.js';
import { QuestionRun } from './question-run.js';

export interface Question {
  message: unknown;
  /** The buttons. The affirmative one comes first, and the one that Esc presses comes last. */
  buttons: ButtonName[];
  /** The text that its field starts with. Without it, there is no field. */
  value?: string;
  caption?: string;
  okLabel?: string;
  cancelLabel?: string;
  destructive?: boolean;
}

const ENGLISH: Labels = {
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  close: 'Close',
  message: 'Message',
  input: 'Input',
  pageChanged: 'The page has changed, so nothing was done. Please try again.',
};

const defaults = (): { labels?: Labels; buttonOrder?: string } => shared().defaults ?? {};

export const labelOf = (element: Element, key: string): string =>
  defaults().labels?.[key] ?? labelFor(element, key) ?? ENGLISH[key] ?? '';

/** A server has no `HTMLElement`, and must still be able to import this module. */
const Base = globalThis.HTMLElement ?? Object;

/**
 * A dialog that asks one question. It is shown by the core's own parts, but has no Lit and observes no attributes.
 * Its members are those of a stock dialog that other dialogs, hooks and tests rely on.
 */
export class QuestionDialog extends Base {
  readonly [DIALOG_BRAND] = true;
  readonly name = 'dialogBox';
  readonly enclosingDialog = null;
  readonly errors = {};
  /** The dialog's result. A hook that answers can put the text here. */
  readonly data: { value?: string } = {};
  declare readonly kind: string;
  declare readonly affirmativeId: number;
  declare readonly escapeId: number;
  declare caption: string;
  declare message: string;
  readonly #question!: Question;
  readonly #presenter?: Presenter<QuestionDialog>;

  /**
   * A dialog that is constructed without an argument is a history cache's copy, and removes itself.
   */
  constructor(question?: Question) {
    super();
    if (!question) return;
    const { buttons, value } = question;
    this.#question = question;
    this.kind = value === undefined ? 'message' : 'text';
    this.affirmativeId = BUTTON_IDS[buttons[0]];
    const hasNoWayOut = buttons.length === 1 && question.destructive;
    this.escapeId = hasNoWayOut ? ID_CANCEL : BUTTON_IDS[buttons.at(-1)!];
    this.caption = question.caption ?? this.label(value === undefined ? 'message' : 'input');
    this.message = String(question.message);
    if (value !== undefined) this.value = value;
    this.#presenter = new QuestionRun(this, () => frameOf(this) ?? this.#draw());
  }

  get value(): string | undefined {
    return this.data.value;
  }

  set value(value: string | undefined) {
    this.data.value = value;
  }

  get returnCode(): number {
    return this.#presenter!.life.returnCode;
  }

  get defaultItem(): HTMLElement | null {
    return this.#find('[data-wx-default]');
  }

  showModal({ signal }: ShowModalOptions): Promise<number> {
    return this.#presenter!.life.showModal('modal', signal);
  }

  endModal(id: IdLike): void {
    this.#presenter!.life.end(toId(id), 'program');
  }

  hide(): boolean {
    const wasShown = this.isShown();
    this.endModal(ID_CANCEL);
    return wasShown;
  }

  destroy(): void {
    this.#presenter!.life.destroy();
  }

  isShown(): boolean {
    return !!this.#presenter?.life.is('modal');
  }

  isModal(): boolean {
    return this.isShown();
  }

  isBusy(): boolean {
    return false;
  }

  async whenIdle(): Promise<void> {}

  isIconized(): boolean {
    return false;
  }

  iconize(): void {}

  findButton(id: IdLike): HTMLElement | null {
    return this.#find(`[data-wx-id="${toId(id)}"]`);
  }

  label(key: string): string {
    return labelOf(this, key);
  }

  /** Gives the buttons their texts, which is all that can change while it is shown. */
  requestUpdate(): void {
    const question = this.#question;
    for (const name of question.buttons) {
      const ownLabel = question[`${name}Label` as 'okLabel'];
      this.findButton(name)!.textContent = ownLabel || this.label(name);
    }
    this.#find('[part=close-box]')!.ariaLabel = this.label('close');
  }

  connectedCallback(): void {
    if (this.#presenter) this.#presenter.mounting.hostConnected();
    else this.remove();
  }

  disconnectedCallback(): void {
    this.#presenter?.mounting.hostDisconnected();
  }

  #find(selector: string): HTMLElement | null {
    return this.shadowRoot?.querySelector(selector) ?? null;
  }

  #draw(): HTMLDialogElement {
    const { buttons, destructive, caption } = this.#question;
    const hasField = this.kind === 'text';
    this.dataset.wxKind = this.kind;
    // A test's locator may know a dialog only by its attributes.
    this.setAttribute('caption', this.caption);
    return drawFrame(this.attachShadow({ mode: 'open' }), {
      caption: this.caption,
      message: this.message,
      leads: caption == null,
      hasField,
      buttons,
      defaultButton: destructive && !hasField ? buttons.at(-1)! : buttons[0],
      destructive,
      buttonOrder: defaults().buttonOrder,
    });
  }
}
