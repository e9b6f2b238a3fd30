import { html, nothing, type PropertyDeclarations } from 'lit';
import type { DialogCore, Extension, Mixin } from '../core/index.js';
import { chainFrom } from '../dom/chain.js';
import { onAbort, onMutation } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { setAttribute } from '../dom/override.js';
import type { SpecialIds } from '../extensions/buttons/index.js';
import { forms } from '../extensions/forms/index.js';
import { historyEntry } from '../extensions/history/index.js';
import { listenForConfirmations } from '../confirm/ask-first.js';
import { onScriptRequest } from './iframe-view.js';
import { PageForms } from './page-forms.js';
import { attachLinks } from './page-links.js';
import type { Page } from './reply.js';
import { ownUrl } from './request.js';
import { SERVER_PAGE, type ServerPage } from './settings.js';
import { serverStyles } from './styles.js';
import { Visit } from './visit.js';

/**
 * What the `serverPage` extension adds to a dialog. Importing `wx-dialog/server` adds it to every `<wx-dialog>`.
 *
 * @fires {WxLoadEvent} wx-load - Fires when a server's page has been put into the dialog. Needs `wx-dialog/server`.
 * @fires {WxResponseEvent} wx-response - Fires when a reply has come from the server. `preventDefault()` makes the dialog ignore the reply. Needs `wx-dialog/server`.
 * @csspart loading - The placeholder that shows while a server's page loads.
 * @csspart retry - The button that loads a server's page again after a failure.
 * @csspart sign-in - The button that offers to sign in after the session has expired.
 */
export declare class ServerMembers extends DialogCore {
  // The value is kept in the attribute, because the element may have been defined before it got this extension.
  /**
   * The address of a page that the dialog loads each time that it is shown. Needs `wx-dialog/server`.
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

/** Shows the server's page at `src` in the dialog, and sends that page's forms. */
export const serverPage: Extension<ServerPage, ServerMembers & SpecialIds> = {
  name: SERVER_PAGE.name,
  members: serverMembers,
  styles: serverStyles,
  labels: {
    retry: 'Retry',
    progress: 'Please wait',
    unreachable: 'No reply came from the server, or it led to another site.',
    signIn: 'Sign in',
    signedOut: 'You are signed out. Sign in to go on; what you have typed is kept.',
    backToForm: 'Back to the form',
    notUpdated: 'This page could not be updated, so it may not show your changes.',
    sure: 'Are you sure?',
  },
  create(context) {
    const { element: dialog } = context;
    let visit: Visit | undefined;
    /** The caption that the page has given. Any other is the author's, and stays. */
    let title = '';
    const holder = document.createElement('div');
    // What Turbo and htmx do to every form would replace the page behind. A form can still ask for them.
    Object.assign(holder.dataset, { wxLoaded: '', turbo: 'false', hxBoost: 'false' });
    const pageForms = new PageForms(context, () => visit);

    const api: ServerPage = {
      settings: {},
      result: {},
      src: () => srcOf(dialog),
      content: () => visit?.shown?.content,
      asOpeningPage() {
        if (!visit?.shown) return;
        const { view, shown } = visit;
        return { url: shown.url, root: shown.content, adapt: view.adapt?.bind(view) };
      },
    };

    function setTitle(next: string): void {
      if ((dialog.caption || title) === title) dialog.caption = next;
      title = next;
    }

    function noteSave(): void {
      api.result.mayHaveSaved = true;
    }

    function onPage(page: Page, signal: AbortSignal): void {
      const { follow, isNested } = api.settings;
      if (page.iframe) {
        listenForConfirmations(page.iframe.contentWindow!);
        context.find(forms)?.addPage(api.content()!, signal);
        onScriptRequest(page.iframe, signal, noteSave);
      }
      pageForms.attach(page, signal);
      attachLinks(context, visit!, !!(follow || isNested), signal);
    }

    function clear(): void {
      visit?.stop();
      visit = undefined;
      holder.replaceChildren();
      // A history cache may have left a copy.
      for (const each of dialog.querySelectorAll(':scope>[data-wx-loaded]')) each.remove();
      if (title) setTitle('');
    }

    function begin(): void {
      const src = api.src();
      const entry = context.find(historyEntry);
      clear();
      context.setState('server', !!src);
      context.setState('iframe', !!src && !!api.settings.iframe);
      if (entry) entry.address = orElse(() => ownUrl(src ?? '').href);
      if (!src) return;
      // The title bar is there from the start, with its close box.
      setTitle('');
      visit = new Visit({ context, api, holder, setTitle, onPage });
      void visit.load(entry?.address ?? src);
    }

    function offerTemplate(): unknown {
      if (!visit?.offer) return nothing;
      const { name, act } = visit.offer;
      const part = name === 'retry' ? 'button retry' : 'button sign-in';
      return html`<div class="row offer ${visit.shown ? '' : 'alone'}">
        <button part=${part} @click=${act}>${dialog.label(name)}</button>
      </div>`;
    }

    context.onRun((run) => {
      api.redirect = undefined;
      api.result = {};
      begin();
      onMutation([dialog], { attributeFilter: ['src'] }, run, begin);
      // The page stays in view while the dialog fades.
      onAbort(run, () => visit?.stop());
    });
    dialog.addEventListener('wx-request', noteSave);
    dialog.addEventListener('wx-after-hide', clear);
    context.addView(
      'above-content',
      () =>
        visit?.isLoading &&
        html`<div part="loading" role="progressbar" aria-label=${dialog.label('progress')}></div>`,
    );
    context.addView('above-buttons', offerTemplate);
    return api;
  },
};
