import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import {
  ID_BACKWARD,
  ID_FORWARD,
  ID_OK,
  toId,
  type Extension,
  type IdLike,
  type Outcome,
} from '../core/index.js';
import type { Data } from '../dom/objects.js';
import { ensureDefined } from '../dom/define.js';
import { platformOrder } from '../dom/platform.js';
import { dropStrayInput } from '../dom/stray-input.js';
import { isDisabled } from '../dom/tree.js';
import { WxDialog, type DialogOptions } from '../elements/wx-dialog.js';
import { namesAsDestructive } from '../extensions/buttons/index.js';
import { dialogSetup } from '../extensions/dialog-setup.js';
import type { PageLike } from './book.js';
import { wizardStyles } from './wizard-styles.js';
import { wizard } from './wizard.js';
import { WxPage } from './wx-page.js';
import { declareAttributes } from '../dom/attributes.js';

/**
 * A dialog that leads the user through its `<wx-page>` elements, one at a time.
 *
 * @tag wx-wizard
 * @csspart steps - The step indicator.
 * @csspart step - Each step. The current one is also `current-step`.
 * @csspart step-button - The button in each step, with `free-steps`.
 * @csspart button-backward - The Back button.
 * @csspart button-forward - The Next button, which is Finish on the last page.
 * @fires {WxPageChangingEvent} wx-page-changing - Fires before a page is left. A listener can veto that, or make it wait.
 * @fires {WxPageChangedEvent} wx-page-changed - Fires when another page is shown.
 */
export class WxWizard<T extends object = Data, Value = unknown> extends WxDialog<T, Value> {
  static override tag = 'wx-wizard';
  static override extensions: readonly Extension[] = [...dialogSetup, wizard];
  /** @internal */
  static override styles: CSSResultGroup = [WxDialog.styles, wizardStyles];

  static {
    declareAttributes(this, { freeSteps: false });
  }

  /**
   * Lets the user click a step to go there. Going forward validates each page on the way, and stops
   * at the first that is invalid.
   * @attr free-steps
   */
  declare freeSteps: boolean;
  /**
   * The standard buttons to show beside Back and Next.
   * @attr buttons
   * @default 'cancel'
   */
  declare buttons: string;
  override readonly kind: string = 'wizard';

  constructor(options?: DialogOptions & { freeSteps?: boolean }) {
    ensureDefined(WxPage, 'wx-page');
    super(options);
    this.buttons ||= 'cancel';
    if (options?.freeSteps) this.freeSteps = true;
  }

  /**
   * The page that is shown. Set it to a page, its name or its index. Setting it does not validate
   * anything.
   */
  get page(): WxPage | null {
    return this.extension(wizard).page;
  }

  set page(wanted: PageLike) {
    this.extension(wizard).page = wanted;
  }

  /** All the wizard's pages, including the skipped ones. */
  get pages(): WxPage[] {
    return this.extension(wizard).pages;
  }

  /** Whether the wizard is on its last page, where Next becomes Finish. */
  get isLastPage(): boolean {
    return this.extension(wizard).isLastPage;
  }

  /**
   * Returns whether a control is on a page that the user goes through. Skipped pages and other
   * branches do not count.
   */
  override usesField(control: Element): boolean {
    return this.extension(wizard).isOnRoute(control);
  }

  override findButton(id: IdLike): HTMLButtonElement | null {
    return (
      super.findButton(id) ??
      (toId(id) === ID_OK && this.isLastPage ? super.findButton(ID_FORWARD) : null)
    );
  }

  /** Presses Next or Finish. */
  override doOK(): boolean {
    const button = this.findButton(ID_FORWARD)!;
    const usable = !isDisabled(button);
    if (usable) button.click();
    return usable;
  }

  override onButton(id: number): Outcome {
    if (id !== ID_FORWARD && id !== ID_BACKWARD) return;
    dropStrayInput();
    return id === ID_FORWARD ? this.onOK() : this.extension(wizard).goBack();
  }

  /**
   * Handles Next. It validates the page and turns to the next one. On the last page, it ends the
   * wizard.
   */
  override onOK(): Outcome {
    if (!this.page) return false;
    return this.isLastPage ? super.onOK() : this.extension(wizard).goForward();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.extension(wizard).followPages();
  }

  protected override renderContent(): unknown {
    const { page, steps: pages, firstLabel } = this.extension(wizard);
    const step = (each: WxPage): unknown =>
      html`<li
        part=${each === page ? 'step current-step' : 'step'}
        aria-current=${each === page ? 'step' : nothing}
      >
        ${this.freeSteps ? html`<button type="button" part="step-button" aria-current=${each === page ? 'step' : nothing} @click=${() => this.extension(wizard).pressStep(each)}>${each.caption || pages.indexOf(each) + 1}</button>` : each.caption}
      </li>`;
    const position = page ? `${pages.indexOf(page) + 1}/${pages.length} ${page.caption}` : '';
    const status = firstLabel ? `${position}, ${firstLabel}` : position;
    return html`<ol part="steps" ?hidden=${pages.length < 2}>
        ${pages.map(step)}
      </ol>
      <div class="unseen" role="status">${status}</div>`;
  }

  protected override renderButtons(standard: unknown): unknown {
    const destroys = !!this.page && this.isLastPage && namesAsDestructive(this, ID_OK);
    const forwardParts = `default-button primary-button${destroys ? ' destructive-button' : ''}`;
    const button = (name: string, label: string, enabled: boolean, otherLabel?: string): unknown =>
      html`<button
        type="button"
        part="button button-${name} ${name === 'forward' ? forwardParts : ''}"
        data-wx-id=${toId(name)}
        aria-disabled=${this.isBusy()}
        data-other-label=${otherLabel ? this.label(otherLabel) : nothing}
        ?data-wx-default=${name === 'forward'}
        ?data-wx-destructive=${name === 'forward' && destroys}
        ?disabled=${!enabled}
      >
        ${this.label(label)}
      </button>`;
    const [label, otherLabel] =
      this.page && this.isLastPage ? ['finish', 'forward'] : ['forward', 'finish'];
    const own = [
      button('backward', 'backward', !!this.extension(wizard).previous),
      button('forward', label, !!this.page, otherLabel),
    ];
    return (this.buttonOrder ?? platformOrder()) === 'windows' ? [own, standard] : [standard, own];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Svelte's `bind:this` must accept a wizard with any data
    'wx-wizard': WxWizard<any>;
  }
}
