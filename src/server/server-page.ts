import { html, type PropertyDeclarations } from 'lit';
import {
  activeWindow,
  type Attempt,
  type DialogCore,
  type Extension,
  type Mixin,
} from '../core/index.js';
import { chainFrom } from '../dom/chain.js';
import { messageOf } from '../dom/errors.js';
import { abortQuietly, onAbort, onMutation } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { setAttribute } from '../dom/override.js';
import type { SpecialIds } from '../extensions/buttons/index.js';
import { focus } from '../extensions/focus/index.js';
import { forms } from '../extensions/forms/index.js';
import { historyEntry } from '../extensions/history/index.js';
import { requests, type Delivery } from '../extensions/requests/index.js';
import { WxLoadEvent } from './events.js';
import { requestOf, type Submitter } from './form-data.js';
import { connectForms } from './page-forms.js';
import { PageView } from './page-view.js';
import { askServer, ownUrl, type Ending, type Page } from './request.js';
import { serverStyles } from './styles.js';

/** @fires {WxLoadEvent} wx-load - A server's page has been put into the dialog. Needs `wx-dialog/server`. */
export declare class ServerMembers extends DialogCore {
  // On the attribute itself, because the element may have been defined before it got this extension.
  /**
   * The address of a page that it loads at each showing. Needs `wx-dialog/server`.
   * @attr src
   */
  get src(): string | null;
  set src(src: string | null);
}

const mixedPrototypes = new WeakSet<object>();

const serverMembers: Mixin<ServerMembers> = (Base) =>
  class extends Base {
    static override properties: PropertyDeclarations = { src: { noAccessor: true } };

    static {
      mixedPrototypes.add(this.prototype);
    }

    override get src(): string | null {
      return this.getAttribute('src');
    }

    override set src(src: string | null) {
      setAttribute(this, 'src', src);
    }
  };

/** A subclass may have a `src` of its own, such as a picture's. Only the mixin's is the address of a page. */
function srcOf(dialog: ServerMembers): string | null {
  const owner = chainFrom<object>(dialog, Object.getPrototypeOf).find((each) =>
    Object.hasOwn(each, 'src'),
  );
  return owner && mixedPrototypes.has(owner) ? dialog.src : null;
}

export interface ServerPage {
  /** The address that it loads, if any. */
  src(): string | null;
  /** Where the server redirected to, if that ended the last run. */
  redirect?: string;
}

/** Shows the page at `src`, and sends its forms. */
export const serverPage: Extension<ServerPage, ServerMembers & SpecialIds> = {
  name: 'serverPage',
  members: serverMembers,
  styles: serverStyles,
  labels: {
    retry: 'Retry',
    progress: 'Please wait',
    unreachable: 'No reply came from the server, or it led to another site.',
  },
  create(context) {
    const { element: dialog } = context;
    const api: ServerPage = { src: () => srcOf(dialog) };
    const view = new PageView(dialog);
    const label = (key: string): string => dialog.label(key);
    let loading: AbortController | undefined;
    let retry: (() => void) | undefined;

    function end({ id, value, url }: Ending): void {
      api.redirect = url;
      context.end(id, 'button', value);
    }

    function announce(): void {
      context.render();
      dialog.dispatchEvent(new WxLoadEvent(view.page!.url, view.holder));
    }

    async function load(address: string | URL): Promise<void> {
      abortQuietly(loading);
      const { signal } = (loading = new AbortController());
      retry = undefined;
      context.setError('');
      await context.whileBusy(async () => {
        try {
          const reply = await askServer(address, undefined, signal, label);
          if (signal.aborted) return;
          if (reply.kind === 'end') return end(reply);
          view.show(reply);
        } catch (error) {
          if (signal.aborted) return;
          retry = () => void load(address);
          throw error;
        }
      }, true);
      if (signal.aborted) return;
      context.render();
      // A dialog that has been opened over this one keeps focus.
      if (activeWindow()?.dialog === dialog) context.find(focus)?.start();
      if (!retry) announce();
    }

    async function post(
      form: HTMLFormElement,
      submitter: Submitter,
      attempt: Attempt,
    ): Promise<false> {
      const { signal, onSettled } = attempt;
      let reply: Page | Ending | undefined;
      // Drawn once the attempt has put `data` back, and has unlocked the fields.
      const delivery = new Promise<Delivery>((resolve) =>
        onSettled(() => {
          if (reply?.kind !== 'page') return resolve(reply ? 'accepted' : 'failed');
          resolve('refused');
          view.show(reply);
          context.find(forms)?.transfer.takeShown();
          announce();
        }),
      );
      context.find(requests)?.follow(delivery);
      try {
        const { url, body } = requestOf(form, submitter, view.page!.encoding);
        reply = await askServer(url, body, signal, label);
        if (reply.kind === 'end' && !signal.aborted) end(reply);
      } catch (error) {
        if (!signal.aborted) context.setError(messageOf(error));
      }
      return false;
    }

    function begin(): void {
      const src = api.src();
      const entry = context.find(historyEntry);
      abortQuietly(loading);
      retry = undefined;
      view.clear();
      context.setState('server', !!src);
      if (entry) entry.address = orElse(() => ownUrl(src ?? '').href);
      if (!src) return;
      // The title bar is there from the start, with its close box.
      view.setTitle('');
      void load(entry?.address ?? src);
    }

    connectForms(context, {
      holder: view.holder,
      post,
      get: (form, submitter) =>
        context.whileBusy(() => void load(requestOf(form, submitter, view.page!.encoding).url)),
    });
    context.onRun((run) => {
      api.redirect = undefined;
      begin();
      onMutation([dialog], { attributeFilter: ['src'] }, run, begin);
      onAbort(run, () => abortQuietly(loading));
    });
    dialog.addEventListener('wx-after-hide', () => view.clear());
    context.addView(
      'above-content',
      () =>
        api.src() &&
        !view.page &&
        !retry &&
        html`<div part="loading" role="progressbar" aria-label=${label('progress')}></div>`,
    );
    context.addView(
      'below-content',
      () =>
        retry &&
        html`<div class="row">
          <button part="button retry" autofocus @click=${retry}>${label('retry')}</button>
        </div>`,
    );
    return api;
  },
};
