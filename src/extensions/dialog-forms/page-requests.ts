// The platform has no event for a request that begins, so its functions are wrapped for a moment.

import { listen, onAbort } from '../../dom/listen.js';

/** Gets a promise of whether the server has answered, and gives one that the page's script waits for too. */
type Follow = (isAnswered: Promise<boolean>) => unknown;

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

/** Tells of each request that may change something on a server, until `signal` aborts. */
export function onWritingRequest(signal: AbortSignal, follow: Follow): void {
  const { fetch } = window;
  const { open } = XMLHttpRequest.prototype;

  replaceUntil(signal, window, 'fetch', (resource, options) => {
    const reply = fetch(resource, options);
    if (signal.aborted || !mayWrite(options?.method ?? (resource as Request).method)) return reply;
    const followed = follow(reply.then(Boolean, () => false));
    return reply.finally(() => followed);
  });

  function openAndFollow(this: XMLHttpRequest, ...parameters: [string, string]): void {
    Reflect.apply(open, this, parameters);
    if (!mayWrite(parameters[0])) return;
    const isAnswered = new Promise<boolean>((resolve) =>
      this.addEventListener('readystatechange', () => {
        if (this.readyState === this.DONE) resolve(this.status > 0);
      }),
    );
    listen(this, signal, { loadstart: () => follow(isAnswered) });
  }
  replaceUntil(signal, XMLHttpRequest.prototype, 'open', openAndFollow);
}
