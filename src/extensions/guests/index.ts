import {
  frameOf,
  windowOf,
  type Context,
  type DialogCore,
  type Extension,
} from '../../core/index.js';
import { isInGuest, isInToast, openPopupOf, sendEscape } from '../../core/internal.js';
import { withAttributes } from '../../dom/attributes.js';
import { focusedElement } from '../../dom/focus.js';
import { afterListeners, listen } from '../../dom/listen.js';
import { matches, pathOf, targetOf } from '../../dom/tree.js';
import { ANNOUNCERS, clearAnnouncements } from './announcer.js';
import { freeCopy } from './copies.js';
import { pageWatcher } from './page-watcher.js';

/** What the `guests` extension adds to a dialog. */
export declare class GuestMembers extends DialogCore {
  /**
   * Leaves other libraries' popups and toasts behind the dialog, as a bare `<dialog>` does.
   * @attr no-guests
   */
  noGuests: boolean;
}

const OPENS_POPUP = ':is([aria-haspopup],[role=combobox]):not([aria-haspopup=false],.chrome *)';

/** Passes Esc to a guest whose own library would not get the key. */
function routeEscapeToGuests(context: Context): void {
  /** A list that is still open although the user has tabbed on. Its library listens where focus was. */
  let tabbedOut: { popup: Element; control: Element } | undefined;

  function pointerdown(): void {
    tabbedOut = undefined;
  }

  context.onRun((run) => listen(window, run, { pointerdown }, true));
  context.onKey((event) => {
    if (event.key !== 'Tab' && event.key !== 'Escape') return;
    const target = targetOf(event);
    const popup = openPopupOf(context.element);
    if (tabbedOut?.popup !== popup) tabbedOut = undefined;
    if (event.key === 'Tab') {
      // The browser closes an `auto` popover by itself.
      if (popup?.getAttribute('popover') === 'manual' && (!tabbedOut || isInGuest(target)))
        tabbedOut = { popup, control: target };
    } else if (isInToast(target)) {
      // Once its library has had the key, focus comes back from a toast or a calendar.
      afterListeners(event, context.run, () => {
        event.preventDefault();
        if (focusedElement() === target) context.stackEntry.resumeFocus();
      });
    } else if (tabbedOut && !isInGuest(target) && target.ariaExpanded !== 'true') {
      const { control } = tabbedOut;
      tabbedOut = undefined;
      sendEscape(control);
      return true;
    }
  });
}

/** Lifts other libraries' popups and toasts over the dialog, and lets them take input. */
export const guests: Extension<void, GuestMembers> = {
  name: 'guests',
  members: (Base) => withAttributes(Base, { noGuests: false }),
  // A dialog that has never been used here, but has the attribute of a used one, is in a copy of the page.
  observe(dialog) {
    if (dialog.dataset.wxKind && !frameOf(dialog)) freeCopy(document.documentElement);
  },
  create(context) {
    routeEscapeToGuests(context);
    context.addView('frame-end', () => ANNOUNCERS);
    context.on('hidden', () => clearAnnouncements(context.frame));
    context.on('showing', pageWatcher);
    context.onRun((run) => {
      const { frame } = context;
      // Some widgets focus their popup at once, before an observer could make way for it.
      const expect = (event: Event): void => {
        const mayOpenPopup = pathOf(event).some((each) => matches(each, OPENS_POPUP));
        if (mayOpenPopup && windowOf(event) === frame) pageWatcher().expectGuest();
      };
      listen(frame, run, { pointerdown: expect, keydown: expect, click: expect }, true);
    });
  },
};
