import type { Context } from '../core/index.js';
import { focusFirst } from '../dom/focus.js';
import { listen, onAbort, onMutation } from '../dom/listen.js';
import { overrideAttribute, undoAll } from '../dom/override.js';
import { closest, isRendered } from '../dom/tree.js';
import { uniqueId } from '../dom/unique-id.js';
import { fileNameOf } from './download.js';
import type { Submitter } from './form-data.js';
import { forwardEscape, returnFocus } from './iframe-input.js';
import { fitToPage, showOnly } from './iframe-layout.js';
import { actionOf, FIELD } from './page-facts.js';
import type { PageView, ShowOptions } from './page-view.js';
import { keepButtonsEnabled, takeOverQuestions } from './questions.js';
import { isData, isTextFile, type Page, type Reply } from './reply.js';
import { ownUrl, probe, Unreachable } from './request.js';

/** The style of an iframe that is loading. It takes up room, because a page's scripts measure it while it loads. */
const WAITING = 'position:absolute;inset:0;width:100%;height:70vh;border:0;visibility:hidden';
const SHOWN = 'flex:auto;width:100%;min-height:0;border:0';

/** What an iframe has loaded. The browser's error page, or a page of another origin, gives `undefined`. */
function replyIn(iframe: HTMLIFrameElement): Reply | undefined {
  const page = iframe.contentDocument;
  if (!page) return;
  const [timing] = iframe.contentWindow!.performance.getEntriesByType(
    'navigation',
  ) as PerformanceNavigationTiming[];
  const reply = {
    url: page.URL,
    status: timing?.responseStatus || undefined,
    redirected: timing?.redirectCount > 0,
    type: page.contentType,
    iframe,
  };
  if (!isData(reply.type)) return { ...reply, document: page };
  const text = page.querySelector('pre')?.textContent ?? '';
  if (!isTextFile(reply, text)) return { ...reply, text };
  return { ...reply, file: new File([text], fileNameOf('', reply.url), { type: reply.type }) };
}

/** Tells of the requests that the scripts of an iframe's page make. What they were for cannot be known. */
export function onScriptRequest(
  iframe: HTMLIFrameElement,
  signal: AbortSignal,
  notice: () => void,
): void {
  const { PerformanceObserver } = iframe.contentWindow as typeof window;
  const check = (entries: PerformanceEntryList): void => {
    const kinds = (entries as PerformanceResourceTiming[]).map(
      ({ initiatorType }) => initiatorType,
    );
    if (kinds.includes('fetch') || kinds.includes('xmlhttprequest')) notice();
  };
  const observer = new PerformanceObserver((list) => check(list.getEntries()));
  observer.observe({ type: 'resource' });
  onAbort(signal, () => {
    check(observer.takeRecords());
    observer.disconnect();
  });
}

/** Asks again with `fetch`, which can read the headers that an iframe hides. */
async function whyNotFramed(url: URL, signal: AbortSignal): Promise<Error> {
  const init: RequestInit = { mode: 'same-origin', cache: 'no-store', signal };
  const response = await fetch(url, init).catch(() => probe(url, init));
  if (response?.type === 'opaqueredirect')
    return new Error('The address redirects to another origin.');
  const policy = response?.headers.get('Content-Security-Policy') ?? '';
  const forbids = 'The server forbids showing this page in an iframe.';
  if (/frame-ancestors(?![^;]*'self')/.test(policy))
    return new Error(`${forbids} Add 'self' to frame-ancestors in its Content-Security-Policy.`);
  if (/deny/i.test(response?.headers.get('X-Frame-Options') ?? ''))
    return new Error(`${forbids} Change its header X-Frame-Options to SAMEORIGIN.`);
  if (!response) return new Unreachable();
  return new Error("This page's Content-Security-Policy may forbid iframes. Check its frame-src.");
}

/** Submits a form as its button would, without a second `submit` event. */
function submitTo(target: string, form: HTMLFormElement, submitter: Submitter): void {
  const undos = [overrideAttribute(form, 'target', target)];
  for (const name of ['action', 'method', 'enctype']) {
    const value = submitter?.getAttribute(`form${name}`);
    if (value != null) undos.push(overrideAttribute(form, name, value));
  }
  const entries = submitter ? entriesOf(submitter) : [];
  const standIns = entries.map(([name, value]) => {
    const input = Object.assign(document.createElement('input'), { type: 'hidden', name, value });
    if (submitter!.hasAttribute('form'))
      input.setAttribute('form', submitter!.getAttribute('form')!);
    return input;
  });
  submitter?.after(...standIns);
  HTMLFormElement.prototype.submit.call(form);
  for (const each of standIns) each.remove();
  undoAll(undos)();
}

