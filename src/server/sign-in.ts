// The two requests by which a dialog gets over an expired session.

import { showOnce } from '../elements/show-once.js';
import { ID_OK, type DialogCore } from '../core/index.js';
import { WxDialog } from '../elements/wx-dialog.js';
import type { ShownPage } from './page-display.js';
import { isPage, type Page } from './reply.js';
import { DIALOG_HEADER, fetchReply } from './request.js';
import { SERVER_PAGE } from './settings.js';

/** Loads a page again in the background. A user who is signed out gets the sign-in page instead. */
export async function loadAgain(
  { url, page }: ShownPage,
  signal: AbortSignal,
): Promise<Page | undefined> {
  const headers = page.iframe ? undefined : DIALOG_HEADER;
  const fresh = await fetchReply(url, { headers, signal }).catch(() => undefined);
  return isPage(fresh) ? fresh : undefined;
}

/** Shows the sign-in page at `src` over `opener`, and tells whether the user has signed in. */
export function askToSignIn(
  opener: DialogCore,
  src: string,
  signal: AbortSignal,
): Promise<boolean> {
  const { iframe, select } = opener.extension(SERVER_PAGE).settings;
  const dialog = new WxDialog({ src });
  dialog.ariaLabel = opener.label('signIn');
  dialog.extension(SERVER_PAGE).settings = { iframe, select, signsIn: true, isNested: true };
  return showOnce(dialog, { signal }, (id) => id === ID_OK);
}
