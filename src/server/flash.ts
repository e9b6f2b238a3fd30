// Messages that a server shows only once. The dialog has to load a page in order to learn that a save
// has succeeded, which uses them up, so it passes them on to the page that the user sees next.

import { orElse } from '../dom/maybe-async.js';
import { closest, matches } from '../dom/tree.js';
import { adapt } from './content.js';
import { parsePage } from './parse.js';
import { baseOf, partOf, tidyText, withoutAnchor, type Page } from './reply.js';

/** The markup of Django, Rails and Bootstrap, which Laravel's manual uses too. */
const FLASH = [
  '[data-wx-flash]',
  '.messagelist,ul.messages',
  '#notice,#alert,#flash,[id^=flash_],.notice,.flash,[class^=flash-],p[style="color: green"]',
  '.alert,[role=alert],[role=status]',
].join();
const STORAGE_KEY = 'wx-dialog:flash';
/** Marks a message that has been passed on. The next one takes its place. */
const CARRIED = 'data-wx-carried';

export interface Flash {
  readonly text: string;
  readonly markup: string;
  readonly base: string;
  /** A selector for the element that came after it. */
  readonly before?: string;
}

/** The outermost elements that hold such a message. */
export function flashesIn(root: ParentNode): HTMLElement[] {
  // Several of these are more likely to be a conversation.
  const selector = root.querySelectorAll('.message').length === 1 ? `${FLASH},.message` : FLASH;
  const found = [...root.querySelectorAll<HTMLElement>(selector)].filter(
    (each) =>
      tidyText(each) &&
      !closest(each, '[hidden],noscript,form,[class*=spinner]') &&
      !each.querySelector('input,select,textarea,main'),
  );
  return found.filter((each) => !found.some((other) => other !== each && other.contains(each)));
}

function selectorOf(element: Element | null): string | undefined {
  const id = element?.getAttribute('id');
  if (id) return `#${CSS.escape(id)}`;
  return element && matches(element, 'main') ? 'main' : undefined;
}

export const flashesOf = (page: Page): Flash[] =>
  flashesIn(page.document).map((element) => ({
    text: tidyText(element),
    markup: element.outerHTML,
    base: baseOf(page),
    before: selectorOf(element.nextElementSibling),
  }));

/** Shows those of `flashes` that `root` lacks, where the server had them or else at the top of its content. */
export function showFlashes(flashes: Flash[], root: Document | Element): void {
  if (!flashes.length) return;
  for (const each of root.querySelectorAll(`[${CARRIED}]`)) each.remove();
  const present = new Set(flashesIn(root).map(tidyText));
  const content = 'documentElement' in root ? partOf(root) : root;
  const top = content.firstChild;
  for (const { text, markup, base, before } of flashes) {
    const element = parsePage(markup).body.firstElementChild;
    if (!element || present.has(text)) continue;
    adapt(element, base);
    element.setAttribute(CARRIED, '');
    if (!element.hasAttribute('role') && !matches(element, 'ul,ol')) element.role = 'status';
    const find = (selector?: string): Element | null =>
      selector ? root.querySelector(selector) : null;
    // Rails leaves an empty element where its message would be.
    const placeholder = find(selectorOf(element));
    const follower = find(before);
    if (placeholder) placeholder.replaceWith(element);
    else if (follower) follower.before(element);
    else content.insertBefore(element, top?.parentNode === content ? top : content.firstChild);
  }
}

/** Keeps `flashes` for the next page, if that turns out to be the one at `url`. */
export function carryFlashes(flashes: Flash[], url: string): void {
  if (!flashes.length) return;
  // Storage may be full or forbidden, which must not keep the page from going on.
  orElse(() =>
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ url: withoutAnchor(url), flashes })),
  );
}

function showCarriedFlashes(): void {
  const carried = orElse(() => JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
  if (!carried) return;
  sessionStorage.removeItem(STORAGE_KEY);
  if (carried.url === withoutAnchor(location.href)) showFlashes(carried.flashes, document);
}

export function listenForFlashes(): void {
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', showCarriedFlashes);
  else showCarriedFlashes();
  // A program may go on to the address with `Turbo.visit()`, which loads no script anew.
  document.addEventListener('turbo:load', showCarriedFlashes);
}
