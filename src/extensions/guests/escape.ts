import type { Context } from '../../core/index.js';
import { isInGuest, isInToast, openPopupOf, sendEscape } from '../../core/internal.js';
import { focusedElement } from '../../dom/focus.js';
import { afterListeners, listen } from '../../dom/listen.js';
import { targetOf } from '../../dom/tree.js';

/** Passes Esc to a guest whose own library would not get the key. */
export function routeEscapeToGuests(context: Context): void {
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
