// Asks the page's own server through `fetch`. `XMLHttpRequest` would tell the anchor of a redirect,
// but it cannot set the `Referer`, by which Laravel finds the form that it has refused.

import { badArgument } from '../dom/errors.js';
import { orElse } from '../dom/maybe-async.js';
import { fileNameOf } from './download.js';
import { parsePage } from './parse.js';
import { isData, isHtml, isTextFile, type Reply } from './reply.js';

const LIMIT_MB = 5;

/** The header by which a server may leave out its layout. */
export const DIALOG_HEADER = { 'Wx-Dialog': 'true' };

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

async function readReply(response: Response): Promise<Reply> {
  const { ok, status, headers, redirected, url } = response;
  const contentType = headers.get('Content-Type') ?? '';
  const disposition = headers.get('Content-Disposition') ?? '';
  const type = contentType.split(';')[0].trim().toLowerCase();
  const reply = { url, status, redirected, type, endId: headers.get('Wx-Dialog-End') ?? undefined };
  const isAttachment = /^\s*attachment/i.test(disposition);
  if (status === 204) return reply;
  if (ok && (isAttachment || type === 'text/plain' || !(isHtml(type) || isData(type)))) {
    const blob = await response.blob().catch(unreachable);
    const isWord = type === 'text/plain' && !isTextFile(reply, await blob.slice(0, 2 ** 16).text());
    if (!isAttachment && (isWord || !blob.size)) return reply;
    return { ...reply, file: new File([blob], fileNameOf(disposition, url), { type }) };
  }

  const bytes = await bytesOf(response);
  const decoder = decoderFor(contentType, bytes);
  const text = decoder.decode(bytes);
  if (isHtml(type)) return { ...reply, document: parsePage(text), encoding: decoder.encoding };
  return { ...reply, text: isData(type) ? text : undefined };
}

/** Asks without following a redirect. A browser does not say why a load has failed, but this reply may show why. */
export async function probe(url: URL, init: RequestInit): Promise<Response | undefined> {
  const response = await fetch(url, { ...init, redirect: 'manual' }).catch(() => undefined);
  void response?.body?.cancel();
  return response;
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
  const explain = async (): Promise<never> => {
    // Only a GET may be repeated.
    const response = init.body ? undefined : await probe(url, init);
    if (response?.type !== 'opaqueredirect') unreachable();
    throw new Error('The address redirects to another origin.');
  };
  return readReply(await fetch(url, init).catch(explain));
}
