import { html, LitElement, nothing, type CSSResultGroup } from 'lit';
import { live } from 'lit/directives/live.js';
import { contentOf, contentsOf, enclosingDialog, frameOf, labelFor } from '../core/index.js';
import { awaitListenersOf } from '../core/internal.js';
import { declareAttributes } from '../dom/attributes.js';
import { ensureDefined } from '../dom/define.js';
import { hasFocusWithin, isTabStop } from '../dom/focus.js';
import { abortQuietly, listen } from '../dom/listen.js';
import { andThen, catching } from '../dom/maybe-async.js';
import { sameSnapshot } from '../dom/snapshot.js';
import { ancestry, overflows, textByIds } from '../dom/tree.js';
import { uniqueId } from '../dom/unique-id.js';
import { warnOnce } from '../dom/warn.js';
import type { WxRevealEvent } from '../extensions/forms/index.js';
import { Book, isAvailable, type PageLike } from './book.js';
import { notebookStyles } from './notebook-styles.js';
import { WxPage } from './wx-page.js';
import { setAttribute } from '../dom/override.js';
import { onRoomChange, limitHiddenPages } from './page-room.js';

const POSITIONS = ['top', 'bottom', 'start', 'end', 'choice'] as const;
/** Where a notebook's tabs are. `choice` shows a drop-down list in their place. */
export type TabPosition = (typeof POSITIONS)[number];

/**
 * A set of pages with tabs. In a dialog with an Apply button, it makes what wxWidgets calls a
 * property sheet.
 *
 * @tag wx-notebook
 * @slot - Its `<wx-page>` elements.
 * @csspart tabs - The list of tabs. Each tab is a child of the notebook, with `role="tab"`.
 * @csspart choice - The drop-down list of `tabs="choice"`.
 * @csspart pages - The box of the pages.
 * @fires {WxPageChangingEvent} wx-page-changing - Fires before a page is left. A listener can veto that, or make it wait.
 * @fires {WxPageChangedEvent} wx-page-changed - Fires when another page is shown.
 */
export class WxNotebook extends LitElement {
  /** @internal */
  static override styles: CSSResultGroup = notebookStyles;

  static {
    declareAttributes(this, { tabs: 'top' });
    awaitListenersOf(this);
  }

  /**
   * Where the tabs are. `choice` shows a drop-down list in their place.
   * @attr tabs
   */
  declare tabs: TabPosition;
  readonly #book = new Book(this, isAvailable);
  /**
   * The tabs are in the light DOM, where ids can tie them to their pages and any test tool finds
   * them.
   */
  readonly #tabs = new Map<WxPage, HTMLButtonElement>();
  readonly #madeTabStops = new WeakSet<WxPage>();
  #connection?: AbortController;
  #showing?: AbortController;
  /** The page of the latest turn that is waiting for its listeners. */
  #wanted?: WxPage;

