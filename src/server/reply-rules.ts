// Decides what a server's reply means for a dialog. No fact here comes from a framework's markup.

import { matchesOf, pathOf, type AcceptPattern } from './accept-rules.js';

/** `save` is a form that posts, `search` is a GET form, and `script` is a load by the page itself. */
export type RequestKind = 'link' | 'search' | 'save' | 'script';

export interface Facts {
  readonly kind: RequestKind;
  readonly accept: readonly AcceptPattern[];
  /** The addresses of the pages that the dialog was opened from. */
  readonly openingUrls: readonly string[];
  /** Where the page on show can be loaded from. There is none before the first page. */
  readonly shownUrl?: string;
  /** Whether the user has entered anything in the form that was sent. */
  readonly hasTyped: boolean;
  /** Whether the page on show is a step of signing in, on the way to another page. */
  readonly isSigningIn: boolean;
  /** Whether an earlier page with the user's typing is kept, and this request does not take its place. */
  readonly keepsEarlierForm: boolean;

  /** The reply's address, after any redirect. */
  readonly url: string;
  readonly redirected: boolean;
  /** A browser may hide the status of a page that an iframe has loaded. */
  readonly status?: number;
  /** The header `Wx-Dialog-End`. */
  readonly endId?: string;
  /** Plain text counts as a page. */
  readonly body: 'none' | 'json' | 'page' | 'file';
  /** Whether the reply gives the form that was sent, with editable fields. */
  readonly hasForm: boolean;
  /** Whether the reply's fields, hidden ones too, hold something that the user has typed. */
  readonly holdsTyped: boolean;
  /** Whether the reply asks for a password or a user name. */
  readonly asksToSignIn: boolean;

  /** Whether a second load of the reply's address holds all that too. It is false if the load has failed. */
  readonly typedLasts?: boolean;
  /**
   * What a new load of the form's own address gives. It is `denied` if the server forbids it or
   * leads to where the reply has led, as it does for a user whom it no longer knows.
   */
  readonly formAddress?: 'form' | 'sign-in' | 'denied' | 'other';
}

export type Meaning =
  | { action: 'end'; id: string; value?: Record<string, string>; url?: string }
  | { action: 'download' | 'sign-in' | 'fail' }
  /** With `keepsForm`, the reply lacks the typed form, so the user needs a way back to it. */
  | { action: 'show'; isUnsaved: boolean; keepsForm: boolean };

const isError = ({ status = 200 }: Facts): boolean => status >= 300;
const isClientError = ({ status = 200 }: Facts): boolean => status >= 400 && status < 500;

/** Whether `address` is the page at `other`, perhaps without a part of its query. */
export function isPageAt(address: string, other: string): boolean {
  const query = new URL(other).searchParams;
  return (
    pathOf(address) === pathOf(other) &&
    [...new URL(address).searchParams].every(([name, value]) => query.getAll(name).includes(value))
  );
}

/** Whether the reply could hide a lost session, which only the form's own address can tell. */
export function needsFormAddress(facts: Facts): boolean {
  const isPlainPage = !isError(facts) && facts.body === 'page' && !facts.endId;
  return facts.kind === 'save' && !facts.hasForm && (isPlainPage || isClientError(facts));
}

/** Whether the reply can be loaded again, to tell what the server has stored from what it says once. */
export const needsSecondLoad = (facts: Facts): boolean =>
  facts.redirected && facts.body === 'page' && !isError(facts) && !facts.endId;

function isSignedOut({ formAddress, asksToSignIn, isSigningIn }: Facts): boolean {
  if (isSigningIn || !formAddress || formAddress === 'form') return false;
  return asksToSignIn || formAddress === 'sign-in';
}

function isUnsaved(facts: Facts): boolean {
  const { kind, status, redirected, hasForm, holdsTyped, typedLasts } = facts;
  if (kind !== 'save') return false;
  if (status === undefined || isError(facts)) return true;
  return redirected ? holdsTyped && !typedLasts : holdsTyped || hasForm;
}

/** The ending that a redirect calls for, if any. */
function endingOf(facts: Facts): Meaning | undefined {
  const { kind, url, shownUrl, hasTyped, holdsTyped } = facts;
  if (!facts.redirected || !shownUrl || facts.status === undefined || isUnsaved(facts)) return;

  const isShownPage = pathOf(url) === pathOf(shownUrl) && (facts.hasForm || url === shownUrl);
  // A server also refuses by redirecting to the form, and `/books/:id` fits `/books/new` by accident.
  const isMeant = ({ isOpenEnded }: AcceptPattern): boolean =>
    !isShownPage || (!isOpenEnded && (holdsTyped || !hasTyped));
  const mayAccept = kind === 'save' || (kind !== 'link' && !facts.asksToSignIn);
  const match = matchesOf(facts.accept, url).find(({ pattern }) => isMeant(pattern));
  if (match && mayAccept && !facts.isSigningIn)
    return { action: 'end', id: 'ok', value: match.value, url };

  const wasTurnedAway = hasTyped && facts.formAddress === 'denied';
  if (
    !wasTurnedAway &&
    !facts.keepsEarlierForm &&
    facts.openingUrls.some((each) => isPageAt(url, each))
  )
    return { action: 'end', id: 'close', url };
}

function showingOf(facts: Facts): Meaning {
  const { url, shownUrl, redirected, hasTyped, hasForm, holdsTyped, asksToSignIn, formAddress } =
    facts;
  const unsaved = isUnsaved(facts);
  // A redirect that leads on to another page, while the form stays open to the user, is no refusal.
  // A record's page may have that form too.
  const isElsewhere = !!shownUrl && pathOf(url) !== pathOf(shownUrl);
  const isFormOpen = formAddress === 'form' || (hasForm && isElsewhere);
  const hasMovedOn = redirected && !unsaved && !asksToSignIn && isFormOpen;
  // A page without the form may only quote the text, or hold a part of it.
  const isAtHand = holdsTyped && (hasForm || !unsaved);
  return { action: 'show', isUnsaved: unsaved, keepsForm: hasTyped && !isAtHand && !hasMovedOn };
}

export function meaningOf(facts: Facts): Meaning {
  const { kind, url, redirected, endId, body } = facts;
  if (isSignedOut(facts)) return { action: 'sign-in' };
  if (isError(facts)) {
    const letsUserGoOn =
      facts.hasForm || facts.holdsTyped || (kind !== 'save' && facts.asksToSignIn);
    return isClientError(facts) && letsUserGoOn ? showingOf(facts) : { action: 'fail' };
  }
  if (endId) return { action: 'end', id: endId };
  if (body === 'file') return { action: 'download' };
  if (body === 'page') return endingOf(facts) ?? showingOf(facts);

  const isAnswerToForm = kind === 'save' || (kind === 'search' && body === 'none');
  if (!isAnswerToForm || facts.status === undefined) return { action: 'fail' };
  return { action: 'end', id: 'ok', url: redirected ? url : undefined };
}
