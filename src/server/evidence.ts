// Gathers the facts that the rules for a reply ask about. Where the reply alone does not tell, the
// server is asked again.

import { hasPasswordForm } from '../dom/server-words.js';
import { countHeld, controlsOf, hasFile, typedIn } from './fields.js';
import type { Submitter } from './form-data.js';
import { asksToSignIn, findForm, identityOf, type FormIdentity } from './form-identity.js';
import type { ShownPage } from './page-display.js';
import { needsFormAddress, needsSecondLoad, type Facts } from './reply-rules.js';
import { isPage, type Page, type Reply } from './reply.js';
import { fetchReply, loadAgain } from './request.js';

/** A form as it was when it was sent. */
export interface Sent {
  readonly from: ShownPage;
  readonly form: HTMLFormElement;
  readonly submitter: Submitter;
  readonly identity: FormIdentity;
  /** What the user has entered, here or in the pages that led here unsaved. */
  readonly typed: string[];
  /** Whether there is anything of that, or a file. */
  readonly hasTyped: boolean;
}

export interface Evidence {
  readonly facts: Facts;
  /** A second load of the reply's address. */
  readonly second?: Page;
  /** A new load of the form's address, if that still gives the form. */
  readonly formPage?: Page;
}

export type Situation = Pick<
  Facts,
  'kind' | 'accept' | 'openingUrls' | 'shownUrl' | 'hasTyped' | 'isSigningIn' | 'keepsEarlierForm'
>;

export function noteSent(from: ShownPage, form: HTMLFormElement, submitter: Submitter): Sent {
  const typed = [...new Set([...(from.unsaved ?? []), ...typedIn(controlsOf(form))])];
  const hasTyped = typed.length > 0 || controlsOf(form).some(hasFile);
  return { from, form, submitter, typed, hasTyped, identity: identityOf(from.page, form) };
}

/** The pages that the user has seen while signed in. A sign-in box that they have too proves nothing. */
const familiarTo = (sent?: Sent): Document[] =>
  sent ? [sent.from.page.document, document] : [document];

/** Loads the form's own address anew. `replyUrl` is where the form's reply has led. */
export async function askFormAddress(
  sent: Sent,
  options: RequestInit,
  replyUrl?: string,
): Promise<{ formAddress: Facts['formAddress']; formPage?: Page }> {
  const { url, form = sent.identity } = sent.from.source;
  const reply = await fetchReply(url, options).catch(() => undefined);
  if (isPage(reply)) {
    if (findForm(form, reply)) return { formAddress: 'form', formPage: reply };
    // The address of a record that has just been deleted may answer with the layout's sign-in box.
    const asksForPassword = reply.status !== 404 && hasPasswordForm(reply.document);
    if (asksForPassword || asksToSignIn(reply.document, familiarTo(sent)))
      return { formAddress: 'sign-in' };
  }
  const isForbidden = reply?.status === 401 || reply?.status === 403;
  const leadsAlike = reply?.redirected && reply.url === replyUrl;
  return { formAddress: isForbidden || leadsAlike ? 'denied' : 'other' };
}

function bodyOf({ document, file, text }: Reply): Facts['body'] {
  if (document) return 'page';
  if (file) return 'file';
  return text ? 'json' : 'none';
}

/** `options` are those of the further loads. They go one by one, as each may change the session. */
export async function gatherEvidence(
  situation: Situation,
  reply: Reply,
  sent: Sent | undefined,
  options: RequestInit,
): Promise<Evidence> {
  const page = isPage(reply) ? reply : undefined;
  const typed = situation.kind === 'save' ? sent!.typed : [];
  const held = page ? countHeld(page.document, typed) : [];
  let facts: Facts = {
    ...situation,
    url: reply.url,
    redirected: reply.redirected,
    status: reply.status,
    endId: reply.headers?.get('Wx-Dialog-End') ?? undefined,
    body: bodyOf(reply),
    hasForm: !!(page && sent && findForm(sent.identity, page)),
    holdsTyped: held.some(Boolean),
    asksToSignIn: !!page && asksToSignIn(page.document, familiarTo(sent)),
  };

  const { formAddress, formPage } = needsFormAddress(facts)
    ? await askFormAddress(sent!, options, reply.url)
    : {};
  facts = { ...facts, formAddress };
  const second = needsSecondLoad(facts) ? await loadAgain(reply.url, options) : undefined;
  if (second) {
    const typedLasts = countHeld(second.document, typed).every((count, at) => count >= held[at]);
    facts = { ...facts, typedLasts, status: reply.status ?? second.status };
  }
  return { facts, second, formPage };
}