  constructor() {
    ensureDefined(WxPage, 'wx-page');
    ensureDefined(new.target, 'wx-notebook');
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** The page that is shown. Set it to a page, its name or its index. */
  get page(): WxPage | null {
    return this.#book.current ?? null;
  }

  set page(wanted: PageLike) {
    this.#ask(this.#book.require(wanted));
  }

  /** All the notebook's pages, including the hidden ones. */
  get pages(): WxPage[] {
    return [...this.#book.pages];
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const reveal = ({ field }: WxRevealEvent): void => {
      const page = this.#book.pageOf(field);
      if (page && isAvailable(page)) this.#turnTo(page);
    };
    // Any of them may be a dialog that has yet to be upgraded.
    for (const each of ancestry(this).filter(({ localName }) => localName.includes('-'))) {
      listen(each, this.#connection.signal, {
        'wx-reveal': reveal,
        'wx-init-dialog': () => this.performUpdate(),
        'wx-show': () => this.#followRoom(),
      });
    }
    queueMicrotask(() => {
      if (this.isConnected) this.#followRoom();
    });
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    abortQuietly(this.#showing);
  }

  /** @internal */
  protected override willUpdate(): void {
    if (!POSITIONS.includes(this.tabs)) warnOnce(this, 'tabs', this.tabs, POSITIONS.join(', '));
    const hadFocus = hasFocusWithin(this);
    const replaced = this.#book.draw();
    this.#drawTabs();
    if (!replaced) return;
    if (hadFocus) this.#focusTab();
    queueMicrotask(() => this.#book.announce(true));
  }

  /** @internal */
  protected override render(): unknown {
    const { page } = this;
    const pages = this.#book.pages.filter(({ hidden }) => !hidden);
    const name = textByIds(this, 'aria-labelledby') || this.getAttribute('aria-label');
    const choose = ({ target }: Event): void =>
      this.#ask(pages[(target as HTMLSelectElement).selectedIndex]);
    const switcher =
      this.tabs === 'choice'
        ? html`<select
            part="choice"
            aria-label=${name ?? labelFor(this, 'choose') ?? 'Choose'}
            @change=${choose}
          >
            ${pages.map((each) => html`<option ?disabled=${each.disabled} .selected=${live(each === page)}>${each.caption}</option>`)}
          </select>`
        : html`<div
            part="tabs"
            role=${pages.length ? 'tablist' : nothing}
            aria-label=${pages.length ? (name ?? labelFor(this, 'tabs') ?? 'Tabs') : nothing}
            aria-orientation=${/^(start|end)$/.test(this.tabs) && pages.length ? 'vertical' : nothing}
          >
            <slot name="tabs"></slot>
          </div>`;
    return html`${switcher}
      <div part="pages"><slot></slot></div>`;
  }

  #drawTabs(): void {
    const { page: current } = this;
    const pages = new Set(
      this.tabs === 'choice' ? [] : this.#book.pages.filter(({ hidden }) => !hidden),
    );
    for (const [page, tab] of this.#tabs)
      if (!pages.has(page) && this.#tabs.delete(page)) tab.remove();
    for (const page of this.#book.pages) {
      page.setAttribute('role', pages.has(page) ? 'tabpanel' : 'group');
      page.setAttribute('aria-label', page.caption ?? '');
    }
    const tabs = [...pages].map((page) => {
      const tab = this.#tabs.get(page) ?? this.#makeTab(page);
      if (tab.textContent !== page.caption) tab.textContent = page.caption;
      tab.setAttribute('aria-selected', String(page === current));
      return Object.assign(tab, { disabled: !!page.disabled, tabIndex: page === current ? 0 : -1 });
    });
    // A copy of the markup brings tabs that are not ours.
    const present = [...this.querySelectorAll(':scope>[slot=tabs]')];
    if (!sameSnapshot(present, tabs)) {
      const own = new Set<Element>(tabs);
      for (const tab of present) if (!own.has(tab)) tab.remove();
      const inOrder = present.filter((tab) => own.has(tab));
      const firstAmiss = tabs.findIndex((tab, index) => tab !== inOrder[index]);
      if (firstAmiss >= 0) this.append(...tabs.slice(firstAmiss));
    }
    if (current) this.#makeReachable(current);
  }

  /** A page without a control must still be reachable from its tab. An author's own `tabindex` stays. */
  #makeReachable(page: WxPage): void {
    if (page.hasAttribute('tabindex') && !this.#madeTabStops.has(page)) return;
    const isNeeded = !contentsOf(page).some(isTabStop);
    setAttribute(page, 'tabindex', isNeeded ? '0' : null);
    this.#madeTabStops[isNeeded ? 'add' : 'delete'](page);
  }

  /** The scrolling box of the dialog that it is in, while that is shown. */
  get #scroller(): HTMLElement | undefined {
    const dialog = enclosingDialog(this);
    return dialog?.isShown() ? contentOf(frameOf(dialog)!) : undefined;
  }

  #followRoom(): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    abortQuietly(this.#showing);
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    listen(enclosingDialog(this)!, signal, { 'wx-end': () => abortQuietly(this.#showing) });
    onRoomChange(scroller.parentElement!, signal, () => this.#fit());
    this.#fit();
  }

  /** Keeps the tabs in view over a page that scrolls. */
  #fit(): void {
    const scroller = this.#scroller;
    const [switcher, holder] = this.renderRoot.querySelectorAll<HTMLElement>('[part]');
    if (!scroller || !holder) return;
    limitHiddenPages(scroller, holder, this.#book.pages);
    const { paddingTop, paddingBottom } = getComputedStyle(scroller);
    const sticks = switcher.classList.toggle('sticky', overflows(scroller));
    switcher.style.insetBlock = `-${paddingTop} -${paddingBottom}`;
    // A field that takes focus must not end up under the tabs.
    scroller.style.scrollPaddingBlock =
      sticks && switcher.ariaOrientation !== 'vertical' ? `${switcher.offsetHeight}px` : '';
  }

  #makeTab(page: WxPage): HTMLButtonElement {
    const tab = Object.assign(document.createElement('button'), { type: 'button', slot: 'tabs' });
    tab.setAttribute('role', 'tab');
    page.id ||= uniqueId('page');
    tab.setAttribute('aria-controls', page.id);
    tab.addEventListener('click', () => this.#ask(page));
    this.#tabs.set(page, tab);
    return tab;
  }

  #onKey(event: KeyboardEvent): void {
    const { key, target, ctrlKey } = event;
    const open = this.#book.pages.filter(isAvailable);
    const onTab = [...this.#tabs.values()].includes(target as HTMLButtonElement);
    const at = open.indexOf(this.page!);
    const forward = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const sideways = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 };
    const upright = /^(start|end)$/.test(this.tabs) && { ArrowDown: at + 1, ArrowUp: at - 1 };
    const moves: Record<string, number | undefined> = ctrlKey
      ? { PageDown: at + 1, PageUp: at - 1 }
      : onTab
        ? { ...sideways, ...upright }
        : {};
    const next = moves[key];
    // Alt+Left is the browser's Back.
    if (event.altKey || event.metaKey) return;
    if (next === undefined || event.defaultPrevented || !open.length) return;
    event.preventDefault();
    this.#ask(open.at(next % open.length)!);
  }

  #ask(page: WxPage): void {
    this.#wanted = page;
    if (page === this.page) return;
    const turn = (allowed: boolean): void => {
      if (allowed && this.#wanted === page && this.#book.canTurnTo(page)) this.#turnTo(page);
      // The drop-down list has changed its selection already, so it must be drawn again.
      else this.requestUpdate();
    };
    void andThen(
      catching(
        () => this.#book.mayLeave(page, this.#book.isForward(page)),
        (error) => {
          reportError(error);
          return false;
        },
      ),
      turn,
    );
  }

  #turnTo(page: WxPage): void {
    if (page === this.page) return;
    const forward = this.#book.isForward(page);
    const hadFocus = hasFocusWithin(this);
    this.#book.open(page);
    this.performUpdate();
    this.#fit();
    // The new page is read from its top.
    const scroller = this.#scroller;
    scroller?.scrollBy(
      0,
      Math.min(0, this.getBoundingClientRect().top - scroller.getBoundingClientRect().top),
    );
    if (hadFocus) this.#focusTab();
    this.#book.announce(forward);
  }

  #focusTab(): void {
    (this.#tabs.get(this.page!) ?? this.renderRoot.querySelector('select'))?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'wx-notebook': WxNotebook;
  }
}
