import { ID_CANCEL, shownWindows, type DialogCore, type Extension } from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { withAttributes } from '../../dom/attributes.js';
import { abortQuietly, onAbort } from '../../dom/listen.js';
import { after, type Cancel } from '../../dom/timers.js';
import { onAddressChange, pageAddress, routeOf } from '../../essentials/route/index.js';
import type { confirmDiscard } from '../confirm-discard/index.js';

const CONFIRM_DISCARD = extensionNamed<typeof confirmDiscard>('confirmDiscard');

/** A router that blocks Back can only go forward again, which takes a moment. */
const TAKE_BACK_MS = 250;

/** What the `endOnNavigate` extension adds to a dialog. */
export declare class EndOnNavigateMembers extends DialogCore {
  /**
   * Ends the dialog with `ID_CANCEL` when the page's path, query or hash route changes. If that would
   * lose unsaved changes, the dialog asks first.
   * @attr end-on-navigate
   */
  endOnNavigate: boolean;
}

/** Adds the attribute `end-on-navigate`, which ends a dialog when the app goes to another page. */
export const endOnNavigate: Extension<void, EndOnNavigateMembers> = {
  name: 'endOnNavigate',
  members: (Base) => withAttributes(Base, { endOnNavigate: false }),
  create(context) {
    let watching: AbortController | undefined;

    function watch(signal: AbortSignal): void {
      const start = routeOf(pageAddress());
      const hasLeft = (): boolean => routeOf(pageAddress(), start) !== start;
      let waiting: Cancel | undefined;
      const check = (): void => {
        if (!waiting && hasLeft()) void leave();
      };
      const checkSoon = (): void => {
        const { length } = shownWindows();
        waiting?.();
        waiting = after(TAKE_BACK_MS, function again() {
          // The router may be asking the user whether to leave.
          waiting = shownWindows().length > length ? after(TAKE_BACK_MS, again) : undefined;
          check();
        });
      };
      onAddressChange(signal, (isTraversal) => (isTraversal ? checkSoon() : check()));
      onAbort(signal, () => waiting?.());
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
