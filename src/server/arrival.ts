// Gets a reply ready to be shown: it gives the page an iframe if it needs one, and finds the messages
// that the user would otherwise miss.

import type { Evidence, Sent } from './evidence.js';
import { loadInIframe, writeInIframe } from './iframe-loading.js';
import { messagesIn, outlineOf, type Message } from './messages.js';
import type { ShownPage, Source } from './page-display.js';
import { isPage, partOf, type Page, type Reply } from './reply.js';
import { loadAgain } from './request.js';
import type { Settings } from './settings.js';
import { checkFraming, needsIframe } from './way.js';

export interface Journey {
  readonly settings: Settings;
  readonly holder: Element;
  /** The page on show, if this is not the first. */
  readonly from?: ShownPage;
  /** The form that was posted. */
  readonly sent?: Sent;
  /** The address that was asked for. */
  readonly url: string;
  /** The options of further loads. */
  readonly options: RequestInit & { signal: AbortSignal };
}

export interface Prepared {
  /** A script of the page may have led on to another reply. */
  readonly reply: Reply;
  readonly source: Source;
  readonly messages: Message[];
  /** A later load of the page, whose CSRF tokens may have replaced its own. */
  readonly fresh?: Page;
}

/** A first page is loaded as a tab would load it, under its own policy and with its whole layout. */
async function loadFirstInIframe(page: Page, { holder, url, options }: Journey): Promise<Prepared> {
  checkFraming(page.url, page.headers);
  const reply = await loadInIframe(holder, url, options.signal);
  // The first load has used up any message. A third tells it from text that the page's scripts have changed.
  const mayLack = isPage(reply) && messagesIn(page, outlineOf(reply.document)).length > 0;
  const fresh = mayLack ? await loadAgain(page.url, options) : undefined;
  const outline = outlineOf((fresh ?? page).document);
  return { reply, fresh, source: { url: page.url, outline }, messages: messagesIn(page, outline) };
}

export async function prepare(
  page: Page,
  { second }: Evidence,
  journey: Journey,
): Promise<Prepared> {
  const { settings, holder, from, sent, options } = journey;
  const { select, iframe, isNested } = settings;
  // Once a dialog has an iframe it keeps one, so that its width and its look stay the same.
  const mayNeedIframe = !page.iframe && page.type.includes('html');
  const wantsIframe = mayNeedIframe && (!!from?.page.iframe || needsIframe(page, select, iframe));
  // A dialog over another cannot give way to an ordinary page, so it needs no leave to frame one.
  if (wantsIframe && !from && !isNested) return loadFirstInIframe(page, journey);

  const shownPart = [partOf(page.document, select)];
  const mayHaveMessage =
    !from && !page.iframe && messagesIn(page, outlineOf(document), shownPart).length > 0;
  const fresh =
    second ??
    (mayHaveMessage && !settings.signIn?.page ? await loadAgain(page.url, options) : undefined);
  const source: Source =
    sent && !second
      ? { form: sent.identity, ...sent.from.source }
      : { url: page.url, outline: outlineOf((fresh ?? page).document) };
  const messages = messagesIn(page, source.outline, shownPart);
  const reply = wantsIframe ? await writeInIframe(holder, page, options.signal) : page;
  return { reply, source, messages, fresh };
}
