// A saver often drops the reply to its request, so the dialog reads the reply itself.

import type { Context } from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { abortQuietly } from '../../dom/listen.js';
import { orElse } from '../../dom/maybe-async.js';
import {
  hasPasswordForm,
  isGatewayError,
  parseMarkup,
  throwWordsOf,
} from '../../dom/server-words.js';
import { after } from '../../dom/timers.js';
import type { confirmResend } from '../confirm-resend/index.js';
import { onWritingRequest } from './page-requests.js';

const RESEND = extensionNamed<typeof confirmResend>('confirmResend');

interface Sent {
  readonly path: string;
  readonly isOwnOrigin: boolean;
  isAnswered?: boolean;
  status?: number;
  /** A copy of the reply if that is to be read, or `null` if none has come. */
  readonly doubtful: Promise<Response | null | undefined>;
}

const isDoubtful = ({ status, headers }: Response): boolean =>
  status >= 400 || /html/.test(headers.get('Content-Type') ?? '');

/** Follows the writing requests that a saver or a listener starts, from now until `stop()` or `check()`. */
export class SentRequests {
  readonly #context: Context;
  readonly #isRead: (reply: Response) => boolean;
  readonly #following = new AbortController();
  #sent: Sent[] = [];
  /** Whether the task in which the saver has last sent something is still running. */
  #isSending = false;

  /** `isRead` tells whether `check()` reads a reply to its end. */
  constructor(context: Context, isRead = isDoubtful) {
    this.#context = context;
    this.#isRead = isRead;
    onWritingRequest(this.#following.signal, (reply, address) => this.#follow(reply, address));
  }

  stop(): void {
    abortQuietly(this.#following);
  }

  get any(): boolean {
    return this.#sent.length > 0;
  }

  get hasLostReply(): boolean {
    return this.#sent.some(({ status = 0 }) => isGatewayError(status));
  }

  /** Waits for the replies, and throws if one has refused the save or has not come. */
  async check(): Promise<void> {
    const { element: dialog, run, find } = this.#context;
    this.stop();
    const own = this.#sent.filter(({ isOwnOrigin }) => isOwnOrigin);
    // Beside a request to the page's own server, one to another is taken for analytics.
    const replies = await Promise.all((own[0] ? own : this.#sent).map(({ doubtful }) => doubtful));
    // Browsers often block analytics, so another origin's silence says nothing.
    const isCutOff = !!own[0] && replies.includes(null);
    if ((isCutOff || this.hasLostReply) && !run?.aborted) find(RESEND)?.markUnknown();
    if (isCutOff) throw new Error();
    for (const reply of replies) {
      if (reply && reply.status >= 400) await throwWordsOf(reply);
      const markup = await reply?.text();
      // A page that enforces Trusted Types forbids the parsing.
      if (markup && orElse(() => hasPasswordForm(parseMarkup(markup))))
        throw new Error(dialog.label('signedOut'));
    }
  }

  #follow(reply: Promise<Response | null>, address: string): unknown {
    const url = orElse(() => new URL(address, document.baseURI));
    if (!url) return;
    const path = url.origin + url.pathname;
    const others = this.#sent.filter((each) => each.path !== path || !each.isAnswered);
    const isRetry = others.length < this.#sent.length;
    const isWaiting = others.some((each) => each.isOwnOrigin && !each.isAnswered);
    // What begins while the saver waits for a reply is another script's, such as a poll.
    if (isWaiting && !this.#isSending && !isRetry) return;
    this.#isSending = true;
    after(0, () => {
      this.#isSending = false;
    });
    const doubtful = reply.then((response) => {
      sent.isAnswered = true;
      sent.status = response?.status;
      // A test's stand-in for a `Response` may have no headers.
      return response && orElse(() => (this.#isRead(response) ? response.clone() : undefined));
    });
    const sent: Sent = { path, isOwnOrigin: url.origin === location.origin, doubtful };
    this.#sent = [...others, sent];
    return doubtful;
  }
}
