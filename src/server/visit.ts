import { activeWindow, ID_CANCEL, ID_OK, toId, type Attempt, type Context } from '../core/index.js';
import { download } from '../dom/download.js';
import { messageOf } from '../dom/errors.js';
import { focusFirst } from '../dom/focus.js';
import { abortQuietly, listen, onAbort } from '../dom/listen.js';
import { reporting } from '../dom/maybe-async.js';
import { hasPasswordForm, wordsIn, wordsOf } from '../dom/server-words.js';
import { focus } from '../essentials/focus/index.js';
import { confirmDiscard } from '../extensions/confirm-discard/index.js';
import { confirmResend } from '../extensions/confirm-resend/index.js';
import { forms } from '../extensions/forms/index.js';
import { pageAddress } from '../essentials/route/index.js';
import {
  failureOf,
  requests,
  WxRequestEvent,
  type Delivery,
  type RequestResult,
} from '../extensions/requests/index.js';
import { parseAccept } from './accept-rules.js';
import { prepare } from './arrival.js';
import { WxLoadEvent, WxResponseEvent } from './events.js';
import { gatherEvidence, noteSent, type Evidence, type Sent } from './evidence.js';
import { carryFiles } from './fields.js';
import { actionOf, encodingOf, requestOf, type Submitter } from './form-data.js';
import { findForm, renewTokens } from './form-identity.js';
import { loadInIframe, replyIn, sendToIframe } from './iframe-loading.js';
import { watchScripts } from './iframe-scripts.js';
import { focusIframe } from './iframe-view.js';
import { messagesIn, outlineOf, UNSEEN } from './messages.js';
import { extrasOf } from './method-links.js';
import { PageDisplay, type ShownPage } from './page-display.js';
import { meaningOf, type Meaning, type RequestKind } from './reply-rules.js';
import { isJson, isPage, partOf, titleOf, type Page, type Reply } from './reply.js';
import { fetchReply, loadAgain, ownUrl, Unreachable } from './request.js';
import { checkOptions, type ServerPage } from './settings.js';
import { renewForm, signIn } from './sign-in.js';
import { FramingRefused } from './way.js';

/** What a visit needs of the extension. */
interface VisitHost {
  readonly context: Context;
  readonly api: ServerPage;
  readonly holder: HTMLElement;
  setTitle(title: string): void;
  /** A page has been put in place. */
  onPage(shown: ShownPage): void;
}

/** One request, from its sending until its reply has been acted on. */
interface Exchange {
  readonly kind: RequestKind;
  readonly url: string;
  readonly sent?: Sent;
  ask(signal: AbortSignal): Promise<Reply>;
  retry(): void;
}

/** A button that the dialog shows under the page. */
interface Offer {
  readonly name: 'retry' | 'signIn' | 'backToForm';
  act(): void;
}

/** The pages that a dialog goes through, from loading its `src` until its end. */
export class Visit {
  readonly display: PageDisplay;
  #remedy?: Offer;
  readonly #host: VisitHost;
  readonly #context: Context;
  #exchanging?: AbortController;
  /** The address that a link has last asked for, and whether the server wants the user to sign in for it. */
  #wanted?: { url: string; isDiverted: boolean };
  /** The form of the page that the display keeps. */
  #keptForm?: Sent;

  constructor(host: VisitHost) {
    this.#host = host;
    this.#context = host.context;
    this.display = new PageDisplay(host.context, host.holder);
  }

  get shown(): ShownPage | undefined {
    return this.display.shown;
  }

  get offer(): Offer | undefined {
    return this.#remedy ?? (this.display.kept && { name: 'backToForm', act: () => this.#goBack() });
  }

  /** Whether the dialog is waiting for its first page. */
  get isLoading(): boolean {
    return !this.shown && this.#exchanging?.signal.aborted === false;
  }

