import type { Submitter } from './form-data.js';
import type { Page, Reply } from './reply.js';
import type { OpeningPage } from './settings.js';

export interface ShowOptions {
  /** The part of the page to show. */
  part: HTMLElement;
  /** One-time messages from outside that part. */
  flashes: HTMLElement[];
  /** Whether the page returns a form that the server has refused. */
  isRefusal: boolean;
  /** Aborts when the page is replaced. */
  signal: AbortSignal;
}

/** One of the two ways in which a dialog gets a server's pages and shows them. */
export interface PageView extends Pick<OpeningPage, 'adapt'> {
  /** How long the dialog stays busy for a request, if some requests end without a sign. */
  readonly patienceMs?: number;
  /** Requests an address. `from` is the page on show. */
  load(url: URL, from: Page | undefined, signal: AbortSignal): Promise<Reply>;
  send(
    form: HTMLFormElement,
    submitter: Submitter,
    from: Page,
    signal: AbortSignal,
  ): Promise<Reply>;
  /** Gives the element that holds the page's content. */
  show(page: Page, options: ShowOptions): HTMLElement;
  /** Whether an element belongs to the page on show, and not to a dialog inside it. */
  holds(element: Element): boolean;
  /** Moves focus on from where the dialog has put it. */
  focus?(): void;
}
