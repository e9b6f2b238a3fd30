// The dialog has to load a page in order to learn how a save went, which uses up that page's one-time
// messages. So it passes them on to the page that the user sees next.

import { alert } from '../confirm/questions.js';
import { listenToAll } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { matches } from '../dom/tree.js';
import { adapt } from './content.js';
import { textsIn, type Message } from './messages.js';
import { isPageAt } from './reply-rules.js';
import { parsePage, partOf, withoutAnchor } from './reply.js';
import { loadAgain } from './request.js';
import { isLibrary } from './way.js';

const STORAGE_KEY = 'wx-dialog:messages';
/** Marks a message that has been passed on. The next save takes it away. */
const CARRIED = 'data-wx-carried';

export function elementOf({ markup, base }: Message): Element {
  const element = parsePage(markup).body.firstElementChild!;
  adapt(element, base);
  if (!matches(element, '[role],ul,ol,input,textarea')) element.role = 'status';
  return element;
}

/** Shows those of `messages` that `root` lacks, where the server had them or else at the top of its content. */
export function showMessages(messages: Message[], root: Document | Element): void {
  for (const each of root.querySelectorAll(`[${CARRIED}]`)) each.remove();
  if (!messages.length) return;
  const isDocument = 'documentElement' in root;
  const present = new Set(textsIn(isDocument ? root.body : root));
  const content = isDocument ? partOf(root) : root;
  const top = content.firstChild;
  for (const message of messages) {
    const element = elementOf(message);
    if (textsIn(element).every((each) => present.has(each))) continue;
    element.setAttribute(CARRIED, '');
    // Rails leaves an empty element where its message would be, or the last message.
    const namesake = element.id && root.querySelector(`#${CSS.escape(element.id)}`);
    const follower = message.before && root.querySelector(message.before);
    if (namesake && !namesake.querySelector('a,form,input')) namesake.replaceWith(element);
    else if (follower) follower.before(element);
    else content.insertBefore(element, top?.parentNode === content ? top : content.firstChild);
  }
}

/** Whether the page at `url` will run this library, by its own script or in the bundles of this page. */
async function hasLibrary(url: string): Promise<boolean> {
  if (isPageAt(url, location.href)) return true;
  const page = await loadAgain(url);
  if (!page) return false;
  const sourcesOf = ({ scripts }: Document, base: string): string[] =>
    [...scripts].flatMap((each) =>
      each.hasAttribute('src') ? new URL(each.getAttribute('src')!, base).href : [],
    );
  const theirs = sourcesOf(page.document, url);
  const ours = sourcesOf(document, document.baseURI);
  return theirs.some(isLibrary) || (ours.length > 0 && ours.every((each) => theirs.includes(each)));
}

/** Keeps `messages` for the page at `url`, and tells whether that page will show them. */
async function store(messages: Message[], url: string): Promise<boolean> {
  if (!(await hasLibrary(url))) return false;
  const stored = JSON.stringify({ url: withoutAnchor(url), messages });
  // Storage may be full or forbidden.
  return !!orElse(() => {
    sessionStorage.setItem(STORAGE_KEY, stored);
    return true;
  });
}

const forget = (): void => orElse(() => sessionStorage.removeItem(STORAGE_KEY));

/** The browser is about to go to `url`. If that page cannot show the messages, the user reads them first. */
export async function carryMessages(messages: Message[], url: string): Promise<void> {
  if (messages.length && !(await store(messages, url)))
    await alert(messages.map(({ text }) => text).join('\n\n'));
}

/** A program may go on to `url` now. Once the user works in this page, it has not, and a secret must not linger. */
export async function offerMessages(messages: Message[], url: string): Promise<void> {
  if (!messages.length || !(await store(messages, url))) return;
  const waiting = new AbortController();
  listenToAll(window, waiting.signal, ['pointerdown', 'keydown'], () => {
    forget();
    waiting.abort();
  });
}

function showStoredMessages(): void {
  const stored = orElse(() => JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
  forget();
  if (stored?.url === withoutAnchor(location.href)) showMessages(stored.messages, document);
}

export function listenForMessages(): void {
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', showStoredMessages);
  else showStoredMessages();
  // A program may go on to the address with `Turbo.visit()`, which loads no script anew.
  document.addEventListener('turbo:load', showStoredMessages);
}
