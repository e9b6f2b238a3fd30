// Keys and focus do not cross the edge of an iframe by themselves.

import { openPopupOf, sendEscape } from '../core/internal.js';
import { focusedElement, focusFirst } from '../dom/focus.js';
import { afterListeners, asDefaultAction, isComposing, listen } from '../dom/listen.js';
import { childrenOf, targetOf } from '../dom/tree.js';
import { floats, takesUpRoom } from './iframe-layout.js';
import { bodyOf } from './reply.js';

/** Passes Esc on to the dialog, unless something in the iframe's page has a use for it. */
export function forwardEscape(iframe: HTMLIFrameElement, signal: AbortSignal): void {
  const page = iframe.contentDocument!;
  const root = bodyOf(page);
  const showing = (): Element[] => childrenOf(root).filter(takesUpRoom);
  const atStart = new Set(showing());
  /** The popup that has had an Esc. If it stays open, the next Esc goes to the dialog, or the user is trapped. */
  let offeredTo: Element | undefined;
  /** What floated over the page when Esc went down. */
  let watched: Element[] | undefined;

  // Django's calendar has no role, and closes only when the key is released.
  const isPopup = (element: Element): boolean => !atStart.has(element) && floats(element);

  function keydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') offeredTo = undefined;
    if (event.key !== 'Escape' || event.repeat || isComposing(event)) return;
    if (page.querySelector('dialog:modal,[data-wx-kind][open]')) return;
    const popup = openPopupOf(root);
    if (popup && popup !== offeredTo) {
      offeredTo = popup;
      return;
    }
    const floating = showing().filter(isPopup);
    asDefaultAction(event, signal, () => {
      event.preventDefault();
      if (floating.length) watched = floating;
      else sendEscape(iframe);
    });
  }

  function keyup(event: KeyboardEvent): void {
    const floating = watched;
    watched = undefined;
    if (!floating || event.key !== 'Escape') return;
    afterListeners(event, signal, () => {
      // None has closed, so they are tooltips or the like, which have no use for the key.
      if (floating.every(takesUpRoom)) sendEscape(iframe);
    });
  }

  function pointerdown(): void {
    offeredTo = undefined;
  }

  listen(iframe.contentWindow, signal, { keydown, keyup, pointerdown }, true);
}

/**
 * Returns focus to the field in the iframe that last had it. When a dialog over `dialog` closes,
 * focus comes back only as far as the iframe itself.
 */
export function returnFocus(dialog: Element, iframe: HTMLIFrameElement, signal: AbortSignal): void {
  let last: Element | undefined;
  function focusin(event: Event): void {
    last = targetOf(event);
  }
  function refocus(): void {
    const page = iframe.contentDocument;
    if (focusedElement() === iframe && page?.activeElement === page?.body) focusFirst([last]);
  }
  listen(iframe.contentDocument, signal, { focusin }, true);
  listen(dialog, signal, { 'wx-activate': () => queueMicrotask(refocus) });
}
