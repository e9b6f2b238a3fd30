import { activeWindow, ID_CANCEL, ID_OK, toId, type Attempt, type Context } from '../core/index.js';
import { messageOf } from '../dom/errors.js';
import { focusFirst } from '../dom/focus.js';
import { abortQuietly, onAbort } from '../dom/listen.js';
import { reporting } from '../dom/maybe-async.js';
import { focus } from '../essentials/focus/index.js';
import { forms } from '../extensions/forms/index.js';
import { requests, type Delivery } from '../extensions/requests/index.js';
import { parseAccept } from './accept-rules.js';
import { download } from './download.js';
import { WxLoadEvent, WxResponseEvent } from './events.js';
import type { Submitter } from './form-data.js';
import { hasToken, renewHiddenFields } from './hidden-fields.js';
import { IframeView } from './iframe-view.js';
import { InlineView } from './inline-view.js';
import { PageDisplay, type ShownPage } from './page-display.js';
import { actionOf, factsOf, hasPassword, titleOf, wordsOf, type ShownForm } from './page-facts.js';
import type { PageView } from './page-view.js';
import { meaningOf, type Meaning, type RequestFacts } from './reply-rules.js';
import { isPage, type Page, type Reply } from './reply.js';
import { ownUrl, Unreachable } from './request.js';
import { checkOptions, type ServerPage } from './settings.js';
import { askToSignIn, loadAgain } from './sign-in.js';

/** What a visit needs of the extension. */
interface VisitHost {
  readonly context: Context;
  readonly api: ServerPage;
  readonly holder: HTMLElement;
  setTitle(title: string): void;
  /** A page has been put in place. `signal` aborts when it is replaced. */
  onPage(page: Page, signal: AbortSignal): void;
}

/** One request, from its sending until its reply has been acted on. */
interface Exchange extends Pick<RequestFacts, 'kind' | 'url'> {
  ask(signal: AbortSignal): Promise<Reply>;
  sent?: ShownForm & { submitter: Submitter };
  retry?(): void;
}

/** A button that the dialog shows under its error. */
interface Offer {
  readonly name: 'retry' | 'signIn';
  act(): void;
}

/** The server has saved by now, so bad JSON is only reported, and does not invite the user to send again. */
const jsonOf = ({ type, text }: Reply): unknown =>
  text && /json/.test(type) ? reporting(() => JSON.parse(text)) : undefined;

/** The pages that a dialog goes through, from loading its `src` until its end. */
export class Visit {
  readonly view: PageView;
  offer?: Offer;
  readonly #host: VisitHost;
  readonly #context: Context;
  readonly #display: PageDisplay;
  #exchanging?: AbortController;
  /** The address that the server has answered with its sign-in page. */
  #wantedUrl?: string;

  constructor(host: VisitHost) {
    const { context, holder, api } = host;
    this.#host = host;
    this.#context = context;
    this.view = api.settings.iframe
      ? new IframeView(context, holder, (reply) => this.#takeOwnLoad(reply))
      : new InlineView(context, holder);
    this.#display = new PageDisplay(this.view);
  }

  get shown(): ShownPage | undefined {
    return this.#display.shown;
  }

  /** Whether the dialog is waiting for its first page. */
  get isLoading(): boolean {
    return !this.shown && this.#exchanging?.signal.aborted === false;
  }

  /** Drops the request that is under way, and stops listening to the page. */
  stop(): void {
    abortQuietly(this.#exchanging);
    this.#display.stop();
    this.#exchanging = undefined;
  }

  load(address: string): Promise<void> {
    return this.#get({
      kind: 'link',
      url: address,
      ask: (signal) => {
        checkOptions(this.#host.api.settings);
        return this.view.load(ownUrl(address), this.shown?.page, signal);
      },
      retry: () => void this.load(address),
    });
  }

  /** Sends a GET form. */
  search(form: HTMLFormElement, submitter: Submitter): Promise<void> {
    const retry = (): void => void this.search(form, submitter);
    return this.#get({ ...this.#formExchange('search', form, submitter), retry });
  }

  /** Sends a form as the last step of `attempt`. Only the reply can end the dialog, so the step always fails. */
  async save(form: HTMLFormElement, submitter: Submitter, attempt: Attempt): Promise<false> {
    const { shown } = this;
    const delivered = this.#exchange(this.#formExchange('save', form, submitter));
    const exchanging = this.#exchanging;
    onAbort(attempt.signal, () => abortQuietly(exchanging));
    const settled = new Promise((resolve) => attempt.onSettled(resolve));
    const drawn = Promise.all([delivered, settled]).then(([delivery]) => {
      if (this.shown !== shown) this.#announcePage();
      else if (this.offer) this.#focus();
      // A script that guards against a double click counts on a new page.
      else if (submitter) submitter.disabled = false;
      return delivery;
    });
    this.#context.find(requests)?.follow(drawn, () => this.#messageRoot());
    await this.#withPatience(delivered);
    return false;
  }

  #formExchange(kind: Exchange['kind'], form: HTMLFormElement, submitter: Submitter): Exchange {
    const { page } = this.shown!;
    return {
      kind,
      url: actionOf(page, form, submitter),
      sent: { page, form, submitter },
      ask: (signal) => this.view.send(form, submitter, page, signal),
    };
  }

