import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import {
  ID_BACKWARD,
  ID_FORWARD,
  ID_OK,
  platformOrder,
  toId,
  WxDialog,
  type Data,
  type DialogOptions,
  type FieldErrors,
  type IdLike,
  type Outcome,
} from '../index.js';
import { isControl } from '../shared/controls.js';
import { ensureDefined } from '../shared/define.js';
import { focusControl } from '../shared/focus.js';
import type { WizardLabel } from '../shared/label-keys.js';
import { andThen, attempt } from '../shared/maybe-async.js';
import { dropStrayInput } from '../shared/stray-input.js';
import { ancestry, contentOf, contentsOf, frameOf, isDisabled, isWithin } from '../shared/tree.js';
import { Book, isAvailable, isPageElement, type PageLike } from './book.js';
import { routeFrom, type Route } from './route-rules.js';
import { wizardStyles } from './wizard-styles.js';
import { WxPage } from './wx-page.js';

const ENGLISH: Record<WizardLabel, string> = {
  backward: 'Back',
  forward: 'Next',
  finish: 'Finish',
};
const NO_PAGES = 'wx-dialog: the wizard has no pages; add a <wx-page> that is not skipped';

const isOnTheWay = (page: WxPage): boolean => isAvailable(page) && !page.skip;

/**
 * A dialog that leads through its `<wx-page>` elements, one at a time.
 *
 * @tag wx-wizard
 * @csspart steps - The step indicator.
 * @csspart step - Each step. The one on show is also `current-step`.
 * @csspart button-backward - Back.
 * @csspart button-forward - Next, or Finish on the last page.
 * @fires {WxPageChangingEvent} wx-page-changing - A page is about to be left. Can be vetoed or made to wait.
 * @fires {WxPageChangedEvent} wx-page-changed - Another page is on show.
 */
export class WxWizard<T extends object = Data> extends WxDialog<T> {
  static override tag = 'wx-wizard';
  /** @internal */
  static override styles: CSSResultGroup = [WxDialog.styles, wizardStyles];

  override readonly kind: string = 'wizard';
  readonly #book = new Book(this, isOnTheWay);
  /** The pages before the current one, which Back retraces. */
  #trail: WxPage[] = [];
  #planned?: Route<WxPage> & { version: number; onRoute: Set<Element> };
  /** Aborts when the page that a slow check is about has been left. */
  #visit = new AbortController();
  #finishing = false;

