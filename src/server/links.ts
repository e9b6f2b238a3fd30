// `data-wx-open`

import { WxEndEvent } from '../core/index.js';
import { focusFirst } from '../dom/focus.js';
import { matches, targetOf } from '../dom/tree.js';
import { WxDialog } from '../elements/wx-dialog.js';
import { showPage } from './open-url.js';

const LINK = 'a[href][data-wx-open]';

/** A slow hook leaves the page live, and a second click must not open a second dialog. */
const opening = new WeakSet<Element>();

async function openLink(link: HTMLAnchorElement): Promise<void> {
  if (opening.has(link)) return;
  const dialog = new WxDialog({ src: link.href });
  // Its name until the page's title has come.
  dialog.ariaLabel = link.ariaLabel ?? link.textContent!.trim();
  for (const name of WxDialog.observedAttributes)
    if (!/^(open|src)$/.test(name) && link.hasAttribute(`data-wx-${name}`))
      dialog.setAttribute(name, link.getAttribute(`data-wx-${name}`)!);
  // Safari gives a clicked link no focus, which could then not return to it.
  focusFirst([link]);
  opening.add(link);
  const { id, reason, value, url } = await showPage(dialog, {}).finally(() => opening.delete(link));
  link.dispatchEvent(new WxEndEvent(id, reason, value));
  if (url) location.assign(url);
}

function onClick(event: MouseEvent): void {
  const link = event.composedPath().find((each) => each instanceof Element && matches(each, LINK));
  const { button, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (!link || event.defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey) return;
  event.preventDefault();
  void openLink(link as HTMLAnchorElement);
}

/** With `hx-boost`, htmx takes each click at the link itself, and asks here before it sends. */
function onBoostedClick(event: Event): void {
  const link = targetOf(event);
  if (!matches(link, LINK)) return;
  event.preventDefault();
  void openLink(link as HTMLAnchorElement);
}

export function listenForLinks(): void {
  document.addEventListener('click', onClick);
  document.addEventListener('htmx:confirm', onBoostedClick);
}