function entriesOf({ name, value, type, disabled }: HTMLButtonElement): string[][] {
  if (disabled) return [];
  if ((type as string) === 'image')
    return ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']);
  return name ? [[name, value]] : [];
}

/**
 * Runs a server's page in an iframe, with its own styles and scripts. Each request goes to a new,
 * hidden iframe. So what was typed stays until the reply is known, and no history entry is added.
 */
export class IframeView implements PageView {
  /** A download or a 204 ends without any event. */
  readonly patienceMs = 3000;
  readonly #context: Context;
  readonly #holder: HTMLElement;
  readonly #onOwnLoad: (reply: Promise<Reply>) => void;
  #shown?: { iframe: HTMLIFrameElement; part: HTMLElement };

  /** `onOwnLoad` hears of a page that a script has loaded in place of the one on show. */
  constructor(context: Context, holder: HTMLElement, onOwnLoad: (reply: Promise<Reply>) => void) {
    this.#context = context;
    this.#holder = holder;
    this.#onOwnLoad = onOwnLoad;
  }

  async load(url: URL, _from: Page | undefined, signal: AbortSignal): Promise<Reply> {
    // A link aimed at the iframe would send the page on show as the `Referer`, but add a history entry in WebKit.
    const reply = await this.#navigate(signal, { src: url.href });
    if (!reply) throw await whyNotFramed(url, signal);
    return reply;
  }

  async send(
    form: HTMLFormElement,
    submitter: Submitter,
    from: Page,
    signal: AbortSignal,
  ): Promise<Reply> {
    ownUrl(actionOf(from, form, submitter));
    const name = uniqueId('page');
    const loading = this.#navigate(signal, { name });
    submitTo(name, form, submitter);
    const reply = await loading;
    if (!reply) throw new Unreachable();
    return reply;
  }

  show(page: Page, { part, flashes, signal }: ShowOptions): HTMLElement {
    const iframe = page.iframe!;
    const root = page.document.documentElement;
    if (this.#shown?.iframe !== iframe) this.#shown?.iframe.remove();
    this.#shown = { iframe, part };
    // Turbo would draw a reply in place, and the dialog would never learn of it.
    root.dataset.turbo = 'false';
    const takeOverFromLibraries = (): void => {
      takeOverQuestions(root, 'data-turbo-confirm');
      keepButtonsEnabled(root);
    };
    takeOverFromLibraries();
    onMutation([root], { subtree: true, childList: true }, signal, takeOverFromLibraries);

    iframe.title = page.document.title || this.#context.element.ariaLabel || page.url;
    iframe.inert = false;
    iframe.style.cssText = SHOWN;
    showOnly(part, flashes, getComputedStyle(this.#context.frame).getPropertyValue('--_padding'));
    fitToPage(iframe, signal);
    forwardEscape(iframe, signal);
    returnFocus(this.#context.element, iframe, signal);
    listen(iframe, signal, {
      load: () => {
        const reply = replyIn(iframe);
        this.#onOwnLoad(reply ? Promise.resolve(reply) : Promise.reject(new Unreachable()));
      },
    });
    return part;
  }

  holds(element: Element): boolean {
    const page = this.#shown?.iframe.contentDocument;
    return !!page?.contains(element) && !closest(element, '[data-wx-kind]');
  }

  focus(): void {
    const { iframe, part } = this.#shown!;
    const isInView = (field: Element): boolean =>
      isRendered(field) && field.getBoundingClientRect().top < iframe.clientHeight;
    // The window's `focus()` is not used, because a page may replace it with a function of that name.
    iframe.focus({ preventScroll: true });
    // With no field in view, the arrow keys scroll the page.
    if (!focusFirst([...part.querySelectorAll('[autofocus]')], true))
      focusFirst([...part.querySelectorAll(FIELD)].filter(isInView));
  }

  /** Loads a new, hidden iframe. When `signal` aborts, the iframe is removed, unless it is on show by then. */
  #navigate(
    signal: AbortSignal,
    attributes: { src?: string; name?: string },
  ): Promise<Reply | undefined> {
    const iframe = Object.assign(document.createElement('iframe'), attributes);
    iframe.inert = true;
    iframe.style.cssText = WAITING;
    this.#holder.append(iframe);
    if (!this.#holder.isConnected) this.#context.element.append(this.#holder);
    return new Promise((resolve, reject) => {
      listen(iframe, signal, {
        load() {
          if (iframe.contentDocument?.URL !== 'about:blank') resolve(replyIn(iframe));
        },
      });
      onAbort(signal, () => {
        if (iframe !== this.#shown?.iframe) iframe.remove();
        reject(signal.reason);
      });
    });
  }
}