  constructor(options?: DialogOptions) {
    ensureDefined(WxPage, 'wx-page');
    super(options);
    this.buttons ||= 'cancel';
    let greeted = false;
    this.addEventListener('wx-show', () => {
      this.#checkPages();
      if (!greeted) this.#book.announce((greeted = true));
    });
    this.addEventListener('wx-end', () => this.#visit.abort());
    this.addEventListener('wx-init-dialog', () => {
      greeted = false;
      // Back to the start only now, or the first page would flash up in the closing dialog.
      if (this.#visit.signal.aborted) this.#open(undefined, []);
    });
    this.addEventListener('wx-reveal', ({ field }) => {
      const page = this.#book.pageOf(field);
      if (page && page !== this.page && this.#route.onRoute.has(page)) this.#turnTo(page);
    });
  }

  /** The page on show. Set it to a page, its name or its index; that validates nothing. */
  get page(): WxPage | null {
    return this.#book.current ?? null;
  }

  set page(wanted: PageLike) {
    const page = this.#book.require(wanted);
    if (!this.isShown()) this.#open(page, this.#trailTo(page));
    else if (page !== this.page) void attempt(() => this.#leave(() => page), reportError);
  }

  /** All its pages, skipped ones too. */
  get pages(): WxPage[] {
    return [...this.#book.pages];
  }

  /** Whether the forward button is Finish. */
  get isLastPage(): boolean {
    const { pages, problem } = this.#route;
    return !problem && pages.at(-1) === this.#book.current;
  }

  override label(key: string): string {
    return super.label(key) || (ENGLISH[key as WizardLabel] ?? '');
  }

  /** Only the pages on the way count: not skipped ones, nor those of another branch. */
  override usesField(control: Element): boolean {
    const page = ancestry(control)
      .filter(isPageElement)
      .findLast((each) => !each.isConnected || isWithin(each, this));
    return !page || this.#route.onRoute.has(page);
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
    return id === ID_FORWARD ? this.onOK() : this.#leave(() => this.#previous);
  }

  /** Next's handler: validates the page and turns it. On the last page it finishes. */
  override onOK(): Outcome {
    const { page } = this;
    if (!page) return false;
    if (this.isLastPage) {
      this.#finishing = true;
      return andThen(super.onOK(), (outcome) => ((this.#finishing = false), outcome));
    }
    const { signal } = this.#visit;
    return andThen(
      this.validateWithin(page),
      (valid) => valid !== false && !signal.aborted && this.#leave(() => this.#following),
    );
  }

  override validate(): Outcome {
    const finishing = this.#finishing;
    this.#finishing = false;
    const { signal } = this.#visit;
    return andThen(super.validate(), (valid) => {
      if (valid === false || !finishing || signal.aborted) return valid;
      return andThen(this.#book.mayLeave(null, true), (allowed) => {
        // A listener has brought another page into play.
        const more = allowed && !signal.aborted && !this.isLastPage && this.#following;
        if (more) this.#turnTo(more);
        return allowed && !more && !Object.keys(this.errors).length;
      });
    });
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#book.draw() && this.isShown()) {
      this.#trail = this.#trailTo(this.page);
      queueMicrotask(() => this.#arrive(true));
    }
    if (this.isShown() && !this.page !== (this.errors[''] === NO_PAGES))
      queueMicrotask(() => this.#checkPages());
  }

  protected override renderContent(): unknown {
    const { pages } = this.#route;
    const { page } = this;
    const step = (each: WxPage): unknown =>
      html`<li
        part=${each === page ? 'step current-step' : 'step'}
        aria-current=${each === page ? 'step' : nothing}
      >
        ${each.caption}
      </li>`;
    const position = page ? `${pages.indexOf(page) + 1}/${pages.length} ${page.caption}` : '';
    return html`<ol part="steps" ?hidden=${pages.length < 2}>
        ${pages.map(step)}
      </ol>
      <div class="unseen" role="status">${position}</div>`;
  }

  protected override renderButtons(standard: unknown): unknown {
    const button = (name: string, label: string, enabled: boolean): unknown =>
      html`<button
        type="button"
        part="button button-${name} ${name === 'forward' ? 'default-button' : ''}"
        data-wx-id=${toId(name)}
        aria-disabled=${this.isBusy()}
        ?data-wx-default=${name === 'forward'}
        ?disabled=${!enabled}
      >
        ${this.label(label)}
      </button>`;
    const own = [
      button('backward', 'backward', !!this.#previous),
      button('forward', this.page && this.isLastPage ? 'finish' : 'forward', !!this.page),
    ];
    return (this.buttonOrder ?? platformOrder()) === 'windows' ? [own, standard] : [standard, own];
  }

  get #route(): Route<WxPage> & { onRoute: Set<Element> } {
    const { version, pages } = this.#book;
    if (this.#planned?.version !== version) {
      const from = this.#book.current;
      const present = new Set(pages);
      const trail = this.#trail.filter(
        (page) => page !== from && present.has(page) && isOnTheWay(page),
      );
      const route = routeFrom(from ? [...trail, from] : [], pages, isOnTheWay);
      this.#planned = { ...route, version, onRoute: new Set(route.pages) };
    }
    return this.#planned;
  }

  get #previous(): WxPage | undefined {
    const { pages } = this.#route;
    return pages[pages.indexOf(this.page!) - 1];
  }

  get #following(): WxPage | undefined {
    const { pages, problem } = this.#route;
    const page = pages[pages.indexOf(this.page!) + 1];
    if (!page && problem) throw problem;
    return page;
  }

  #trailTo(page: WxPage | null): WxPage[] {
    const { pages } = this.#route;
    const at = pages.indexOf(page!);
    return pages.slice(0, at < 0 ? pages.indexOf(this.page!) + 1 : at);
  }

  /** `target` is asked again after the event, whose listeners may set `next` or `skip`. */
  #leave(target: () => WxPage | undefined): Outcome {
    const { signal } = this.#visit;
    const to = target();
    if (!to) return false;
    // Messages about a page that is left behind would only stand in the way.
    this.setErrors();
    return andThen(this.#book.mayLeave(to, !this.#trail.includes(to)), (allowed) => {
      // A listener that shows a message, as during a save, holds the page too.
      const refused = Object.keys(this.errors).length > 0;
      const page = allowed && !refused && !signal.aborted && target();
      if (page) this.#turnTo(page);
    });
  }

  #turnTo(page: WxPage): void {
    const forward = !this.#trail.includes(page);
    this.#open(page, this.#trailTo(page));
    this.performUpdate();
    this.#arrive(forward);
  }

  #open(page: WxPage | undefined, trail: WxPage[]): void {
    this.#visit.abort();
    this.#visit = new AbortController();
    this.#trail = trail;
    this.#planned = undefined;
    this.#book.open(page);
  }

  #arrive(forward: boolean): void {
    const { page } = this;
    const fields = page
      ? contentsOf(page).filter((each) => each.hasAttribute('autofocus') || isControl(each))
      : [];
    contentOf(frameOf(this)!).scrollTop = 0;
    if (this.isActive())
      [...fields, this.findButton(ID_FORWARD)!].some((each) => focusControl(each));
    this.#book.announce(forward);
  }

  #checkPages(): void {
    if (!this.page) this.setErrors({ '': NO_PAGES } as FieldErrors<T>);
    else if (this.errors[''] === NO_PAGES) this.setErrors();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'wx-wizard': WxWizard;
  }
}
