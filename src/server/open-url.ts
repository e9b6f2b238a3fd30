import {
  activeWindow,
  ID_CLOSE,
  ID_OK,
  type DialogCore,
  type ShowModalOptions,
  type WxEndEvent,
} from '../core/index.js';
import { isObject } from '../dom/objects.js';
import { badArgument } from '../dom/errors.js';
import { showOnce } from '../elements/show-once.js';
import { WxDialog, type DialogOptions } from '../elements/wx-dialog.js';
import { offerMessages, showMessages } from './carried-messages.js';
import { openingPagesOf, renew } from './renewal.js';
import { ownUrl } from './request.js';
import { checkOptions, SERVER_PAGE, type PageOptions, type Result } from './settings.js';

/** The options of `openUrl`. They are those of a dialog, and those that say how the page is shown. */
export type OpenUrlOptions = Omit<DialogOptions, 'src'> & ShowModalOptions & PageOptions;

/** How the dialog of `openUrl` has ended. */
export interface OpenUrlResult {
  /**
   * The id that ended the dialog. It is `ID_OK` if the server has confirmed a save, `ID_CLOSE` if
   * something may have been saved, and `ID_CANCEL` if the user left before that.
   */
  id: number;
  /** The JSON with which the server ended the dialog, or what the names in `accept` matched. */
  value?: unknown;
  /** The address that the server redirected to, if a redirect ended the dialog. */
  url?: string;
}

interface Showing extends ShowModalOptions {
  settings: PageOptions;
  /** The dialog that this one is opened from. */
  outer?: Element;
  /** Called just before the opening page is updated, which may remove the link. */
  onEnd?(end: WxEndEvent): void;
}

/**
 * Shows a dialog with `src` once, and renews the parts of the opening page that it names. If it names
 * none, and that page is no dialog, the caller is free to go to another address.
 */
export async function showPage(
  dialog: WxDialog,
  showing: Showing,
): Promise<OpenUrlResult & Result & { isFree: boolean }> {
  const { settings, outer, onEnd } = showing;
  const api = dialog.extension(SERVER_PAGE);
  const pages = openingPagesOf(outer);
  const openingUrls = pages.map(({ url }) => url);
  api.settings = { ...settings, openingUrls, isNested: !!outer };
  const ended = new Promise<WxEndEvent>((resolve) => dialog.addEventListener('wx-end', resolve));
  const closed = showOnce(dialog, showing, () => {});
  // The dialog has ended before its history entry is gone, and the user can act from then on.
  const end = await Promise.race([ended, closed.then(() => ended)]);

  const { id, value } = end;
  const { result } = api;
  const ready = closed.then(() => result.refusal || onEnd?.(end));
  const isFree = !(settings.update || settings.into || outer);
  // A hook may have answered in the server's place.
  const mayHaveSaved = id === ID_OK || id === ID_CLOSE || result.saves > 0;
  if (mayHaveSaved && !isFree) {
    const label = dialog.label.bind(dialog);
    const job = { ...settings, pages, outer, id: Object(value).id, label };
    void result.unanswered?.then(() => renew(job, ready));
    await renew({ ...job, messages: result.messages }, ready);
  }
  await ready;
  if (result.refusal) throw result.refusal;
  return { ...result, id, value, isFree };
}

/**
 * Shows a page of this site in a modal dialog, and resolves when the dialog has ended. The promise is
 * rejected if the address is on another origin, if an option is bad, or if the page needs an iframe
 * and the server forbids one.
 */
export async function openUrl(
  address: string | URL,
  options: OpenUrlOptions = {},
): Promise<OpenUrlResult> {
  if (!isObject(options)) throw badArgument('options', options, 'an object');
  checkOptions(options);
  const { iframe, select, accept, update, into, follow, signal } = options;
  const active = activeWindow()?.dialog as DialogCore | undefined;
  const { id, value, url, isFree, messages } = await showPage(
    new WxDialog({ ...options, src: ownUrl(address).href }),
    {
      signal,
      settings: { iframe, select, accept, update, into, follow },
      outer: active?.isModal() ? active : undefined,
    },
  );
  if (isFree && messages) {
    showMessages(messages, document);
    await offerMessages(messages, url!);
  }
  return { id, value, url };
}
