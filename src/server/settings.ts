// What a link or `openUrl` tells a dialog beside its attributes, and what they learn from it.

import type { Provider } from '../core/index.js';
import { badArgument } from '../dom/errors.js';
import { orElse } from '../dom/maybe-async.js';
import { parseAccept } from './accept-rules.js';
import type { Message } from './messages.js';
import type { Page } from './reply.js';

/** How a server's page is shown, and what follows a save. On a link, each is written after `data-wx-`. */
export interface PageOptions {
  /**
   * With `true`, the page runs in an iframe, with its own styles and scripts. With `false`, it is shown
   * inline without them. By default, it is inline if that loses nothing. On a link, write
   * `data-wx-open="iframe"` or `data-wx-open="inline"`.
   */
  iframe?: boolean;
  /** A selector for the part of the page to show. The default is the page's main content, or else its body. */
  select?: string;
  /** The addresses to which a redirect gives `ID_OK`, separated by spaces. They may contain `:name` and `*`. */
  accept?: string;
  /** A selector for the parts of the opening page that are replaced by fresh ones after a save. */
  update?: string;
  /** A selector for a `<select>` that gets fresh options after a save, and chooses the new record. */
  into?: string;
  /** Makes every link to this site load in the dialog. Otherwise, only links to the page's own path do. */
  follow?: boolean;
}

export interface Settings extends PageOptions {
  /** The addresses of the pages that the dialog was opened from, if a link or `openUrl` has opened it. */
  openingUrls?: string[];
  /** Is set if the dialog only signs the user in, on behalf of another. `page` stands in for its `src`. */
  signIn?: { page?: Page; isDone(): Promise<boolean> };
  /** Whether the dialog was opened from another dialog, which would be lost if the page navigated. */
  isNested?: boolean;
}

/** Throws an error that names the first bad option. */
export function checkOptions(options: PageOptions): void {
  for (const name of ['select', 'update', 'into'] as const) {
    const selector = options[name];
    if (selector == null) continue;
    const isValid =
      typeof selector === 'string' &&
      orElse(() => new DocumentFragment().querySelectorAll(selector));
    if (!isValid) throw badArgument(name, selector, 'a CSS selector');
  }
  if (options.accept != null) parseAccept(options.accept, origin);
}

/** A page that a dialog can be opened from. */
export interface OpeningPage {
  /** Where it can be loaded from afresh. */
  readonly url: string;
  readonly root: Document | Element;
  /** Makes a part of a fresh copy fit to take the place of old ones. */
  adapt?(part: Element, page: Page, isReplaced: (element: Element) => boolean): void;
}

/** What the server has done in a run. */
export interface Result {
  /** How many requests may have changed a record, however the dialog has ended. */
  saves: number;
  /** Settles when the last save has been answered. It is set only until then. */
  unanswered?: Promise<unknown>;
  /** Where the server redirected to, if that ended the run. */
  url?: string;
  /** What the page that ended the run says only once. */
  messages?: Message[];
  /** Why the dialog has given up. */
  refusal?: Error;
}

export interface ServerPage {
  /** The address that the dialog loads, or `null` if it has none. */
  src(): string | null;
  /** @internal The element that holds the page on show. It may be in an iframe's document. */
  content(): HTMLElement | undefined;
  /** @internal The page on show, for a dialog that is opened from it. */
  asOpeningPage(): OpeningPage | undefined;
  /** @internal A select is getting its new record. A save waits for that, and stops if it fails. */
  renewing?: Promise<boolean>;
  /** @internal Ends the dialog as the user has asked, but with `ID_CLOSE` if something may have been saved. */
  leave(end: () => void): void;
  /** @internal */
  settings: Settings;
  /** @internal */
  result: Result;
}

/** The extension by its name, for the modules that it imports itself. */
export const SERVER_PAGE = { name: 'serverPage' } as Provider<ServerPage>;
