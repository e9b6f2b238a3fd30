// Finds what a server has said in a reply that is not shown as a page.

import { isObject, type Data } from './objects.js';
import { orElse } from './maybe-async.js';

/** A longer text is a whole page or a stack trace, and no message. */
const LONGEST = 300;

function textsIn(json: unknown): string[] {
  if (!isObject(json)) return typeof json === 'string' ? [json] : [];
  const said = json.message ?? json.detail ?? json.errors ?? json.error ?? json.title;
  return (said ? [said] : Object.values(json)).flatMap(textsIn);
}

export const parseMarkup = (markup: string): Document =>
  new DOMParser().parseFromString(markup, 'text/html');

/** A page for choosing a password has several fields for it, or says what the field is for. */
export function isSignInPage(markup: string): boolean {
  const [first, second] =
    orElse(() => parseMarkup(markup).querySelectorAll('[type=password]')) ?? [];
  return !!first && !second && first.getAttribute('autocomplete') !== 'new-password';
}

function textOfPage(markup: string): string {
  const page = parseMarkup(markup);
  for (const each of page.querySelectorAll('script,style')) each.remove();
  for (const each of page.querySelectorAll('h1,h2,p,div,li,br')) each.after(' ');
  const text = page.body.textContent!.replace(/\s+/g, ' ');
  return text.length > LONGEST ? (page.querySelector('h1,title')?.textContent ?? text) : text;
}

/** Returns the message in a body of JSON, HTML or text, as a short plain text. It may be empty. */
export function wordsOf(body: string, contentType: string | null): string {
  const json = orElse((): Data => JSON.parse(body));
  const isPage = /html/.test(contentType ?? '');
  // A page that enforces Trusted Types forbids the parsing.
  const text = json ? textsIn(json).join(' ') : isPage ? orElse(() => textOfPage(body)) : body;
  const words = text?.trim() ?? '';
  return words.length > LONGEST ? `${words.slice(0, LONGEST)}…` : words;
}

/** A gateway answers 502 or 504, and Cloudflare 520 and up, when it has had no reply from the server itself. */
export const isGatewayError = (status: number): boolean =>
  status === 502 || status === 504 || status >= 520;

/** Whether what the app's save has given means that it failed. A saved record may have a field named `error`. */
export const isFailure = (result: unknown): boolean =>
  result === false ||
  result instanceof Error ||
  (isObject(result) && (result.ok === false || (!!result.error && result.id === undefined)));

/**
 * Returns whether what the app's save has given means that it worked. If the result explains a
 * failure, that is thrown instead.
 */
export function hasSucceeded(result: unknown): boolean | Promise<never> {
  if (result instanceof Error) throw result;
  if (!isObject(result) || !isFailure(result)) return !isFailure(result);
  // A `Response` of another window is no instance of this one's class.
  if (typeof result.text !== 'function') throw new Error(textsIn(result).join(' '));
  return throwWordsOf(result as Response);
}

export async function throwWordsOf(response: Response): Promise<never> {
  const body = response.bodyUsed ? '' : await response.text();
  throw new Error(wordsOf(body, response.headers.get('Content-Type')) || response.statusText);
}
