// Decides what a server's reply means for a dialog, whichever way the dialog shows its pages.

import { matchesOf, withoutLastSlash, type AcceptPattern } from './accept-rules.js';

export interface RequestFacts {
  /** `link` is any load of an address, `search` is a GET form, and `save` is any other form. */
  readonly kind: 'link' | 'search' | 'save';
  readonly url: string;
  /** Where the page on show can be loaded from. */
  readonly shownUrl?: string;
  readonly accept?: readonly AcceptPattern[];
  /** Whether the form has a password field. */
  readonly sendsPassword?: boolean;
  /** Whether the form is only a step on the way to another page, which needs the user signed in. */
  readonly signsIn?: boolean;
}

/** What the part of a page that the dialog would show has in it. */
export interface PageFacts {
  readonly isEmpty: boolean;
  /** Whether it has a form with which the user could go on. A search box is none. */
  readonly hasForm: boolean;
  readonly hasSentForm: boolean;
  /** Whether that form has come back with what the user typed, and with no word of success. */
  readonly returnsEdits: boolean;
  readonly hasBadField: boolean;
  readonly hasErrorMessage: boolean;
  readonly asksForPassword: boolean;
}

export interface ReplyFacts {
  /** The address after any redirect. */
  readonly url: string;
  /** WebKit does not tell the status of an iframe's page. */
  readonly status?: number;
  readonly redirected: boolean;
  /** The header `Wx-Dialog-End`. */
  readonly endId?: string;
  readonly isFile?: boolean;
  readonly page?: PageFacts;
}

export type Meaning =
  | { action: 'end'; id: string; value?: Record<string, string>; url?: string }
  | { action: 'show'; isRefusal: boolean }
  | { action: 'download' }
  | { action: 'sign-in' }
  /** `mayBeExpired` says that the cause may be a CSRF token which has died with its session. */
  | { action: 'fail'; mayBeExpired: boolean };

/** How frameworks refuse a bad CSRF token or a missing session. 419 is Laravel's. */
const EXPIRY_STATUSES = [400, 401, 403, 419, 422];

const pathOf = (address: string): string => withoutLastSlash(new URL(address).pathname);

const isSuccess = ({ status = 200 }: ReplyFacts): boolean => status >= 200 && status < 300;

/** Where one script serves every page, only the query or the form tells the pages apart. */
function isShownPage({ shownUrl }: RequestFacts, { url, page }: ReplyFacts): boolean {
  if (!shownUrl || pathOf(shownUrl) !== pathOf(url)) return false;
  return new URL(shownUrl).search === new URL(url).search || !!page?.hasSentForm;
}

function isSignInPage(request: RequestFacts, reply: ReplyFacts): boolean {
  const { url, status, page } = reply;
  if (!page?.asksForPassword || page.hasSentForm || request.signsIn) return false;
  const isDenied = status === 401 || status === 403;
  if (request.kind !== 'save') return isDenied || pathOf(url) !== pathOf(request.url);
  if (!request.sendsPassword) return true;
  // A registration also leads to a sign-in page, but only that of a lost session has an address to return to.
  const { pathname } = new URL(request.url);
  return [...new URL(url).searchParams.values()].some((value) => value.includes(pathname));
}

/** The ending, if the server has redirected to an address that `accept` lists. */
function acceptedEnding(request: RequestFacts, reply: ReplyFacts): Meaning | undefined {
  const { url, redirected, page } = reply;
  if (!redirected || !isSuccess(reply) || request.kind === 'link') return;
  // A server also redirects in order to refuse, and a wildcard may fit that address by accident.
  const meansSuccess = ({ isLiteral, isOpenEnded }: AcceptPattern): boolean => {
    if (isSignInPage(request, reply)) return isLiteral;
    if (!isShownPage(request, reply)) return true;
    return !isOpenEnded && !page?.hasBadField && !page?.hasErrorMessage;
  };
  const match = matchesOf(request.accept ?? [], url).find(({ pattern }) => meansSuccess(pattern));
  return match && { action: 'end', id: 'ok', value: match.value, url };
}

export function meaningOf(request: RequestFacts, reply: ReplyFacts): Meaning {
  const { url, status, redirected, endId, page } = reply;
  const isSave = request.kind === 'save';
  const ending: Meaning = { action: 'end', id: 'ok', url: redirected ? url : undefined };
  const failure: Meaning = {
    action: 'fail',
    mayBeExpired: isSave && (status === undefined || EXPIRY_STATUSES.includes(status)),
  };

  if (isSuccess(reply) && endId) return { action: 'end', id: endId };
  if (isSuccess(reply) && reply.isFile) return { action: 'download' };
  // Signing in leads on to the address that was denied, which may not even answer a GET.
  if (request.signsIn && isSave && redirected && !page?.asksForPassword) return ending;
  const accepted = acceptedEnding(request, reply);
  if (accepted) return accepted;
  if (isSignInPage(request, reply)) return { action: 'sign-in' };

  if (!isSuccess(reply))
    return status! < 500 && page?.hasForm ? { action: 'show', isRefusal: isSave } : failure;
  if (status === 204) return ending;
  if (!isSave) return page ? { action: 'show', isRefusal: false } : failure;
  // Without its status, such a reply may be an error page, which must not replace what was typed.
  if (status === undefined && !redirected && !page?.hasForm) return failure;
  if (!page || page.isEmpty) return ending;

  const mayReturnForm = page.hasSentForm || (status === undefined && page.hasForm);
  const isMarked = page.hasBadField || (mayReturnForm && page.hasErrorMessage);
  const staysOpen = request.accept || request.signsIn || isMarked || isShownPage(request, reply);
  if (redirected && !staysOpen) return ending;
  const isRefusal = isMarked || page.hasErrorMessage || (!redirected && page.returnsEdits);
  return { action: 'show', isRefusal };
}
