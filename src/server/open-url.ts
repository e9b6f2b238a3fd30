import { showOnce } from '../elements/show-once.js';
import {
  activeWindow,
  ID_OK,
  type DialogCore,
  type ShowModalOptions,
  type WxEndEvent,
} from '../core/index.js';
import { isObject } from '../dom/data-path.js';
import { badArgument } from '../dom/errors.js';
import { orElse } from '../dom/maybe-async.js';
import { WxDialog, type DialogOptions } from '../elements/wx-dialog.js';
import { pageAddress } from '../extensions/history/index.js';
import { carryFlashes, flashesOf, showFlashes } from './flash.js';
import { ownUrl } from './request.js';
import {
  checkOptions,
  SERVER_PAGE,
  type OpeningPage,
  type PageOptions,
  type Result,
  type Settings,
} from './settings.js';
import { freshCopiesOf, hasPart, selectorsOf, updatePart, updateSelect } from './update.js';

/** The options of `openUrl`. They are those of a dialog, and those that say how the page is shown. */
export type OpenUrlOptions = Omit<DialogOptions, 'src'> & ShowModalOptions & PageOptions;

/** How the dialog of `openUrl` has ended. */
export interface OpenUrlResult {
  /** The id that ended the dialog. It is `ID_OK` after a save, and `ID_CANCEL` if the user left. */
  id: number;
  /** The JSON with which the server ended the dialog, or what the names in `accept` matched. */
  value?: unknown;
  /** The address that the server redirected to, if a redirect ended the dialog. */
  url?: string;
}

interface Showing extends ShowModalOptions {
  settings: Settings;
  /** The dialog that this one is opened from. */
  outer?: Element;
  /** Called just before the opening page is updated, which may remove the link. */
  onEnd?(end: WxEndEvent): void;
}

/** The pages that a dialog is opened from, innermost first. */
function openingPagesOf(outer?: Element): OpeningPage[] {
  const loaded = orElse(() => (outer as DialogCore).extension(SERVER_PAGE).asOpeningPage());
  const page = { url: pageAddress().href, root: document };
  return loaded ? [loaded, page] : [page];
}

/** Loads what `update` and `into` need. The result puts it in place, with the server's messages. */
async function prepareUpdate(
  { settings, outer }: Showing,
  { id, value }: WxEndEvent,
  { mayHaveSaved, page: last, flashes = [] }: Result,
): Promise<() => void> {
  const pages = openingPagesOf(outer);
  // "Save and continue" has changed the record, however the dialog was left.
  const parts = id === ID_OK || mayHaveSaved ? selectorsOf(settings.update) : [];
  const selects = id === ID_OK ? selectorsOf(settings.into) : [];
  const ownerOf = (selector: string): OpeningPage =>
    pages.find((each) => hasPart(each, selector)) ?? pages[0];
  const copies = await Promise.all(
    pages.map((page) => {
      const selectors = [...parts, ...selects].filter((each) => ownerOf(each) === page);
      return selectors.length ? freshCopiesOf(page, selectors, last) : [];
    }),
  );
  return () => {
    const copiesFor = (selector: string): [OpeningPage, (typeof copies)[number]] => {
      const owner = ownerOf(selector);
      return [owner, copies[pages.indexOf(owner)]];
    };
    for (const each of parts) updatePart(each, ...copiesFor(each));
    for (const each of selects) updateSelect(each, ...copiesFor(each), Object(value).id);
    // A server that does not redirect keeps its message for the next page that is loaded.
    const messages = last ? flashes : copies.flat().flatMap(flashesOf);
    showFlashes(messages, outer && pages.length === 1 ? outer : pages[0].root);
  };
}

/**
 * Shows a dialog with `src` once, and updates the opening page. Its history entry is gone by then,
 * so the caller may go on to the address in `next`.
 */
export async function showPage(
  dialog: WxDialog,
  showing: Showing,
): Promise<OpenUrlResult & { next?: string }> {
  const { settings, outer, onEnd } = showing;
  const api = dialog.extension(SERVER_PAGE);
  api.settings = { ...settings, isNested: !!outer };
  const ended = new Promise<WxEndEvent>((resolve) => dialog.addEventListener('wx-end', resolve));
  await showOnce(dialog, showing, () => {});

  const end = await ended;
  const { redirect: url, result } = api;
  const next = settings.update || settings.into || outer ? undefined : url;
  if (next) carryFlashes(result.flashes ?? [], next);
  const update = next ? undefined : await prepareUpdate(showing, end, result);
  onEnd?.(end);
  update?.();
  return { id: end.id, value: end.value, url, next };
}

/**
 * Shows a page of this site in a modal dialog, and resolves when the dialog has ended. The promise is
 * rejected if the address is on another origin, or if an option is bad.
 */
export async function openUrl(
  address: string | URL,
  options: OpenUrlOptions = {},
): Promise<OpenUrlResult> {
  if (!isObject(options)) throw badArgument('options', options, 'an object');
  checkOptions(options);
  const { iframe, select, accept, update, into, follow, signal } = options;
  const active = activeWindow()?.dialog as DialogCore | undefined;
  const { id, value, url } = await showPage(
    new WxDialog({ ...options, src: ownUrl(address).href }),
    {
      signal,
      settings: { iframe, select, accept, update, into, follow },
      outer: active?.isModal() ? active : undefined,
    },
  );
  return { id, value, url };
}
