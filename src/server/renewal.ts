// Brings the parts that `update` and `into` name up to date after a save.

import { confirm } from '../confirm/questions.js';
import type { DialogCore } from '../core/index.js';
import { listen, swallow } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { matches, targetOf } from '../dom/tree.js';
import { pageAddress } from '../essentials/route/index.js';
import { showMessages } from './carried-messages.js';
import { findByServedId, servedIdOf } from './content.js';
import { asksToSignIn } from './form-identity.js';
import { loadIfInDoubt, messagesIn, outlineOf, type Message } from './messages.js';
import type { Page } from './reply.js';
import { loadAgain } from './request.js';
import { SERVER_PAGE, type OpeningPage, type PageOptions, type ServerPage } from './settings.js';
import { allIn, updateParts, updateSelect } from './update.js';

interface Job extends Pick<PageOptions, 'update' | 'into'> {
  readonly pages: OpeningPage[];
  /** The dialog that the ended one was opened from. */
  readonly outer?: Element;
  /** The value of the option that `into` chooses. */
  readonly id: unknown;
  /** There are none if no redirect has ended the dialog. The server then keeps them for the next load. */
  readonly messages?: Message[];
  label(key: string): string;
}

const serverPageOf = (dialog?: Element): ServerPage | undefined =>
  orElse(() => (dialog as DialogCore).extension(SERVER_PAGE));

/** The pages that a dialog is opened from, innermost first. */
export function openingPagesOf(outer?: Element): OpeningPage[] {
  const loaded = serverPageOf(outer)?.asOpeningPage();
  const page = { url: pageAddress().href, root: document };
  return loaded ? [loaded, page] : [page];
}

/** The selectors of a list. A comma inside brackets or quotes separates nothing. */
const selectorsOf = (list = ''): string[] =>
  (list.match(/(?:\([^)]*\)+|\[[^\]]*\]|\\.|[^,])+/g) ?? []).map((each) => each.trim());

let loads = 0;
/** The number of the newest load that has come back. */
let newestLoad = 0;

async function loadFresh({ url, root }: OpeningPage): Promise<Page | undefined> {
  const number = ++loads;
  // This renews the browser's cache too, from which Back would otherwise take the old page.
  const page = await loadAgain(url, { cache: 'reload' });
  // A later load has overtaken this one, which must not put older rows in place of its newer ones.
  if (number < newestLoad) return loadFresh({ url, root });
  newestLoad = number;
  const isSignInPage = page && asksToSignIn(page.document, [root.ownerDocument ?? root]);
  return isSignInPage ? undefined : page;
}

function renewSelects(selector: string, { root }: OpeningPage, fresh: Page, id: unknown): void {
  const copies = allIn(fresh.document, selector);
  const chosen = allIn(root, selector).filter((select, index) => {
    const servedId = servedIdOf(select);
    const copy = servedId ? findByServedId(fresh.document, servedId) : copies[index];
    return copy && matches(select, 'select') && updateSelect(select as HTMLSelectElement, copy, id);
  });
  if (!chosen.length && id != null)
    console.warn(`wx-dialog: into "${selector}" finds no <select> with an option for ${id}`);
}

/** What a fresh copy says outside `selectors`, and only once. */
async function messagesOf(fresh: Page, selectors: string[]): Promise<Message[]> {
  const parts = allIn(fresh.document, selectors.join());
  const second = await loadIfInDoubt(fresh, document, parts);
  return second ? messagesIn(fresh, outlineOf(second.document), parts) : [];
}

/** Tells whether every page could be renewed. */
async function renewPages({ pages, outer, update, into, id, messages }: Job): Promise<boolean> {
  const ownerOf = (selector: string): OpeningPage =>
    pages.find(({ root }) => allIn(root, selector).length) ?? pages[0];
  const toShow = [...(messages ?? [])];
  let isComplete = true;
  for (const page of pages) {
    const [parts, selects] = [update, into].map((list) =>
      selectorsOf(list).filter((each) => ownerOf(each) === page),
    );
    if (!parts.length && !selects.length) continue;
    const fresh = await loadFresh(page);
    isComplete &&= !!fresh;
    if (!fresh) continue;
    for (const selector of parts)
      if (![page.root, fresh.document].some((root) => allIn(root, selector).length))
        console.warn(`wx-dialog: update "${selector}" finds nothing in ${page.url}`);
    const found = messages ? [] : messagesOf(fresh, [...parts, ...selects]);
    for (const selector of selects) renewSelects(selector, page, fresh, id);
    if (parts.length && !updateParts(parts.join(), page, fresh)) isComplete = false;
    toShow.push(...(await found));
  }
  showMessages(toShow, outer && pages.length === 1 ? outer : pages[0].root);
  return isComplete;
}

/** Makes a save of the outer form wait until its select has the new record. */
function holdSaves({ outer, into }: Job, renewing: Promise<boolean>): void {
  const api = serverPageOf(outer);
  const holding = new AbortController();
  void renewing.finally(() => {
    holding.abort();
    delete api?.renewing;
  });
  function submit(event: SubmitEvent): void {
    const form = targetOf(event);
    if (!allIn(form, into!).length) return;
    swallow(event);
    void renewing.then(
      (isDone) => isDone && HTMLFormElement.prototype.requestSubmit.call(form, event.submitter),
    );
  }
  if (api) api.renewing = renewing;
  else listen(window, holding.signal, { submit }, true);
}

/** Begins once `ready` has settled. If a page cannot be renewed, the user is told, and can try again. */
export async function renew(job: Job, ready?: Promise<unknown>): Promise<void> {
  const renewing = Promise.resolve(ready).then(() => renewPages(job));
  if (job.into) holdSaves(job, renewing);
  if (await renewing) return;
  void confirm(job.label('notUpdated'), { okLabel: job.label('retry') }).then((retries) => {
    if (retries) return renew(job);
  });
}
