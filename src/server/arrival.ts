// Gets a reply ready to be shown: it gives the page an iframe if it needs one, and finds the messages
// that the user would otherwise miss.

import type { Sent } from './evidence.js';
import { loadInIframe, writeInIframe } from './iframe-loading.js';
import { loadIfInDoubt, messagesIn, outlineOf, type Message } from './messages.js';
import type { ShownPage, Source } from './page-display.js';
import { partOf, type Page, type Reply } from './reply.js';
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
  readonly page: Reply;
  readonly source: Source;
  readonly messages: Message[];
  /** A later load of the page, whose CSRF tokens may have replaced its own. */
  readonly fresh?: Page;
}

export async function prepare(
  page: Page,
  second: Page | undefined,
  journey: Journey,
): Promise<Prepared> {
  const { settings, holder, from, sent, url, options } = journey;
  const { select, iframe, isNested, signIn } = settings;
  // Once a dialog has an iframe it keeps one, so that its width and its look stay the same.
  const mayNeedIframe = !page.iframe && page.type.includes('html');
  const wantsIframe = mayNeedIframe && (!!from?.page.iframe || needsIframe(page, select, iframe));
  let except = [partOf(page.document, select)];
  let reply: Reply = page;
  let fresh = second;

  // A dialog over another cannot give way to an ordinary page, so it needs no leave to frame one.
  if (wantsIframe && !from && !isNested) {
    // A first page is loaded as a tab would load it, under its own policy and with its whole layout.
    checkFraming(page.url, page.headers);
    reply = await loadInIframe(holder, url, options.signal);
    // The load before that one has used up the messages inside the part too.
    except = [];
    fresh = await loadIfInDoubt(page, reply.document ?? page.document, except, options);
  } else {
    if (!from && !page.iframe && !signIn?.page)
      fresh ??= await loadIfInDoubt(page, document, except, options);
    if (wantsIframe) reply = await writeInIframe(holder, page, options.signal);
  }
  const source: Source =
    sent && !second
      ? { form: sent.identity, ...sent.from.source }
      : { url: page.url, outline: outlineOf((fresh ?? page).document) };
  return { page: reply, source, fresh, messages: messagesIn(page, source.outline, except) };
}