  /** Drops the request that is under way, and stops listening to the page. */
  stop(): void {
    abortQuietly(this.#exchanging);
    this.display.stop();
    this.#exchanging = undefined;
  }

  load(url: string): Promise<void> {
    const { holder, api } = this.#host;
    const { iframe, signIn } = api.settings;
    const ask = async (signal: AbortSignal): Promise<Reply> => {
      checkOptions(api.settings);
      if (!this.shown && signIn?.page) return signIn.page;
      if (!this.shown && iframe) return loadInIframe(holder, ownUrl(url).href, signal);
      return fetchReply(url, this.#optionsFor(signal));
    };
    return this.#get({ kind: 'link', url, ask, retry: () => void this.load(url) });
  }

  /** Sends a GET form. */
  search(form: HTMLFormElement, submitter: Submitter): Promise<void> {
    return this.#get(this.#formExchange('search', form, submitter));
  }

  /** Sends a form as the last step of `attempt`. Only the reply can end the dialog, so the step always fails. */
  async save(form: HTMLFormElement, submitter: Submitter, attempt: Attempt): Promise<false> {
    const { shown } = this;
    const delivered = this.#exchange(this.#formExchange('save', form, submitter));
    const exchanging = this.#exchanging;
    onAbort(attempt.signal, () => abortQuietly(exchanging));
    const settled = new Promise((resolve) => attempt.onSettled(resolve));
    const result = Promise.all([delivered, settled]).then(([delivery]) => {
      this.#present(shown);
      return this.#review(delivery);
    });
    this.#context.element.dispatchEvent(new WxRequestEvent(result));
    await delivered;
    return false;
  }

  /** A server may leave out its layout for a page that is shown inline. */
  #optionsFor(signal: AbortSignal): RequestInit & { signal: AbortSignal } {
    const page = this.shown?.page;
    const headers =
      page?.iframe || this.#host.api.settings.iframe ? undefined : { 'Wx-Dialog': 'true' };
    return { headers, referrer: page?.url, signal };
  }

  #formExchange(kind: RequestKind, form: HTMLFormElement, submitter: Submitter): Exchange {
    const { page } = this.shown!;
    const ask = (signal: AbortSignal): Promise<Reply> => {
      if (encodingOf(page, form) !== 'utf-8')
        return sendToIframe(this.#host.holder, { page, form, submitter }, signal);
      const { url, body } = requestOf(page, form, submitter);
      const { method = kind === 'save' ? 'POST' : 'GET', headers } = extrasOf(form);
      const options = this.#optionsFor(signal);
      const init = { ...options, method, body, headers: { ...options.headers, ...headers } };
      if (kind !== 'save') return fetchReply(url, init);
      // A save goes on though the user has left, so that the opening page can be renewed after it.
      const reply = fetchReply(url, { ...init, signal: undefined });
      const { result } = this.#host.api;
      result.unanswered = reply.catch(() => {}).then(() => delete result.unanswered);
      return reply;
    };
    return {
      kind,
      url: actionOf(page, form, submitter),
      sent: noteSent(this.shown!, form, submitter),
      ask,
      retry: () => HTMLFormElement.prototype.requestSubmit.call(form, submitter),
    };
  }

  async #get(exchange: Exchange): Promise<void> {
    const { shown } = this;
    const delivered = this.#exchange(exchange);
    const exchanging = this.#exchanging;
    await this.#context.whileBusy(() => delivered.then(() => true), true);
    if (exchanging === this.#exchanging) this.#present(shown);
  }

  async #exchange(exchange: Exchange): Promise<Delivery> {
    const { element: dialog } = this.#context;
    abortQuietly(this.#exchanging);
    const exchanging = new AbortController();
    const { signal } = exchanging;
    this.#exchanging = exchanging;
    this.#remedy = undefined;
    this.#context.setError('');
    let reply: Reply | undefined;
    try {
      reply = await exchange.ask(signal);
      signal.throwIfAborted();
      const event = new WxResponseEvent(reply.url, reply.status ?? 0, reply.document ?? null);
      return dialog.dispatchEvent(event) ? await this.#act(exchange, reply, signal) : 'accepted';
    } catch (error) {
      // The next request has taken over, or the run has ended.
      if (!signal.aborted) this.#fail(exchange, error);
      // A server redirects after it has saved, so the error may be only that of the next page.
      return reply?.redirected ? 'unknown' : failureOf(reply);
    } finally {
      abortQuietly(exchanging);
    }
  }

  #fail({ retry }: Exchange, error: unknown): void {
    const context = this.#context;
    const { element: dialog } = context;
    const { settings, result } = this.#host.api;
    const mayGiveUp = settings.openingUrls && !settings.isNested && settings.iframe === undefined;
    if (error instanceof FramingRefused && mayGiveUp) {
      result.refusal = error;
      return context.end(ID_CANCEL, 'program');
    }
    this.#remedy = { name: 'retry', act: retry };
    context.setError(error instanceof Unreachable ? dialog.label('unreachable') : messageOf(error));
    // A dialog whose page has never come has no title of the server's.
    if (!this.shown && !dialog.caption) this.#host.setTitle(dialog.ariaLabel ?? '');
  }

