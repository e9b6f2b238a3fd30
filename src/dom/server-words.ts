// Finds what a server has said in a reply that is not shown as a page.

import { isObject, type Data } from './objects.js';
import { andThen, orElse, type MaybePromise } from './maybe-async.js';
import { after } from './timers.js';
import { closest } from './tree.js';

/** A longer text is a whole page or a stack trace, and no message. */
const LONGEST = 300;
const MAX_LINES = 3;
/** A body that takes longer than this after its headers is a stream, and no refusal. */
const BODY_PATIENCE_MS = 2000;
const LINE = 'h1,h2,h3,h4,p,li,div,pre,td,th,section,header,main,body';
const PASSWORD = '[type=password]:not([autocomplete=new-password]),[autocomplete=one-time-code]';

export const tidy = (text?: string | null): string => text?.replace(/\s+/g, ' ').trim() ?? '';

const shortened = (words: string): string =>
  words.length > LONGEST ? `${words.slice(0, LONGEST)}…` : words;

function textsIn(json: unknown): string[] {
  if (!isObject(json)) return typeof json === 'string' ? [json] : [];
  const said = json.message ?? json.detail ?? json.errors ?? json.error ?? json.title;
  // The keys of `errors` are names of fields, which may be called `title` or `message` too.
  const parts = said === json.errors && isObject(said) ? said : said ? [said] : json;
  return Object.values(parts).flatMap(textsIn);
}

export const parseMarkup = (markup: string): Document =>
  new DOMParser().parseFromString(markup, 'text/html');

/** A form for choosing a password has two fields for it, or says what the field is for. */
export const asksForPassword = (root: ParentNode): boolean =>
  root.querySelectorAll(PASSWORD).length === 1;

export const hasPasswordForm = (page: Document): boolean =>
  [page, ...page.querySelectorAll('form')].some(asksForPassword);

/** The first few lines of a page's part. A line that is only a link or a status says nothing. */
export function wordsIn(part: Element, unseen = 'script,style'): string {
  const lines = new Map<Element | null, string>();
  const telling = new Set<Element | null>();
  const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && telling.size <= MAX_LINES) {
    const { parentElement, nodeValue } = walker.currentNode;
    if (closest(parentElement!, `nav,footer,form,button,${unseen}`)) continue;
    const line = closest(parentElement!, LINE);
    lines.set(line, (lines.get(line) ?? '') + nodeValue);
    if (/[^\d\s]/.test(nodeValue!) && !closest(parentElement!, 'a')) telling.add(line);
  }
  const first = [...telling].slice(0, MAX_LINES);
  return shortened(first.map((each) => tidy(lines.get(each))).join('\n'));
}

/** Returns the message in a body of JSON, HTML or text, as a short plain text. It may be empty. */
export function wordsOf(body: string, contentType: string | null): string {
  const json = orElse((): Data => JSON.parse(body));
  // A page that enforces Trusted Types forbids the parsing.
  if (!json && /html/.test(contentType ?? ''))
    return orElse(() => wordsIn(parseMarkup(body).body)) ?? '';
  return shortened((json ? textsIn(json).join(' ') : body).trim());
}

/** A gateway answers 502 or 504, and Cloudflare 520 and up, when it has had no reply from the server itself. */
export const isGatewayError = (status: number): boolean =>
  status === 502 || status === 504 || status >= 520;

/** A failed save. `byName` has the messages that the reply has listed under `errors`. */
export class Refusal extends Error {
  readonly byName: Record<string, string[]>;

  constructor(words: string, reply?: Data) {
    super(words);
    const entries = Object.entries(reply?.errors ?? {});
    this.byName = Object.fromEntries(entries.map(([name, said]) => [name, textsIn(said)]));
  }
}

/** GraphQL may list errors beside the `data` of a save that has worked. */
const hasOnlyErrors = ({ errors, data, ok }: Data): boolean =>
  isObject(errors) && Object.keys(errors).length > 0 && !data && !ok;

/** Whether what the app's save has given means that it failed. A saved record may have a field named `error`. */
export const isFailure = (result: unknown): boolean =>
  result === false ||
  result instanceof Error ||
  (isObject(result) &&
    (result.ok === false ||
      ((!!result.error || hasOnlyErrors(result)) && result.id === undefined)));

/** Reads a copy of a reply's JSON, so that the app can still read the reply itself. */
function jsonOf(response: Response): Promise<unknown> | undefined {
  if (!/[/+]json\s*(;|$)/.test(response.headers.get('Content-Type') ?? '')) return;
  const reading = response.clone().json();
  return new Promise((resolve) => {
    const giveUp = (): void => resolve(undefined);
    void reading.then(resolve, giveUp).finally(after(BODY_PATIENCE_MS, giveUp));
  });
}

/**
 * Returns whether what the app's save has given means that it worked. If the result explains a
 * failure, that is thrown instead.
 */
export function hasSucceeded(result: unknown): MaybePromise<boolean> {
  if (result instanceof Error) throw result;
  if (!isObject(result)) return !isFailure(result);
  // A `Response` of another window is no instance of this one's class.
  if (typeof result.text !== 'function') {
    if (isFailure(result)) throw new Refusal(shortened(textsIn(result).join(' ')), result);
    return true;
  }
  if (isFailure(result)) return throwWordsOf(result as Response);
  // A body that the app has read cannot be copied. A bare `false` in one may be the value that was saved.
  const body = orElse(() => jsonOf(result as Response));
  return andThen(body, (json) => !isObject(json) || hasSucceeded(json));
}

export async function throwWordsOf(response: Response): Promise<never> {
  const body = response.bodyUsed ? '' : await response.text();
  const words = wordsOf(body, response.headers.get('Content-Type')) || response.statusText;
  throw new Refusal(
    words,
    orElse(() => JSON.parse(body)),
  );
}