  /** The page's script has gone to another address, which counts as a redirect. */
  #takeOwnLoad(reply: Promise<Reply>): void {
    const { url } = this.shown!;
    void this.#get({
      kind: 'search',
      url,
      ask: async () => ({ ...(await reply), redirected: true }),
      retry: () => void this.load(url),
    });
  }

  async #get(exchange: Exchange): Promise<void> {
    const { shown } = this;
    const delivered = this.#exchange(exchange);
    const exchanging = this.#exchanging;
    await this.#context.whileBusy(() => this.#withPatience(delivered), true);
    await delivered;
    if (exchanging !== this.#exchanging) return;
    if (this.shown !== shown) this.#announcePage();
    else if (this.offer) this.#focus();
    else this.#context.render();
  }

  /** Waits for a reply for as long as the dialog should be busy. A later reply is still acted on. */
  async #withPatience(delivered: Promise<Delivery>): Promise<void> {
    const { patienceMs } = this.view;
    const waits: Promise<unknown>[] = [delivered];
    if (patienceMs && this.shown)
      waits.push(new Promise((resolve) => setTimeout(resolve, patienceMs)));
    const delivery = await Promise.race(waits);
    // WebKit tells nothing of an iframe that has failed to load.
    if (!delivery && !navigator.onLine) this.#sayWhy(new Unreachable());
  }

  async #exchange(exchange: Exchange): Promise<Delivery> {
    abortQuietly(this.#exchanging);
    const exchanging = new AbortController();
    const { signal } = exchanging;
    this.#exchanging = exchanging;
    this.offer = undefined;
    this.#context.setError('');
    try {
      const reply = await exchange.ask(signal);
      const event = new WxResponseEvent(reply.url, reply.status ?? 0, reply.document ?? null);
      const isHeeded = !signal.aborted && this.#context.element.dispatchEvent(event);
      return isHeeded && !signal.aborted ? await this.#act(exchange, reply, signal) : 'accepted';
    } catch (error) {
      // The next request has taken over, or the run has ended.
      if (signal.aborted) return 'accepted';
      this.#sayWhy(error);
      this.offer = exchange.retry && { name: 'retry', act: exchange.retry };
      return 'failed';
    } finally {
      abortQuietly(exchanging);
    }
  }

  #sayWhy(error: unknown): void {
    const { element: dialog, setError } = this.#context;
    setError(error instanceof Unreachable ? dialog.label('unreachable') : messageOf(error));
    // A dialog whose page has never come has no title of the server's.
    if (!this.shown && !dialog.caption) this.#host.setTitle(dialog.ariaLabel ?? '');
  }

  #meaningOf({ kind, url, sent }: Omit<Exchange, 'ask'>, reply: Reply): Meaning {
    const { accept, select, signsIn } = this.#host.api.settings;
    const request: RequestFacts = {
      kind,
      url: new URL(url, document.baseURI).href,
      shownUrl: this.shown?.url,
      accept: accept ? parseAccept(accept, origin) : undefined,
      sendsPassword: sent && hasPassword(sent.form),
      signsIn: signsIn || !!this.#wantedUrl,
    };
    const page = isPage(reply) ? factsOf(reply, select, sent) : undefined;
    return meaningOf(request, { ...reply, isFile: !!reply.file, page });
  }

  async #act(exchange: Exchange, reply: Reply, signal: AbortSignal): Promise<Delivery> {
    const meaning = this.#meaningOf(exchange, reply);
    const isSave = exchange.kind === 'save';
    switch (meaning.action) {
      case 'end':
        this.#end(meaning, reply);
        return 'accepted';
      case 'download':
        download(reply.file!);
        // The link led to a file, so there is nothing to show.
        if (!this.shown) this.#context.end(ID_CANCEL, 'program');
        return 'accepted';
      case 'show':
        this.#show(reply as Page, exchange, meaning.isRefusal);
        return meaning.isRefusal ? 'refused' : 'accepted';
      case 'sign-in':
        if (isSave) return this.#offerSignIn(exchange, reply);
        this.#wantedUrl = exchange.url;
        this.#show(reply as Page, exchange, false);
        return 'accepted';
      case 'fail': {
        const failure = this.#failureOf(reply);
        const mayRenew =
          meaning.mayBeExpired && (hasToken(exchange.sent!.form) || reply.status === 401);
        const signInPage = mayRenew && (await this.#renew(exchange, signal));
        if (signInPage) return this.#offerSignIn(exchange, signInPage);
        throw failure;
      }
    }
  }

  #failureOf(reply: Reply): Error {
    const { status, type } = reply;
    const { select } = this.#host.api.settings;
    if (status === 200 && !isPage(reply))
      return new Error(`The reply is not HTML, but ${type || 'of no stated type'}.`);
    if (isPage(reply) && !this.shown) this.#host.setTitle(titleOf(reply, select));
    const words = wordsOf(reply, select) || this.#context.element.label('failed');
    return new Error(status ? `${words} (HTTP ${status})` : words);
  }

  #end({ id, value, url }: Meaning & { action: 'end' }, reply: Reply): void {
    const { api } = this.#host;
    const endId = toId(id, 'Wx-Dialog-End');
    const wantedUrl = this.#wantedUrl;
    this.#wantedUrl = undefined;
    if (wantedUrl && endId === ID_OK) {
      void this.load(wantedUrl);
      return;
    }
    api.redirect = url;

    if (isPage(reply)) {
      api.result.page = reply;
      api.result.flashes = this.#display.flashesToPassOn(reply);
    }
    this.#context.end(endId, 'button', value ?? jsonOf(reply));
  }

  #show(page: Page, { kind }: Exchange, isRefusal: boolean): void {
    const { element: dialog } = this.#context;
    const { select } = this.#host.api.settings;
    if (select && !page.document.querySelector(select) && !this.shown && !this.#wantedUrl)
      console.warn(`wx-dialog: select "${select}" finds nothing in ${page.url}`, dialog);
    const title = titleOf(page, select);
    if (title) this.#host.setTitle(title);
    const { signal } = this.#display.show(page, { select, isSave: kind === 'save', isRefusal });
    this.#host.onPage(page, signal);
  }

  #announcePage(): void {
    const { page, content, signal } = this.shown!;
    if (signal.aborted) return;
    this.#focus();
    this.#context.element.dispatchEvent(new WxLoadEvent(page.url, content));
    // Widgets that the listeners start may write to the fields, which must not make the dialog dirty.
    this.#context.find(forms)?.markClean();
  }

  #focus(): void {
    const context = this.#context;
    context.render();
    // A dialog that has been opened over this one keeps focus.
    if (activeWindow()?.dialog !== context.element) return;
    if (this.offer) {
      focusFirst([context.frame.querySelector('.offer button')]);
    } else {
      context.find(focus)?.start();
      this.view.focus?.();
    }
  }

  /** Where the server's messages are. In an iframe, a layout may have them outside the selected part. */
  #messageRoot(): Element {
    const page = this.shown?.page;
    return page?.iframe ? page.document.documentElement : this.#context.element;
  }

  /** Gives the form fresh hidden fields. If the server sends its sign-in page instead, that is the result. */
  async #renew({ sent }: Exchange, signal: AbortSignal): Promise<Reply | undefined> {
    const { url, content } = this.shown!;
    const fresh = await loadAgain(this.shown!, signal);
    if (!fresh) return;
    if (this.#meaningOf({ kind: 'link', url, sent }, fresh).action === 'sign-in') return fresh;
    renewHiddenFields(sent!, content, fresh);
  }

  #offerSignIn(exchange: Exchange, { url, redirected }: Reply): Delivery {
    const src = redirected ? url : this.shown!.url;
    this.offer = { name: 'signIn', act: () => void this.#signIn(exchange, src) };
    this.#context.setError(this.#context.element.label('signedOut'));
    return 'failed';
  }

  async #signIn(exchange: Exchange, src: string): Promise<void> {
    const context = this.#context;
    const { signal } = this.shown!;
    if (!(await askToSignIn(context.element, src, signal))) return;
    await context.whileBusy(async () => {
      const isStillSignedOut = await this.#renew(exchange, signal);
      if (isStillSignedOut || signal.aborted) return;
      this.offer = undefined;
      context.setError('');
    }, true);
    if (signal.aborted) return;
    const { submitter } = exchange.sent!;
    if (submitter) submitter.disabled = false;
    if (this.offer || !focusFirst([submitter], true)) this.#focus();
  }
}
