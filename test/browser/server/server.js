import { WxDialog } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import {
  afterTest,
  box,
  centreOf,
  clickAt,
  hook,
  makeDialog,
  oneEvent,
  page,
  replace,
  waitUntil,
} from '../helpers.js';

const command = async (name, path, body) =>
  (await fetch(`/${name}${path}`, { method: 'POST', body: JSON.stringify(body) })).json();

export const newFolder = () => `/site/${Math.random().toString(36).slice(2)}`;

/** A text stands for a page. A `held` reply waits for `release()`. */
const asReply = (reply) => (typeof reply === 'string' ? { body: reply } : reply);
const asReplies = (replies) => [replies].flat().map(asReply);

/**
 * Makes `path` answer a GET with `gets`, and a post with `posts`. Several are given in turn, and then
 * the last again. A reply with a `query` answers whatever has that query.
 */
export async function serveAt(path, gets, ...posts) {
  const others = asReplies(posts);
  await command('script', path, {
    gets: asReplies(gets),
    posts: others.filter(({ query }) => !query),
    queries: Object.fromEntries(others.flatMap((each) => (each.query ? [[each.query, each]] : []))),
  });
  const release = () => command('release', path);
  const requests = () => command('seen', path);
  afterTest(release);
  return {
    path,
    release,
    requests,
    gives: (...replies) => command('gets', path, asReplies(replies)),
    posts: async () => (await requests()).filter(({ method }) => method !== 'GET'),
  };
}

/** A reply after which a GET of `server`, or else of the same path, gives `gets`. */
export const changing = (reply, gets, server) => ({
  ...asReply(reply),
  changes: [...(reply.changes ?? []), [server?.path, asReplies(gets)]],
});

/** The same at a new address. */
export const serve = (...replies) => serveAt(`${newFolder()}/edit`, ...replies);

export const redirect = (to, status = 303) => ({ status, headers: { Location: to.path ?? to } });

/** The reply by which a server says that it has saved. */
export const SAVED = { status: 204 };

export const formPage = (fields = '<input name="name" value="Ann">', attributes = '') =>
  `<title>Edit</title><nav>Menu</nav><main><form method="post" ${attributes}>${fields}<button>Save</button></form></main>`;

/** A modal dialog that has loaded the first of `replies`. */
export async function loaded(...replies) {
  const server = await serve(...replies);
  const dialog = makeDialog('', `src="${server.path}"`);
  const result = dialog.showModal();
  await oneEvent(dialog, 'wx-load');
  return { ...server, dialog, result };
}

export async function idle(dialog, act) {
  const request = oneEvent(dialog, 'wx-request');
  await act();
  return (await request).result;
}

/** Waits for the page that `act` brings. */
export const nextPage = (dialog, act) => Promise.all([oneEvent(dialog, 'wx-load'), act()]);

export const until = (condition) => waitUntil(condition, String(condition));

/** What holds the page on show, in either way. */
export const contentOf = (dialog) => dialog.extension({ name: 'serverPage' }).content();
export const find = (dialog, selector) => contentOf(dialog).querySelector(selector);
export const textOf = (dialog) => contentOf(dialog).innerText.replace(/\s+/g, ' ').trim();

/** Clicks an element with the real pointer, in however many iframes it is. */
export function clickIn(element) {
  element.scrollIntoView({ block: 'nearest' });
  let [x, y] = centreOf(element);
  for (let view = element.ownerDocument.defaultView; view !== window; view = view.parent) {
    x += Math.round(box(view.frameElement).left);
    y += Math.round(box(view.frameElement).top);
  }
  return clickAt([x, y]);
}

export function focusedIn(page = document) {
  const element = page.activeElement;
  return element.contentDocument ? focusedIn(element.contentDocument) : element;
}

export function choose(input, name = 'a.txt', text = 'Hello') {
  const transfer = new DataTransfer();
  transfer.items.add(new File([text], name, { type: 'text/plain' }));
  input.files = transfer.files;
}

/** The live list of the files that the dialog hands to the browser, which saves none of them. */
export function downloads() {
  const seen = [];
  replace(HTMLAnchorElement.prototype, 'click', function () {
    if (this.download) seen.push({ name: this.download, url: this.href });
    else HTMLElement.prototype.click.call(this);
  });
  return seen;
}

/** The top dialog, once `count` are shown and it has its page. */
export async function topPage(count = 1, shown = () => WxDialog.shownDialogs) {
  await until(() => shown().length === count && contentOf(shown().at(-1)));
  await shown().at(-1).whenIdle();
  return shown().at(-1);
}

/** Runs a suite for both ways of showing a page. `open(server, options)` shows the server's page in that way. */
export function describeWays(title, suite) {
  for (const iframe of [false, true]) {
    const open = async (server, options) => {
      const result = openUrl(server.path, { iframe, ...options });
      const dialog = WxDialog.activeDialog;
      await oneEvent(dialog, 'wx-load');
      const save = () => idle(dialog, () => clickIn(find(dialog, 'form button:last-child')));
      return { ...server, dialog, result, save };
    };
    const opens = iframe ? 'data-wx-open="iframe"' : 'data-wx-open="inline"';
    describe(`${title}, ${iframe ? 'in an iframe' : 'inline'}`, () =>
      suite({ open, opens, iframe }));
  }
}

/** Answers each question with the next of `answers`, and gives the live list of the questions. */
export function answering(...answers) {
  const asked = [];
  hook({
    enter({ message }) {
      if (!message) return;
      asked.push(message);
      return answers.shift();
    },
  });
  return asked;
}

export const LIBRARY = '<script type="module" src="/test/browser/server/wx-server.js"></script>';

/** Shows a page of the site as a tab would, so that it may navigate. */
export async function tab(path) {
  const frame = page(
    `<iframe src="${path}" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>`,
  ).firstChild;
  await oneEvent(frame, 'load');
  const dialogs = () => [...frame.contentDocument.querySelectorAll('wx-dialog[open]')];
  return {
    frame,
    $: (selector) => frame.contentDocument.querySelector(selector),
    topPage: (count) => topPage(count, dialogs),
  };
}
