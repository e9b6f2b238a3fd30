// Asks the page's own server, and says what its reply means for a dialog.

import { ID_OK, toId } from '../core/index.js';
import { badArgument } from '../dom/errors.js';
import { listen } from '../dom/listen.js';
import { orElse, reporting } from '../dom/maybe-async.js';

const LIMIT_MB = 5;

type Label = (key: string) => string;

export interface Page {
  kind: 'page';
  text: string;
  url: string;
  encoding: string;
}

export interface Ending {
  kind: 'end';
  id: number;
  value?: unknown;
  /** Where the server has redirected to. */
  url?: string;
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

async function bytesOf({ body }: Response, label: Label): Promise<ArrayBuffer> {
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  const cutOff = (): Promise<never> => Promise.reject(new Error(label('unreachable')));
  let size = 0;
  for (let chunk; (chunk = (await reader?.read().catch(cutOff))?.value); chunks.push(chunk)) {
    if ((size += chunk.length) > LIMIT_MB * 2 ** 20)
      throw new Error(`The reply is larger than ${LIMIT_MB} MB.`);
  }
  return new Blob(chunks).arrayBuffer();
}

async function readReply(
  response: Response,
  isForm: boolean,
  label: Label,
): Promise<Page | Ending> {
  const { ok, status, headers, redirected, url } = response;
  const type = headers.get('Content-Type') ?? '';
  const ending = ok && headers.get('Wx-Dialog-End');
  if (isForm && redirected && !ending) return { kind: 'end', id: ID_OK, url };
  if (ending || status === 204) {
    const id = toId(ending || ID_OK, 'Wx-Dialog-End');
    const json = /json/.test(type) && new TextDecoder().decode(await bytesOf(response, label));
    // The server has saved, so a bad value must not invite the user to send again.
    return { kind: 'end', id, value: json ? reporting(() => JSON.parse(json)) : undefined };
  }
  if (status !== 200 && status !== 422) throw new Error(`${label('failed')} (HTTP ${status})`);
  if (!/^(text\/html|application\/xhtml\+xml)\b/i.test(type))
    throw new Error(`The reply is not HTML, but ${type.split(';')[0] || 'of no stated type'}.`);

  const bytes = await bytesOf(response, label);
  const head = new TextDecoder().decode(bytes.slice(0, 1024));
  const decoder = new TextDecoder(
    /(?:^|<meta)[^>]*?charset=["']?([\w-]+)/i.exec(`${type}>${head}`)?.[1],
  );
  return { kind: 'page', text: decoder.decode(bytes), url, encoding: decoder.encoding };
}

/** Rejects with a message for the user. A request with a `body` is a form's POST. */
export async function askServer(
  address: string | URL,
  body: BodyInit | undefined,
  signal: AbortSignal,
  label: Label,
): Promise<Page | Ending> {
  const url = ownUrl(address);
  const done = new AbortController();
  listen(signal, done.signal, { abort: () => done.abort() });
  const init: RequestInit = {
    method: body ? 'POST' : 'GET',
    body,
    headers: { 'Wx-Dialog': 'true', Accept: 'text/html, */*;q=0.5' },
    mode: 'same-origin',
    // The server may answer a dialog otherwise, and a cache must not show that as the whole page.
    cache: 'no-store',
    signal: done.signal,
  };
  const explain = async (): Promise<never> => {
    // `fetch` does not say why it has failed. Only a GET may be repeated to find out.
    const probe = body ? null : await fetch(url, { ...init, redirect: 'manual' }).catch(() => null);
    throw new Error(
      probe?.type === 'opaqueredirect'
        ? 'The address redirects to another origin.'
        : label('unreachable'),
    );
  };
  try {
    return await readReply(await fetch(url, init).catch(explain), !!body, label);
  } finally {
    // Drops a body that has not been read.
    done.abort();
  }
}
