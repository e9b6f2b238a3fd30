import { showOnce } from '../ask/ask.js';
import { WxEndEvent, type EndReason, type ShowModalOptions } from '../core/index.js';
import { isObject } from '../dom/data-path.js';
import { badArgument } from '../dom/errors.js';
import { WxDialog, type DialogOptions } from '../elements/wx-dialog.js';
import { whenHistorySettled } from '../extensions/history/index.js';
import { ownUrl } from './request.js';
import { serverPage } from './server-page.js';

export type OpenUrlOptions = Omit<DialogOptions, 'src'> & ShowModalOptions;

export interface OpenUrlResult {
  id: number;
  /** The JSON with which the server ended it. */
  value?: unknown;
  /** Where the server redirected to. */
  url?: string;
}

/** Shows a dialog with `src` once, and gives its end. Its history entry is gone by then, so the caller may navigate. */
export async function showPage(
  dialog: WxDialog,
  options: ShowModalOptions,
): Promise<OpenUrlResult & { reason: EndReason }> {
  let end: WxEndEvent;
  dialog.addEventListener('wx-end', (event) => (end = event), { once: true });
  const result = await showOnce(dialog, options, (id) => ({
    id,
    value: end.value,
    reason: end.reason,
    url: dialog.extension(serverPage).redirect,
  }));
  if (dialog.history) await whenHistorySettled();
  return result;
}

/** Shows a page of this site in a modal dialog. Rejects an address on another origin. */
export async function openUrl(
  address: string | URL,
  options: OpenUrlOptions = {},
): Promise<OpenUrlResult> {
  if (!isObject(options)) throw badArgument('options', options, 'an object');
  const { id, value, url } = await showPage(
    new WxDialog({ ...options, src: ownUrl(address).href }),
    options,
  );
  return { id, value, url };
}
