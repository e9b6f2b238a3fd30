import { DialogCore, ID_CANCEL, type Extension } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { abortQuietly, listen, onAbort } from '../../dom/listen.js';

/** How often the address is read in an engine that does not tell of `pushState()`. */
const POLL_MS = 100;

const address = (): string => location.pathname + location.search;

export abstract class EndOnNavigateMembers extends DialogCore {
  static {
    declareAttributes(this, { endOnNavigate: false });
  }

  /**
   * Ends it with `ID_CANCEL` when the page's path or query changes.
   * @attr end-on-navigate
   */
  declare endOnNavigate: boolean;
}

/** Keeps a dialog from outliving the page that it was about. */
export const endOnNavigate: Extension<void, EndOnNavigateMembers> = {
  name: 'endOnNavigate',
  members: EndOnNavigateMembers,
  create(context) {
    let watching: AbortController | undefined;

    function watch(signal: AbortSignal): void {
      const { navigation } = window as { navigation?: unknown };
      const start = address();
      const check = (): unknown => start !== address() && context.end(ID_CANCEL, 'abort');
      // A page's own variable, or an element's id, may have that name too.
      if (navigation instanceof EventTarget && 'currentEntry' in navigation)
        return listen(navigation, signal, { currententrychange: check });
      const poll = setInterval(check, POLL_MS);
      listen(window, signal, { popstate: check });
      onAbort(signal, () => clearInterval(poll));
    }

    function follow(): void {
      if (!context.run || !context.element.endOnNavigate) watching = void abortQuietly(watching);
      else if (!watching) watch((watching = new AbortController()).signal);
    }
    context.onRun(follow);
    context.on('update', follow);
    context.on('hidden', follow);
  },
};