  async #act(exchange: Exchange, reply: Reply, signal: AbortSignal): Promise<Delivery> {
    const { kind, sent } = exchange;
    const { settings, result } = this.#host.api;
    const options = this.#optionsFor(signal);
    const hasTyped = kind === 'save' && sent!.hasTyped;
    // The typed page stays until the user agrees to leave it, or has typed into a later form that is no sign-in.
    const takesOver =
      kind === 'link' || kind === 'search' || (hasTyped && !sent!.identity.isSignIn);
    const situation = {
      kind,
      hasTyped,
      keepsEarlierForm: !!this.display.kept && !takesOver,
      accept: settings.accept ? parseAccept(settings.accept, origin) : [],
      openingUrls: settings.openingUrls ?? [pageAddress().href],
      shownUrl: this.shown?.source.url,
      isSigningIn: !!(settings.signIn || this.#wanted?.isDiverted),
    };
    const evidence = await gatherEvidence(situation, reply, sent, options);
    const { facts, formPage } = evidence;
    const meaning = meaningOf(facts);
    const hasSignedIn = await this.#hasSignedIn(exchange, evidence, meaning, options);
    signal.throwIfAborted();
    if (hasSignedIn) {
      if (settings.signIn) this.#context.end(ID_OK, 'button');
      else void this.load(this.#wanted!.url);
      return 'accepted';
    }

    // Only a 4xx that answers the post itself says that nothing has been saved.
    if (kind === 'save' && !reply.redirected && Math.floor(reply.status! / 100) === 4)
      result.saves--;
    if (formPage) renewTokens(sent!.from.page, sent!.from.root, formPage);
    switch (meaning.action) {
      case 'end':
        this.#end(meaning, reply, evidence);
        return 'accepted';
      case 'download':
        download(reply.file!);
        // The link led to a file, so there is nothing to show.
        if (!this.shown) this.#context.end(ID_CANCEL, 'program');
        return 'accepted';
      case 'show':
        return this.#show(exchange, reply as Page, evidence, meaning, signal);
      case 'sign-in':
        this.#remedy = { name: 'signIn', act: () => void this.#signIn(sent!, reply, evidence) };
        this.#context.setError(this.#context.element.label('signedOut'));
        return 'failed';
      case 'fail':
        throw this.#failureOf(reply);
    }
  }

  /** Whether the reply was the last step of signing in, which has opened the page that the user wanted. */
  async #hasSignedIn(
    { kind, sent }: Exchange,
    { facts }: Evidence,
    meaning: Meaning,
    options: RequestInit,
  ): Promise<boolean> {
    // A server that asks at the wanted address itself has not diverted the user, and may now lead to the list.
    const mayHave =
      facts.isSigningIn ||
      (sent?.identity.isSignIn && meaning.action === 'end' && meaning.id === 'close');
    if (!mayHave || !this.shown || facts.hasForm || facts.asksToSignIn) return false;
    const { signIn } = this.#host.api.settings;
    if (signIn) return signIn.isDone();
    const page = kind !== 'link' && (await loadAgain(this.#wanted!.url, options));
    return !!page && !(sent && findForm(sent.identity, page)) && !hasPasswordForm(page.document);
  }

  #failureOf(reply: Reply): Error {
    const { status, type } = reply;
    const { select } = this.#host.api.settings;
    if (status === 200 && isJson(type)) return new Error(`The reply is not HTML, but ${type}.`);
    if (isPage(reply) && !this.shown) this.#host.setTitle(titleOf(reply, select));
    const said = isPage(reply)
      ? wordsIn(partOf(reply.document, select), UNSEEN)
      : wordsOf(reply.text ?? '', type);
    const words = said || this.#context.element.label('failed');
    return new Error(status ? `${words} (HTTP ${status})` : words);
  }

  #end({ id, value, url }: Meaning & { action: 'end' }, reply: Reply, { second }: Evidence): void {
    const { api } = this.#host;
    const endId = toId(id, 'Wx-Dialog-End');
    api.result.url = url;
    // A page that cannot be loaded again says everything only once, but for the site's layout.
    if (isPage(reply) && url)
      api.result.messages = messagesIn(reply, outlineOf(second?.document ?? document));
    // Even a link may have saved something, if the server has ended the dialog for it.
    api.result.saves++;
    // The server has saved by now, so bad JSON is only reported, and does not invite the user to send again.
    const json =
      isJson(reply.type) && reply.text ? reporting(() => JSON.parse(reply.text!)) : undefined;
    this.#context.end(endId, 'button', value ?? json);
  }

