// Opens the page of a link with `data-wx-open` in a dialog.

import { enclosingDialog, ID_CLOSE, ID_OK, WxEndEvent } from '../core/index.js';
import { focusFirst } from '../dom/focus.js';
import { isPlainClick } from '../dom/listen.js';
import { tidy } from '../dom/server-words.js';
import { matches, targetOf } from '../dom/tree.js';
import { oneOf } from '../dom/warn.js';
import { WxDialog } from '../elements/wx-dialog.js';
import { carryMessages } from './carried-messages.js';
import { WxLoadEvent, WxResponseEvent } from './events.js';
import { showPage } from './open-url.js';
import { withoutAnchor } from './reply.js';
import type { PageOptions } from './settings.js';
import { FramingRefused } from './way.js';

export const OPENING_LINK = 'a[href][data-wx-open]';

/** A slow hook leaves the page live, and a second click must not open a second dialog. */
const opening = new WeakSet<Element>();

function optionsOf(link: HTMLAnchorElement): PageOptions {
  const { wxOpen, wxSelect, wxAccept, wxUpdate, wxInto, wxFollow } = link.dataset;
  // JSX writes "true" for a bare attribute.
  const given = !wxOpen || wxOpen === 'true' ? null : wxOpen;
  const way = oneOf(link, 'data-wx-open', given, ['inline', 'iframe']);
  return {
    iframe: way ? way === 'iframe' : undefined,
    select: wxSelect,
    accept: wxAccept,
    update: wxUpdate,
    into: wxInto,
    follow: wxFollow !== undefined,
  };
}

function dialogFor(link: HTMLAnchorElement): WxDialog {
  const dialog = new WxDialog({ src: link.href });
  // The link's text names the dialog until the page's title has come.
  dialog.ariaLabel = link.ariaLabel ?? tidy(link.textContent);
  for (const name of WxDialog.observedAttributes)
    if (!/^(open|src)$/.test(name) && link.hasAttribute(`data-wx-${name}`))
      dialog.setAttribute(name, link.getAttribute(`data-wx-${name}`)!);
  dialog.addEventListener('wx-load', ({ url, content }) => {
    link.dispatchEvent(new WxLoadEvent(url, content));
  });
  dialog.addEventListener('wx-response', (event) => {
    const copy = new WxResponseEvent(event.url, event.status, event.document);
    if (!link.dispatchEvent(copy)) event.preventDefault();
  });
  return dialog;
}

function goTo(url: string): void {
  const onlyScrolls = url.includes('#') && withoutAnchor(url) === withoutAnchor(location.href);
  location.assign(url);
  if (onlyScrolls) location.reload();
}

/** `outer` is the dialog that the link is in. */
export async function openLink(
  link: HTMLAnchorElement,
  outer: Element | undefined = enclosingDialog(link),
): Promise<void> {
  if (opening.has(link)) return;
  const dialog = dialogFor(link);
  // Safari gives a clicked link no focus, which could then not return to it.
  focusFirst([link]);
  opening.add(link);
  // The link works again at once, while `update` may still be waiting for the server.
  dialog.addEventListener('wx-end', () => opening.delete(link));
  try {
    const settings = optionsOf(link);
    const onEnd = ({ id, reason, value }: WxEndEvent): boolean =>
      link.dispatchEvent(new WxEndEvent(id, reason, value));
    const ending = await showPage(dialog, { outer, settings, onEnd });
    const { id, url, saves, messages = [], isFree } = ending;
    if (isFree && id === ID_OK && url) {
      await carryMessages(messages, url);
      goTo(url);
    } else if (isFree && id === ID_CLOSE && saves) {
      await carryMessages(messages, location.href);
      location.reload();
    }
  } catch (error) {
    opening.delete(link);
    if (!(error instanceof FramingRefused)) throw error;
    console.warn(`wx-dialog: ${error.message}`, link);
    location.assign(link.href);
  }
}

function onClick(event: MouseEvent): void {
  const link = event
    .composedPath()
    .find((each) => each instanceof Element && matches(each, OPENING_LINK));
  if (!link || event.defaultPrevented || !isPlainClick(event)) return;
  event.preventDefault();
  // rails-ujs would follow the link too, though its default has been prevented.
  if (matches(link as Element, '[data-remote]')) event.stopImmediatePropagation();
  void openLink(link as HTMLAnchorElement);
}

/** With `hx-boost`, htmx takes each click at the link itself, and asks here before it sends. htmx 4 asks by another name. */
function onBoostedClick(event: Event): void {
  const link = targetOf(event);
  if (!matches(link, OPENING_LINK)) return;
  event.preventDefault();
  void openLink(link as HTMLAnchorElement);
}

export function listenForLinks(): void {
  document.addEventListener('click', onClick);
  for (const type of ['htmx:confirm', 'htmx:config:request'])
    document.addEventListener(type, onBoostedClick);
}
