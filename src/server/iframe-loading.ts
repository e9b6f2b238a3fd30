// Loads pages into new, hidden iframes. So what was typed stays until the reply is known, and no
// history entry is added.

import { listen, onAbort } from '../dom/listen.js';
import { overrideAttribute, undoAll } from '../dom/override.js';
import { navigationTiming } from '../dom/timers.js';
import { uniqueId } from '../dom/unique-id.js';
import { actionOf, encodingOf, type Submitter } from './form-data.js';
import { isJson, trusted, withoutAnchor, type Page, type Reply } from './reply.js';
import { fetchReply, ownUrl, Unreachable } from './request.js';
import { checkFraming, FramingRefused } from './way.js';

/** An iframe that is loading takes up room, because a page's scripts measure it meanwhile. */
const WAITING = 'position:absolute;inset:0;width:100%;height:70vh;border:0;visibility:hidden';

/** What an iframe has loaded for `address`. Throws for the browser's error page, or one of another origin. */
export function replyIn(iframe: HTMLIFrameElement, address?: string): Reply {
  const page = iframe.contentDocument;
  if (!page) throw new Unreachable();
  const reply = { url: page.URL, type: page.contentType, encoding: page.characterSet, iframe };
  // WebKit leaves the status out of this entry.
  const timing = navigationTiming(iframe.contentWindow as typeof window);
  const status = timing?.responseStatus || undefined;
  const redirected =
    !address || !!timing?.redirectCount || withoutAnchor(page.URL) !== withoutAnchor(address);
  return isJson(reply.type)
    ? { ...reply, status, redirected, text: page.querySelector('pre')?.textContent ?? '' }
    : { ...reply, status, redirected, text: page.documentElement.outerHTML, document: page };
}

/** Resolves when the iframe has next loaded something for which `isDone` holds. */
const whenLoaded = (
  iframe: HTMLIFrameElement,
  signal: AbortSignal,
  isDone = (): boolean => iframe.contentDocument?.URL !== 'about:blank',
): Promise<void> =>
  new Promise((resolve, reject) => {
    signal.throwIfAborted();
    listen(iframe, signal, { load: () => isDone() && resolve() });
    onAbort(signal, () => reject(signal.reason));
  });

/** When `signal` aborts, the iframe is removed, unless it is on show by then. */
function newIframe(signal: AbortSignal, attributes: object = {}): HTMLIFrameElement {
  signal.throwIfAborted();
  const iframe = Object.assign(document.createElement('iframe'), attributes, { inert: true });
  iframe.style.cssText = WAITING;
  onAbort(signal, () => iframe.inert && iframe.remove());
  return iframe;
}

export async function loadInIframe(
  holder: Element,
  url: string,
  signal: AbortSignal,
): Promise<Reply> {
  const iframe = newIframe(signal, { src: url });
  holder.append(iframe);
  await whenLoaded(iframe, signal);
  if (iframe.contentDocument) return replyIn(iframe, url);
  // Unlike an iframe, `fetch` tells the headers, and why it has failed.
  checkFraming(url, (await fetchReply(url, { signal })).headers);
  throw new FramingRefused(url, "Allow frame-src 'self' in this page's Content-Security-Policy.");
}

/**
 * The markup of a page, with its Content Security Policy. A written page is under the opening page's
 * policy too, so its scripts take that page's nonce in place of their own.
 */
function markupWithPolicy({ text, headers }: Page): string {
  const policies = headers?.get('Content-Security-Policy');
  if (!policies) return text!;
  const metas = policies.split(',').map((policy) => {
    const content = policy.replace(/(frame-ancestors|report-uri)[^;]*/g, '');
    const meta = document.createElement('meta');
    return Object.assign(meta, { httpEquiv: 'Content-Security-Policy', content }).outerHTML;
  });
  const markup = `<!doctype html>${metas.join('')}${text}`;
  const theirs = /'nonce-([^']+)'/.exec(policies)?.[1];
  const ours = document.querySelector<HTMLElement>('[nonce]')?.nonce;
  return theirs && ours ? markup.replaceAll(theirs, ours) : markup;
}

/** Runs a page that has been fetched, under its own address. Its scripts may lead on to another. */
export async function writeInIframe(
  holder: Element,
  page: Page,
  signal: AbortSignal,
): Promise<Reply> {
  const iframe = newIframe(signal);
  // Firefox replaces the first, blank document of an iframe a moment later.
  const blank = whenLoaded(iframe, signal, () => true);
  holder.append(iframe);
  await blank;
  const written = iframe.contentDocument!;
  const loaded = whenLoaded(iframe, signal, () => true);
  written.open();
  iframe.contentWindow!.history.replaceState(null, '', page.url);
  written.write(trusted(markupWithPolicy(page)));
  written.close();
  await loaded;
  return iframe.contentDocument === written
    ? { ...page, iframe, document: written }
    : replyIn(iframe);
}

function entriesOf({ name, value, type, disabled }: HTMLButtonElement): string[][] {
  if (disabled) return [];
  if ((type as string) === 'image')
    return ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']);
  return name ? [[name, value]] : [];
}

/** Lets the browser send a form, in an encoding that no script can write. No second `submit` fires. */
export async function sendToIframe(
  holder: Element,
  { page, form, submitter }: { page: Page; form: HTMLFormElement; submitter: Submitter },
  signal: AbortSignal,
): Promise<Reply> {
  const action = ownUrl(actionOf(page, form, submitter)).href;
  const iframe = newIframe(signal, { name: uniqueId('page') });
  holder.append(iframe);
  const attributes = {
    action,
    target: iframe.name,
    'accept-charset': encodingOf(page, form),
    method: submitter?.getAttribute('formmethod'),
    enctype: submitter?.getAttribute('formenctype'),
  };
  const undos = Object.entries(attributes).flatMap(([name, value]) =>
    value ? overrideAttribute(form, name, value) : [],
  );
  for (const [name, value] of submitter ? entriesOf(submitter) : []) {
    const input = Object.assign(document.createElement('input'), { type: 'hidden', name, value });
    if (form.contains(submitter!)) submitter!.after(input);
    else form.append(input);
    undos.push(() => input.remove());
  }
  HTMLFormElement.prototype.submit.call(form);
  undoAll(undos)();
  await whenLoaded(iframe, signal);
  return replyIn(iframe, action);
}
