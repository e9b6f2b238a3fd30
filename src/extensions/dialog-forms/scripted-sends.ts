import {
  enclosingDialog,
  ID_CANCEL,
  ID_CLOSE,
  type Context,
  type Outcome,
} from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { listen, listenToAll, swallow } from '../../dom/listen.js';
import { isGatewayError } from '../../dom/server-words.js';
import { after } from '../../dom/timers.js';
import { matches } from '../../dom/tree.js';
import type { confirmResend } from '../confirm-resend/index.js';
import type { requests } from '../requests/index.js';
import { isDialogForm, ownSubmits, posts } from './forms.js';
import { onWritingRequest } from './page-requests.js';

const RESEND = extensionNamed<typeof confirmResend>('confirmResend');
const REQUESTS = extensionNamed<typeof requests>('requests');

/**
 * Waits for the request with which the page's own script sends a form, as SvelteKit's `use:enhance` and
 * React's actions do. Only that script knows what the reply means, so no reply counts as a success.
 */
export class ScriptedSends {
  readonly #context: Context;
  /** The forms whose sending has had no answer, as far as the dialog can see. */
  #unanswered = new Set<Element>();
  /** The forms whose request is under way. */
  #waiting = new Set<Element>();

  /** `getNamedForm` gives the form that OK sends, which may lie outside the dialog. */
  constructor(context: Context, getNamedForm: () => Element | undefined) {
    const { element: dialog } = context;
    this.#context = context;
    context.onRun((run) => {
      this.#unanswered = new Set();
      this.#waiting = new Set();
      const submit = (event: Event): void => {
        const form = event.target as HTMLFormElement;
        const isOurs = enclosingDialog(form) === dialog || form === getNamedForm();
        // The extension for a server's pages follows their forms itself.
        if (!isOurs || isDialogForm(form) || matches(form, '[data-wx-loaded] *')) return;
        if (this.#waiting.has(form)) swallow(event);
        else if (!ownSubmits.has(event)) this.#follow(form, event);
      };
      listen(dialog.getRootNode(), run, { submit }, true);
    });
  }

  /** Ends the dialog as the user has asked, but not with Cancel if something may have been saved. */
  leave(end: () => void): void {
    const { ending } = this.#context;
    if (ending?.id !== ID_CANCEL || !this.#unanswered.size) return end();
    if (this.#waiting.size) this.#context.find(RESEND)?.markUnknown();
    this.#context.end(ID_CLOSE, ending.reason);
  }

  /** A request that begins in the task of the `submit` event is taken to be the form's. */
  #follow(form: HTMLFormElement, submit: Event): void {
    const { find, run } = this.#context;
    const task = new AbortController();
    const isFree = (): boolean => !run!.aborted && !find(REQUESTS)?.isSaving();
    /** What has happened to the form last. */
    let latest = 'submit';
    listenToAll(form, task.signal, ['formdata', 'reset'], ({ type }) => {
      if (latest !== 'request') latest = type;
    });
    onWritingRequest(task.signal, (reply) => {
      latest = 'request';
      return isFree() && this.#waitFor(form, reply);
    });
    after(0, () => {
      task.abort();
      if (submit.defaultPrevented && latest === 'formdata' && posts(form) && isFree())
        this.#doubtUntilReset(form);
    });
  }

  #waitFor(form: Element, reply: Promise<Response | null>): Outcome {
    const { find, run, whileBusy } = this.#context;
    this.#unanswered.add(form);
    this.#waiting.add(form);
    return whileBusy(async () => {
      const response = await reply;
      if (run!.aborted) return;
      this.#waiting.delete(form);
      if (response && !isGatewayError(response.status)) this.#unanswered.delete(form);
      else find(RESEND)?.markUnknown();
    });
  }

  /** A script has taken the form's values, and may send them later or by other means. It resets a form that it is done with. */
  #doubtUntilReset(form: Element): void {
    const { find, run } = this.#context;
    const forget = find(RESEND)?.markUnknown();
    const reset = (): void => {
      this.#unanswered.delete(form);
      forget?.();
    };
    this.#unanswered.add(form);
    listen(form, run!, { reset });
  }
}