  async #show(
    exchange: Exchange,
    served: Page,
    evidence: Evidence,
    { isUnsaved, keepsForm }: Meaning & { action: 'show' },
    signal: AbortSignal,
  ): Promise<Delivery> {
    const { display, shown: from } = this;
    const { holder, api } = this.#host;
    const { settings } = api;
    const { select } = settings;
    const { kind, url } = exchange;
    const { facts } = evidence;
    const sent = kind === 'save' ? exchange.sent : undefined;
    const journey = { settings, holder, from, sent, url, options: this.#optionsFor(signal) };
    const { page, source, messages, fresh } = await prepare(served, evidence.second, journey);
    signal.throwIfAborted();
    if (!isPage(page) || (page.url !== served.url && page.redirected))
      return this.#act(exchange, page, signal);

    if (select && !page.document.querySelector(select) && !from && !facts.asksToSignIn)
      console.warn(
        `wx-dialog: select "${select}" finds nothing in ${page.url}`,
        this.#context.element,
      );
    if (kind === 'link') {
      const isDiverted = facts.asksToSignIn && (page.redirected || page.status! >= 400);
      if (!(isDiverted && facts.isSigningIn) || !this.#wanted)
        this.#wanted = { url: ownUrl(url).href, isDiverted };
    }
    const kept = facts.keepsEarlierForm ? display.kept : keepsForm ? from : undefined;
    if (!facts.keepsEarlierForm) this.#keptForm = sent;

    const unsaved = isUnsaved ? sent!.typed : undefined;
    const arrival = { page, source, unsaved, title: titleOf(page, select) };
    const shown = display.show(arrival, messages, select, kept);
    if (fresh) renewTokens(page, shown.root, fresh);
    // With nothing but files entered, a 2xx that gives the form again may well have stored them.
    const isRefusal = isUnsaved && (facts.holdsTyped || facts.status! >= 400);
    const returned = isRefusal && !page.iframe && findForm(sent!.identity, page, shown.root);
    if (returned) carryFiles(sent!.form, returned);
    if (page.iframe) this.#watchScripts(page.iframe);
    this.#attach(shown);
    return isUnsaved ? 'refused' : 'accepted';
  }

  #watchScripts(iframe: HTMLIFrameElement): void {
    const { display } = this;
    watchScripts(iframe, this.#context.run!, {
      onSave: () => this.#host.api.result.saves++,
      wouldLoseEdits: (hasTyped) => {
        // A form that is kept in another page outlasts this one.
        const keepsAnother = display.kept && display.kept.page.iframe !== iframe;
        return (
          (hasTyped || !keepsAnother) && !!this.#context.find(confirmDiscard)?.wouldLoseEdits()
        );
      },
    });
  }

  #attach(shown: ShownPage): void {
    const { page, title, source, signal } = shown;
    const { iframe } = page;
    if (title) this.#host.setTitle(title);
    this.#host.onPage(shown);
    if (!iframe) return;
    // The page's script has gone to another address, which counts as a redirect.
    const load = (): void => {
      if (iframe.contentDocument === page.document) return;
      const retry = (): void => void this.load(source.url);
      void this.#get({ kind: 'script', url: source.url, ask: async () => replyIn(iframe), retry });
    };
    listen(iframe, signal, { load });
  }

  /** Hands the dialog back to the user after an exchange that began with the page `before`. */
  #present(before?: ShownPage): void {
    const context = this.#context;
    const { shown } = this;
    if (!this.#exchanging) return;
    if (!shown || shown === before) return this.#remedy ? this.#focus() : context.render();
    this.#focus();
    context.element.dispatchEvent(new WxLoadEvent(shown.page.url, shown.content));
    // Widgets that the listeners start may write to the fields, which must not make the dialog dirty.
    context.find(forms)?.markClean();
    context.find(requests)?.forgetRefusal();
    // Nothing has shown that the kept form was saved, so the user is asked before it is lost.
    if (this.display.kept) this.#review('refused');
  }

  /** Tells how a save has gone. A page that is unsaved gets focus on its first bad field. */
  #review(delivery: Delivery): RequestResult {
    const refused = delivery !== 'accepted';
    const reviewer = refused && this.#exchanging && this.#context.find(requests);
    return reviewer ? reviewer.review(delivery, this.shown!.root) : { refused, errors: {} };
  }

  #focus(): void {
    const context = this.#context;
    context.render();
    // A dialog that has been opened over this one keeps focus.
    if (activeWindow()?.dialog !== context.element) return;
    if (this.#remedy) {
      focusFirst([context.frame.querySelector('.offer button')]);
    } else {
      context.find(focus)?.start();
      if (this.shown?.page.iframe) focusIframe(this.shown.page.iframe, this.shown.content);
    }
  }

  #goBack(): void {
    if (this.#context.element.isBusy()) return;
    const shown = this.display.showKept();
    this.#attach(shown);
    this.#focus();
    this.#review('refused');
    this.#context.find(confirmResend)?.markUnknown();
    // The user may have signed in meanwhile, which changes the token.
    void renewForm(this.#keptForm!, this.#optionsFor(shown.signal));
  }

  async #signIn(sent: Sent, reply: Reply, evidence: Evidence): Promise<void> {
    const context = this.#context;
    const { signal } = this.shown!;
    if (context.element.isBusy()) return;
    const options = this.#optionsFor(signal);
    const signingIn = (): Promise<boolean> =>
      signIn(context.element, sent, reply, evidence, options);
    const isSignedIn = await context.whileBusy(signingIn, true);
    if (signal.aborted) return;
    if (isSignedIn) {
      this.#remedy = undefined;
      context.setError('');
    }
    if (!isSignedIn || !focusFirst([sent.submitter], true)) this.#focus();
  }
}
