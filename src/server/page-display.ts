import { contentOf, enclosingDialog, type Context } from '../core/index.js';
import { abortQuietly } from '../dom/listen.js';
import { closest } from '../dom/tree.js';
import { noteServedValues } from './fields.js';
import type { FormIdentity } from './form-identity.js';
import { attachIframe, prepareIframe } from './iframe-view.js';
import { attachInline, prepareInline } from './inline-view.js';
import type { Message, Outline } from './messages.js';
import type { Page } from './reply.js';

/** The last page that a GET has given. A page that has answered a POST cannot be loaded from its own address. */
export interface Source {
  readonly url: string;
  /** What that page says on every load. */
  readonly outline: Outline;
  /** The form that was sent from it, if the page on show is a later one. */
  readonly form?: FormIdentity;
}

/** What is known of a page before it is shown. */
export interface Arrival {
  readonly page: Page;
  readonly title: string;
  readonly source: Source;
  /** What the user had typed into earlier pages, if this page holds it unsaved. */
  readonly unsaved?: string[];
}

export interface ShownPage extends Arrival {
  /** The element that holds the page's content. */
  readonly content: HTMLElement;
  /** What holds its forms. In an iframe, some may lie outside the content. */
  readonly root: HTMLElement;
  /** Aborts when the page is replaced, or the visit stops. */
  readonly signal: AbortSignal;
}

/** Puts one page after another into the dialog, each inline or in its iframe. */
export class PageDisplay {
  shown?: ShownPage;
  /** An earlier page with the user's typing, which can be shown again. */
  kept?: ShownPage;
  readonly #context: Context;
  readonly #holder: HTMLElement;
  #showing?: AbortController;

  constructor(context: Context, holder: HTMLElement) {
    this.#context = context;
    this.#holder = holder;
  }

  /** `messages` are those that the page's part lacks. `kept` is the page to keep from now on. */
  show(arrival: Arrival, messages: Message[], select?: string, kept?: ShownPage): ShownPage {
    const { page } = arrival;
    const content = page.iframe
      ? prepareIframe(this.#context, page, messages, select)
      : prepareInline(this.#context, this.#holder, page, messages, select);
    const root = page.iframe ? page.document.documentElement : content;
    const shown = this.#put({ ...arrival, content, root }, kept);
    noteServedValues(root);
    return shown;
  }

  showKept(): ShownPage {
    return this.#put(this.kept!);
  }

  /** Stops listening to the page, which stays in view. */
  stop(): void {
    abortQuietly(this.#showing);
  }

  /** Whether an element belongs to the page on show, and not to a dialog inside it. */
  holds(element: Element): boolean {
    if (!this.shown?.root.contains(element)) return false;
    if (this.shown.page.iframe) return !closest(element, '[data-wx-kind]');
    return enclosingDialog(element) === this.#context.element;
  }

  #put(next: Omit<ShownPage, 'signal'>, kept?: ShownPage): ShownPage {
    const { element: dialog, frame } = this.#context;
    const { iframe } = next.page;
    const box = iframe ?? next.content;
    this.stop();
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    // An iframe loses its page when it is removed, whereas fields keep their values.
    for (const each of [...this.#holder.children] as HTMLElement[]) {
      if (each === box) each.style.display = '';
      else if (each === kept?.page.iframe) each.style.display = 'none';
      else each.remove();
    }
    if (!box.isConnected) this.#holder.append(box);
    this.#context.setState('iframe', !!iframe);
    contentOf(frame).scrollTop = 0;
    if (iframe) attachIframe(dialog, iframe, signal);
    else attachInline(next.content, signal);
    this.kept = kept;
    this.shown = { ...next, signal };
    return this.shown;
  }
}
