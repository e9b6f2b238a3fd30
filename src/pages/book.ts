import type { LitElement } from 'lit';
import { askListeners, isDialog } from '../core/internal.js';
import { badArgument } from '../dom/errors.js';
import type { MaybePromise } from '../dom/maybe-async.js';
import { ancestry, childrenOf } from '../dom/tree.js';
import { WxPageChangedEvent, WxPageChangingEvent } from './events.js';
import { PAGE_UPDATE, type WxPage } from './wx-page.js';

/** A page, its name or its index. */
export type PageLike = WxPage | string | number;

export const isPageElement = ({ localName }: Element): boolean =>
  /^wx-page(-\d+)?$/.test(localName);
export const isAvailable = (page: WxPage): boolean => !page.hidden && !page.disabled;

/** What a wizard and a notebook share: their list of pages, and which of them is on show. */
export class Book {
  /** Grows whenever a page comes, goes or changes. */
  #version = 0;
  readonly #host: LitElement;
  readonly #isOpen: (page: WxPage) => boolean;
  readonly #observer: MutationObserver;
  #pages?: WxPage[];
  #current?: WxPage;
  /** Where the current page stood, in case it goes. */
  #index = 0;

  /** `isOpen` tells which pages can be turned to. */
  constructor(host: LitElement, isOpen: (page: WxPage) => boolean) {
    this.#host = host;
    this.#isOpen = isOpen;
    this.#observer = new MutationObserver((records) => this.#notice(records));
    this.#observer.observe(host, { childList: true, subtree: true, attributeFilter: ['hidden'] });
    host.addEventListener(PAGE_UPDATE, () => this.#outdate(), true);
  }

  get version(): number {
    this.#notice(this.#observer.takeRecords());
    return this.#version;
  }

  /**
   * The book's pages, which may sit in a wrapper such as a form. The pages of a nested book or
   * dialog are left out.
   */
  get pages(): WxPage[] {
    const collect = (parent: Element): WxPage[] =>
      childrenOf(parent).flatMap((child) =>
        isPageElement(child)
          ? (child as WxPage)
          : isDialog(child) || 'pages' in child
            ? []
            : collect(child),
      );
    void this.version;
    this.#pages ??= collect(this.#host);
    return this.#pages;
  }

  /** The page that is shown. If that has been removed or disabled, it is the nearest neighbour. */
  get current(): WxPage | undefined {
    const { pages } = this;
    const at = pages.indexOf(this.#current!);
    const index = at < 0 ? this.#index : at;
    return pages.slice(index).find(this.#isOpen) ?? pages.slice(0, index).findLast(this.#isOpen);
  }

  find(wanted: PageLike): WxPage | undefined {
    const { pages } = this;
    return typeof wanted === 'number'
      ? pages[wanted]
      : pages.find(
          (page) =>
            page === wanted || (!!wanted && [page.name, page.id].includes(wanted as string)),
        );
  }

  canTurnTo(page: WxPage): boolean {
    return this.pages.includes(page) && this.#isOpen(page);
  }

  /** Finds the page of an argument, which must be a page that can be turned to. */
  require(wanted: PageLike): WxPage {
    const page = this.find(wanted);
    if (page && this.#isOpen(page)) return page;
    const open = this.pages.flatMap((each, index) =>
      this.#isOpen(each) ? each.name || index : [],
    );
    throw badArgument(
      'page',
      wanted,
      `a page, its name or its index; there are: ${open.join(', ') || 'none'}`,
    );
  }

  pageOf(element: Element): WxPage | undefined {
    const { pages } = this;
    return ancestry(element)
      .filter(isPageElement)
      .find((each) => pages.includes(each as WxPage)) as WxPage | undefined;
  }

  isForward(to: WxPage): boolean {
    return this.pages.indexOf(to) > this.pages.indexOf(this.current!);
  }

  /** Returns whether the listeners let the current page be left. */
  mayLeave(to: WxPage | null, forward: boolean): MaybePromise<boolean> {
    const { current } = this;
    return (
      !current ||
      askListeners(
        this.#host,
        (waits) => new WxPageChangingEvent(current, to, forward, waits),
        !forward,
      )
    );
  }

  /** Shows `page`, or else the first page, without firing an event. */
  open(page?: WxPage): void {
    this.#current = page;
    this.#index = 0;
    this.draw();
    this.#host.requestUpdate();
  }

  announce(forward: boolean): void {
    const { current } = this;
    if (current) this.#host.dispatchEvent(new WxPageChangedEvent(current, forward));
  }

  /**
   * Hides all pages but the current one. Returns whether that page has had to take the place of
   * another.
   */
  draw(): boolean {
    const { current, pages } = this;
    const replaced = !!this.#current && this.#current !== current;
    this.#current = current;
    this.#index = Math.max(0, pages.indexOf(current!));
    for (const page of pages) {
      if (page === current) page.removeAttribute('aria-hidden');
      else if (!page.hasAttribute('aria-hidden')) page.setAttribute('aria-hidden', 'true');
      page.toggleAttribute('data-wx-novalidate', !isAvailable(page));
    }
    return replaced;
  }

  #notice(records: MutationRecord[]): void {
    const concerns = (node: Node): boolean =>
      node instanceof Element && (isPageElement(node) || !!node.querySelector('wx-page'));
    const isAboutPages = ({ type, target, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === 'attributes'
        ? isPageElement(target as Element)
        : target === this.#host || [...addedNodes, ...removedNodes].some(concerns);
    if (records.some(isAboutPages)) this.#outdate();
  }

  #outdate(): void {
    this.#version++;
    this.#pages = undefined;
    this.#host.requestUpdate();
  }
}
