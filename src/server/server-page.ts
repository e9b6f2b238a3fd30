import { html, nothing, type PropertyDeclarations } from 'lit';
import { ID_CANCEL, ID_CLOSE, type DialogCore, type Extension, type Mixin } from '../core/index.js';
import { chainFrom } from '../dom/chain.js';
import { listen, onAbort, onMutation } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { setAttribute } from '../dom/override.js';
import type { SpecialIds } from '../extensions/buttons/index.js';
import { forms } from '../extensions/forms/index.js';
import { historyEntry } from '../extensions/history/index.js';
import { adaptInline } from './inline-view.js';
import type { ShownPage } from './page-display.js';
import { PageForms } from './page-forms.js';
import { attachLinks } from './page-links.js';
import { ownUrl } from './request.js';
import { SERVER_PAGE, type OpeningPage, type ServerPage } from './settings.js';
import { serverStyles } from './styles.js';
import { Visit } from './visit.js';

/**
 * What the `serverPage` extension adds to a dialog. Importing `wx-dialog/server` adds it to every `<wx-dialog>`.
 *
 * @fires {WxLoadEvent} wx-load - Fires when a server's page has been put into the dialog. Needs `wx-dialog/server`.
 * @fires {WxResponseEvent} wx-response - Fires when a reply has come from the server. `preventDefault()` makes the dialog ignore the reply. Needs `wx-dialog/server`.
 * @csspart loading - The placeholder that shows while a server's page loads.
 * @csspart retry - The button that loads a server's page, or sends its form, again after a failure.
 * @csspart sign-in - The button that offers to sign in after the session has expired.
 * @csspart back-to-form - The button that returns to a typed form which the server's reply has replaced.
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

const OFFER_PARTS = { retry: 'retry', signIn: 'sign-in', backToForm: 'back-to-form' };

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

    override onEnding(end: () => void): void {
      super.onEnding(() => this.extension(SERVER_PAGE).leave(end));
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
    backToForm: 'Back to the form',
    notUpdated: 'This page could not be updated, so it may not show your changes.',
    sure: 'Are you sure?',
  },
  create(context) {
    const { element: dialog } = context;
    let visit: Visit | undefined;
    /** The caption that the page has given. Any other is the author's, and stays. */
    let title = '';
    /** The user's last try to end the dialog. */
    const holder = document.createElement('div');
    // What Turbo and htmx do to every form would replace the page behind. A form can still ask for them.
    Object.assign(holder.dataset, { wxLoaded: '', turbo: 'false', hxBoost: 'false' });
    // In htmx 4, only an attribute of this name holds for the elements inside.
    holder.setAttribute('data-hx-boost:inherited', 'false');
    const pageForms = new PageForms(
      context,
      () => visit,
      () => api.result.saves > 0,
    );

    const api: ServerPage = {
      settings: {},
      result: { saves: 0 },
      src: () => srcOf(dialog),
      content: () => visit?.shown?.content,
      asOpeningPage() {
        if (!visit?.shown) return;
        const { page, source, content } = visit.shown;
        const adapt: OpeningPage['adapt'] = (...given) => adaptInline(context, ...given);
        return { url: source.url, root: content, adapt: page.iframe ? undefined : adapt };
      },
      leave(end) {
        const { ending } = context;
        const backsOut = ending && (ending.id === ID_CANCEL || ending.reason !== 'button');
        if (visit && backsOut && api.result.saves > 0) context.end(ID_CLOSE, ending!.reason);
        else end();
      },
    };

    function setTitle(next: string): void {
      if ((dialog.caption || title) === title) dialog.caption = next;
      title = next;
    }

    function onPage({ page, content, signal }: ShownPage): void {
      const { follow, isNested } = api.settings;
      if (page.iframe) context.find(forms)?.addPage(content, signal);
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
      dialog.append(holder);
      visit = new Visit({ context, api, holder, setTitle, onPage });
      void visit.load(entry?.address ?? src);
    }

    function offerTemplate(): unknown {
      if (!visit?.offer) return nothing;
      const { name, act } = visit.offer;
      return html`<div class="row offer ${visit.shown ? '' : 'alone'}">
        <button part="button ${OFFER_PARTS[name]}" @click=${act}>${dialog.label(name)}</button>
      </div>`;
    }

    context.onRun((run) => {
      api.result = { saves: 0 };
      listen(dialog, run, { 'wx-request': () => api.result.saves++ });
      begin();
      onMutation([dialog], { attributeFilter: ['src'] }, run, begin);
      // The page stays in view while the dialog fades.
      onAbort(run, () => visit?.stop());
    });
    // A form may be sent without its checks, so the wait is in both steps.
    for (const step of ['validate', 'submit'] as const) context.addStep(step, () => api.renewing);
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
