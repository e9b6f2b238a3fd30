import { abortQuietly } from '../dom/listen.js';
import { flashesIn, flashesOf, type Flash } from './flash.js';
import { noteHiddenFields } from './hidden-fields.js';
import type { PageView } from './page-view.js';
import { partOf, tidyText, type Page } from './reply.js';

/** The page that a dialog is showing. */
export interface ShownPage {
  readonly page: Page;
  /** The element that holds the page's content. */
  readonly content: HTMLElement;
  /** The address from which a GET loads the page again. */
  readonly url: string;
  /** Aborts when the page is replaced, or the visit stops. */
  readonly signal: AbortSignal;
}

interface DisplayOptions {
  /** A selector for the part of the page to show. */
  select?: string;
  /** Whether the page is the reply to a form that saves. */
  isSave: boolean;
  /** Whether the page returns a form that the server has refused. */
  isRefusal: boolean;
}

/** Puts one page after another into a view, each with its one-time messages. */
export class PageDisplay {
  shown?: ShownPage;
  readonly #view: PageView;
  #showing?: AbortController;
  /** The texts that look like one-time messages, but stand on every page. */
  #banners?: string[];

  constructor(view: PageView) {
    this.#view = view;
  }

  show(page: Page, { select, isSave, isRefusal }: DisplayOptions): ShownPage {
    const part = partOf(page.document, select);
    const flashes = this.#flashesOutside(part, page);
    this.stop();
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    const content = this.#view.show(page, { part, flashes, isRefusal, signal });
    // A page that has answered a POST cannot be loaded from its own address.
    const url = isSave && !page.redirected ? this.shown!.url : page.url;
    noteHiddenFields(content);
    this.shown = { page, content, url, signal };
    return this.shown;
  }

  /** Stops listening to the page, which stays in view. */
  stop(): void {
    abortQuietly(this.#showing);
  }

  /** The one-time messages of a page that ends the dialog, and so is never shown. */
  flashesToPassOn(page: Page): Flash[] {
    return flashesOf(page).filter(({ text }) => !this.#banners?.includes(text));
  }

  #flashesOutside(part: Element, page: Page): HTMLElement[] {
    const messages = flashesIn(page.document);
    if (!this.#banners) {
      const onOpeningPage = flashesIn(document).map(tidyText);
      this.#banners = messages.map(tidyText).filter((text) => onOpeningPage.includes(text));
    }
    const isOutside = (each: Element): boolean => !part.contains(each) && !each.contains(part);
    return messages.filter((each) => isOutside(each) && !this.#banners!.includes(tidyText(each)));
  }
}
