// Decides where the links of a server's page lead: in the dialog, or away from the opening page.

import { parseId, type Context } from '../core/index.js';
import { asDefaultAction, isPlainClick, listen, swallow } from '../dom/listen.js';
import { andThen, type MaybePromise } from '../dom/maybe-async.js';
import { matches } from '../dom/tree.js';
import { buttons, isSubmitter, type SpecialIds } from '../extensions/buttons/index.js';
import { confirmDiscard } from '../extensions/confirm-discard/index.js';
import { pathOf } from './accept-rules.js';
import { OPENING_LINK, openLink } from './links.js';
import { formForLink, methodOfLink } from './method-links.js';
import { isTurbos } from './questions.js';
import { withoutAnchor } from './reply.js';
import type { Visit } from './visit.js';

const mayDiscard = (context: Context): MaybePromise<boolean> =>
  context.find(confirmDiscard)?.mayDiscard() ?? true;

/** Does something that replaces the page on show, unless that would lose an edit and the user declines. */
export function ifMayDiscard(context: Context, act: () => unknown): void {
  const { run } = context;
  void andThen(mayDiscard(context), (may) => {
    if (may && !run?.aborted) act();
  });
}

/** With `follows`, every link to this site loads in the dialog. */
export function attachLinks(
  context: Context<SpecialIds>,
  visit: Visit,
  follows: boolean,
  signal: AbortSignal,
): void {
  const { element: dialog } = context;
  const { page, content, source } = visit.shown!;
  const ownPaths = [page.url, source.url].map(pathOf);

  /** Whether the link would replace its page in a tab. */
  function navigates(link: HTMLAnchorElement): boolean {
    const isAnchor =
      link.getAttribute('href')!.startsWith('#') ||
      (!!page.iframe && !!link.hash && withoutAnchor(link.href) === withoutAnchor(page.url));
    return (
      /^https?:$/.test(link.protocol) &&
      /^(_self)?$/.test(link.target) &&
      !(isAnchor || link.hasAttribute('download') || isTurbos(link))
    );
  }

  function sendMethodLink(link: HTMLAnchorElement): void {
    const form = formForLink(link, page);
    (page.iframe ? page.document.body : content).append(form);
    form.requestSubmit();
  }

  function follow(event: Event, link: HTMLAnchorElement): void {
    const isOwn = link.origin === origin;
    if (isOwn && methodOfLink(link)) {
      event.preventDefault();
      sendMethodLink(link);
    } else if (isOwn && (follows || ownPaths.includes(pathOf(link.href)))) {
      event.preventDefault();
      // A save must not be dropped for a link, though an earlier link may be.
      if (!dialog.isBusy() || context.canInterrupt)
        ifMayDiscard(context, () => visit.load(link.href));
    } else if (page.iframe || mayDiscard(context) !== true) {
      event.preventDefault();
      ifMayDiscard(context, () => location.assign(link.href));
    }
  }

  /** The page's Cancel link leads back to the list, which is here already. */
  function pressById(event: Event, element: HTMLElement): void {
    const id = parseId(element.dataset.wxId);
    if (id === undefined || (isSubmitter(element) && id === dialog.affirmativeId)) return;
    if (matches(element, 'a') || isSubmitter(element)) event.preventDefault();
    // The dialog does not hear the clicks in an iframe.
    const ends = element.hasAttribute('data-wx-end');
    if (page.iframe) void context.get(buttons).press({ element, id, ends });
  }

  function onClick(event: MouseEvent): void {
    const target = (event.composedPath() as HTMLElement[]).find(
      (each) => each.nodeType === Node.ELEMENT_NODE && matches(each, 'a[href],[data-wx-id]'),
    );
    if (!target || !visit.display.holds(target)) return;
    if (target.hasAttribute('data-wx-id')) return pressById(event, target);
    const link = target as HTMLAnchorElement;
    if (!isPlainClick(event)) return;
    if (!matches(link, OPENING_LINK)) {
      if (navigates(link)) asDefaultAction(event, signal, () => follow(event, link));
    } else if (page.iframe) {
      // The page's scripts must not act on the link too, nor its own copy of the library.
      swallow(event);
      void openLink(link, dialog);
    }
  }

  listen(page.iframe?.contentWindow ?? context.frame, signal, { click: onClick }, true);
}
