// Gets a typed form over an expired session.

import { ID_OK, type DialogCore } from '../core/index.js';
import { showOnce } from '../elements/show-once.js';
import { WxDialog } from '../elements/wx-dialog.js';
import { askFormAddress, type Evidence, type Sent } from './evidence.js';
import { renewTokens } from './form-identity.js';
import { parsePage, type Reply } from './reply.js';
import { SERVER_PAGE } from './settings.js';

/** Gives the form a fresh CSRF token, and tells whether its address is open to the user. */
export async function renewForm(sent: Sent, options: RequestInit): Promise<boolean> {
  const { formPage } = await askFormAddress(sent, options);
  if (formPage) renewTokens(sent.from.page, sent.from.root, formPage);
  return !!formPage;
}

/** Shows the server's sign-in page over `opener`, and tells whether the form can be sent afterwards. */
export async function signIn(
  opener: DialogCore,
  sent: Sent,
  reply: Reply,
  { facts }: Evidence,
  options: RequestInit,
): Promise<boolean> {
  const isDone = (): Promise<boolean> => renewForm(sent, options);
  const { source, signal } = sent.from;
  // The user may have signed in elsewhere meanwhile.
  if (await isDone()) return true;
  if (signal.aborted) return false;

  const isAtFormAddress = facts.formAddress === 'sign-in';
  // A sign-in form that has answered the post itself has no address to be loaded from.
  const page =
    isAtFormAddress || reply.redirected
      ? undefined
      : { ...reply, iframe: undefined, document: parsePage(reply.text!) };
  const { iframe, select } = opener.extension(SERVER_PAGE).settings;
  const dialog = new WxDialog({
    src: isAtFormAddress ? source.url : reply.url,
    noConfirmDiscard: true,
  });
  dialog.ariaLabel = opener.label('signIn');
  dialog.extension(SERVER_PAGE).settings = {
    iframe,
    select,
    isNested: true,
    signIn: { page, isDone },
  };
  return (await showOnce(dialog, { signal }, (id) => id === ID_OK)) || isDone();
}
