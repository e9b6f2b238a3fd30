// The platform has no event for a request that begins, so its functions are wrapped for a moment.

import { listen, onAbort } from '../../dom/listen.js';
import { orElse } from '../../dom/maybe-async.js';

/** Gets a promise of the reply, or of `null` if none comes, and gives one that the page's script waits for too. */
type Follow = (reply: Promise<Response | null>, address: string) => unknown;

function replyOf(request: XMLHttpRequest): Response | null {
  const { status, statusText, response } = request;
  if (!status) return null;
  const body = response && (typeof response === 'string' ? response : JSON.stringify(response));
  const headers = { 'Content-Type': request.getResponseHeader('Content-Type') ?? '' };
  return orElse(() => new Response(body || null, { status, statusText, headers })) ?? null;
}

const mayWrite = (method = 'GET'): boolean => !/^(GET|HEAD)$/i.test(method);

/** Puts `wrapper` in the place of a function until `signal` aborts, unless the page wraps that in turn. */
function replaceUntil<Owner, Key extends keyof Owner>(
  signal: AbortSignal,
  owner: Owner,
  key: Key,
  wrapper: Owner[Key],
): void {
  const original = owner[key];
  owner[key] = wrapper;
  onAbort(signal, () => {
    if (owner[key] === wrapper) owner[key] = original;
  });
}

/** Tells of each request of `view` that may change something on a server, until `signal` aborts. */
export function onWritingRequest(signal: AbortSignal, follow: Follow, view = window): void {
  const { fetch, XMLHttpRequest } = view;
  const { open } = XMLHttpRequest.prototype;

  replaceUntil(signal, view, 'fetch', (resource, options) => {
    const reply = fetch(resource, options);
    if (signal.aborted || !mayWrite(options?.method ?? (resource as Request).method)) return reply;
    // A test's stand-in for `fetch` may give no promise.
    const promised = Promise.resolve(reply);
    const followed = follow(
      promised.catch(() => null),
      (resource as Request).url ?? String(resource),
    );
    return promised.finally(() => followed);
  });

  function openAndFollow(this: XMLHttpRequest, ...parameters: [string, string, boolean?]): void {
    Reflect.apply(open, this, parameters);
    if (!mayWrite(parameters[0])) return;
    const reply = new Promise<Response | null>((resolve) =>
      // Capturing comes before the handlers that the page has set already.
      this.addEventListener(
        'readystatechange',
        () => this.readyState === this.DONE && resolve(replyOf(this)),
        true,
      ),
    );
    const [, address, isAsync] = parameters;
    // A synchronous request fires no `loadstart`.
    if (isAsync === false) follow(reply, address);
    else listen(this, signal, { loadstart: () => follow(reply, address) });
  }
  replaceUntil(signal, XMLHttpRequest.prototype, 'open', openAndFollow);
}
