// What a link or `openUrl` tells a dialog beside its attributes, and what they learn from it.

import type { Provider } from '../core/index.js';
import { badArgument } from '../dom/errors.js';
import { orElse } from '../dom/maybe-async.js';
import { parseAccept } from './accept-rules.js';
import type { Flash } from './flash.js';
import type { Page } from './reply.js';

/** How a server's page is shown, and what follows a save. On a link, each is written after `data-wx-`. */
export interface PageOptions {
  /** Runs the page in an iframe, with its own styles and scripts. On a link, it is `data-wx-open="iframe"`. */
  iframe?: boolean;
  /** A selector for the part of the page to show. The default is the page's `<main>`, or else its body. */
  select?: string;
  /** The addresses that mean success, separated by spaces. They may contain `:name` and `*`. */
  accept?: string;
  /** A selector for the parts of the opening page that are replaced by fresh ones after a save. */
  update?: string;
  /** A selector for a `<select>` that gets fresh options after a save, and chooses the new record. */
  into?: string;
  /** Makes every link to this site load in the dialog. Otherwise, only links to the page's own path do. */
  follow?: boolean;
}

export interface Settings extends PageOptions {
  /** Whether the dialog only signs the user in, on behalf of another. */
  signsIn?: boolean;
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
  /** Makes a part of a fresh copy fit to take the place of `old`. */
  adapt?(part: Element, page: Page, old: Element): void;
}

/** What the server has done in a run. */
export interface Result {
  /** Whether anything has been sent that may have changed a record, however the dialog has ended. */
  mayHaveSaved?: boolean;
  /** The page that ended the run. */
  page?: Page;
  flashes?: Flash[];
}

export interface ServerPage {
  /** The address that the dialog loads, or `null` if it has none. */
  src(): string | null;
  /** Where the server redirected to, if that ended the last run. */
  redirect?: string;
  /** @internal The element that holds the page on show. It may be in an iframe's document. */
  content(): HTMLElement | undefined;
  /** @internal The page on show, for a dialog that is opened from it. */
  asOpeningPage(): OpeningPage | undefined;
  /** @internal */
  settings: Settings;
  /** @internal */
  result: Result;
}

/** The extension by its name, for the modules that it imports itself. */
export const SERVER_PAGE = { name: 'serverPage' } as Provider<ServerPage>;
