// Asks the page's own server through `fetch`. `XMLHttpRequest` would tell the anchor of a redirect,
// but it cannot set the `Referer`, by which Laravel finds the form that it has refused.

import { badArgument } from '../dom/errors.js';
import { orElse } from '../dom/maybe-async.js';
import { pathOf } from './accept-rules.js';
import { fileNameOf } from './file-name.js';
import { isJson, isPage, parsePage, type Page, type Reply } from './reply.js';

const LIMIT_MB = 5;

/** The types that a dialog shows. Any other is a file, unless it is JSON. */
const SHOWN_TYPE = /^(text\/(html|plain)|application\/xhtml\+xml|)$/;

/** No reply has come. The dialog says so in the user's language. */
export class Unreachable extends Error {}

function unreachable(): never {
  throw new Unreachable();
}

/** Throws unless `address` is on the page's own origin. */
export function ownUrl(address: string | URL): URL {
  const url = orElse(() => new URL(address, document.baseURI));
  if (!address || !url || !/^https?:$/.test(url.protocol))
    throw badArgument('address', String(address), 'an http: or https: address');
  if (url.origin !== origin)
    throw badArgument('address', url.href, `one on this page's origin, ${origin}`);
  return url;
}

async function bytesOf({ body }: Response): Promise<ArrayBuffer> {
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  while (reader) {
    const { value } = await reader.read().catch(unreachable);
    if (!value) break;
    chunks.push(value);
    size += value.length;
    if (size > LIMIT_MB * 2 ** 20) {
      void reader.cancel();
      throw new Error(`The reply is larger than ${LIMIT_MB} MB.`);
    }
  }
  return new Blob(chunks).arrayBuffer();
}

/** The encoding that the header names, or else the page's `<meta>`. */
function decoderFor(contentType: string, bytes: ArrayBuffer): TextDecoder {
  const head = new TextDecoder().decode(bytes.slice(0, 1024));
  const name = /(?:^|<meta)[^>]*?charset=["']?([\w-]+)/i.exec(`${contentType}>${head}`)?.[1];
  return orElse(() => new TextDecoder(name)) ?? new TextDecoder();
}

/** Plain text is shown as a page of one paragraph. */
function markupOfText(text: string): string {
  const paragraph = document.createElement('p');
  paragraph.innerText = text.trim();
  return paragraph.outerHTML;
}

async function readReply(response: Response): Promise<Reply> {
  const { ok, status, headers, redirected, url } = response;
  const contentType = headers.get('Content-Type') ?? '';
  const disposition = headers.get('Content-Disposition') ?? '';
  const type = contentType.split(';')[0].trim().toLowerCase();
  const reply = { url, status, redirected, type, headers };
  // The server does not trust a page that it sandboxes, so that page must not join this origin.
  const isSandboxed = /(^|[;,])\s*sandbox/.test(headers.get('Content-Security-Policy') ?? '');
  const isAttachment = /^\s*attachment/i.test(disposition);
  if (isAttachment || !(isJson(type) || (SHOWN_TYPE.test(type) && !isSandboxed))) {
    const blob = ok ? await response.blob().catch(unreachable) : undefined;
    if (!blob || !(blob.size || isAttachment)) return reply;
    return { ...reply, file: new File([blob], fileNameOf(disposition, url), { type }) };
  }

  const bytes = await bytesOf(response);
  const decoder = decoderFor(contentType, bytes);
  const body = decoder.decode(bytes);
  if (!body.trim()) return reply;
  if (isJson(type)) return { ...reply, text: body };
  const text = type.includes('html') ? body : markupOfText(body);
  return { ...reply, text, document: parsePage(text), encoding: decoder.encoding };
}

export async function fetchReply(address: string | URL, options: RequestInit): Promise<Reply> {
  const url = ownUrl(address);
  const init: RequestInit = {
    mode: 'same-origin',
    // The server may answer a dialog otherwise, and a cache must not show that as the whole page.
    cache: 'no-store',
    // Laravel redirects a refusal to the whole of the `Referer`.
    referrerPolicy: 'same-origin',
    ...options,
    headers: { Accept: 'text/html, */*;q=0.5', ...options.headers },
  };
  return readReply(await fetch(url, init).catch(unreachable));
}

/** Loads an address in the background. The result is `undefined` unless the server has given a page at that path. */
export async function loadAgain(url: string, options: RequestInit = {}): Promise<Page | undefined> {
  const reply = await fetchReply(url, options).catch(() => undefined);
  const isSame = reply?.status === 200 && pathOf(reply.url) === pathOf(url);
  return isSame && isPage(reply) ? reply : undefined;
}
