import {
  ID_CANCEL,
  shownWindows,
  type DialogCore,
  type Extension,
  type Mixin,
} from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { declareAttributes } from '../../dom/attributes.js';
import { abortQuietly, listen, onAbort } from '../../dom/listen.js';
import { sameValue } from '../../dom/snapshot.js';
import type { confirmDiscard } from '../confirm-discard/index.js';
import { pageAddress } from '../history/index.js';

const CONFIRM_DISCARD = extensionNamed<typeof confirmDiscard>('confirmDiscard');

/** How often the address is read in an engine that does not tell of `pushState()`. */
const POLL_MS = 100;

/** A router that blocks Back can only go forward again, which takes a moment. */
const TAKE_BACK_MS = 250;

/**
 * Returns the page's path, query and hash route. A hash that is only an anchor leaves the route as
 * it was `before`.
 */
function routeNow(before?: Route): Route {
  const { pathname, search, hash } = pageAddress();
  const isAnchor = /^#[^/!]/.test(hash);
  return [pathname + search, isAnchor ? (before?.[1] ?? '') : hash];
}
type Route = [path: string, hash: string];

/** What the `endOnNavigate` extension adds to a dialog. */
export declare class EndOnNavigateMembers extends DialogCore {
  /**
   * Ends the dialog with `ID_CANCEL` when the page's path, query or hash route changes. If that would
   * lose unsaved changes, the dialog asks first.
   * @attr end-on-navigate
   */
  endOnNavigate: boolean;
}

const endOnNavigateMembers: Mixin<EndOnNavigateMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { endOnNavigate: false });
    }
  };

/** Adds the attribute `end-on-navigate`, which ends a dialog when the app goes to another page. */
export const endOnNavigate: Extension<void, EndOnNavigateMembers> = {
  name: 'endOnNavigate',
  members: endOnNavigateMembers,
  create(context) {
    let watching: AbortController | undefined;

    function watch(signal: AbortSignal): void {
      const { navigation } = window as { navigation?: unknown };
      const start = routeNow();
      const hasLeft = (): boolean => !sameValue(start, routeNow(start));
      let waiting: ReturnType<typeof setTimeout> | undefined;
      const check = (): void => {
        if (!waiting && hasLeft()) void leave();
      };
      const checkSoon = (): void => {
        const { length } = shownWindows();
        clearTimeout(waiting);
        waiting = setTimeout(function again() {
          // The router may be asking the user whether to leave.
          waiting = shownWindows().length > length ? setTimeout(again, TAKE_BACK_MS) : undefined;
          check();
        }, TAKE_BACK_MS);
      };
      // A page's own variable, or an element's id, may have that name too.
      const tells = navigation instanceof EventTarget && 'currentEntry' in navigation;
      const poll = tells ? undefined : setInterval(check, POLL_MS);
      const currententrychange = (event: Event): unknown =>
        Reflect.get(event, 'navigationType') === 'traverse' ? checkSoon() : check();
      if (tells) listen(navigation, signal, { currententrychange });
      else listen(window, signal, { popstate: checkSoon }, true);
      onAbort(signal, () => {
        clearInterval(poll);
        clearTimeout(waiting);
      });
    }

    async function leave(): Promise<void> {
      const { run } = context;
      const discarding = context.find(CONFIRM_DISCARD);
      abortQuietly(watching);
      const mayEnd = !discarding?.wouldLoseEdits() || (await discarding.mayFollowRoute());
      if (run?.aborted) return;
      if (mayEnd) return context.end(ID_CANCEL, 'abort');
      // The user keeps editing over the new route.
      stop();
      follow();
    }

    function stop(): void {
      abortQuietly(watching);
      watching = undefined;
    }

    function follow(): void {
      const { run, element } = context;
      if (!run || !element.endOnNavigate) {
        stop();
      } else if (!watching) {
        watching = new AbortController();
        watch(watching.signal);
        // A run that a hook answers is never hidden, but its signal aborts.
        onAbort(run, stop);
      }
    }
    context.onRun(follow);
    context.on('update', follow);
  },
};
