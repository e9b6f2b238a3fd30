// Reads the patterns of `accept`, and tries addresses against them.

import { badArgument } from '../dom/errors.js';
import { orElse } from '../dom/maybe-async.js';

export interface AcceptPattern {
  readonly expression: RegExp;
  readonly hasQuery: boolean;
  /** Whether the pattern ends in `:name` or `*`, so that `/authors/:id` also fits `/authors/new`. */
  readonly isOpenEnded: boolean;
}

export interface AcceptMatch {
  readonly pattern: AcceptPattern;
  /** What each `:name` has matched. There is none if the pattern has no names. */
  readonly value?: Record<string, string>;
}

const EXPECTED = 'addresses of this site such as "/books/:id /done/*", with each :name used once';
const WILDCARD = /(:\w*|\*)/;

function sourceOf(piece: string): string {
  if (piece === '*') return '.*';
  if (piece.startsWith(':')) return `(?<${piece.slice(1)}>[^/?&]+)`;
  return piece.replace(/[^\w/]/g, '\\$&');
}

const decoded = (text: string): string => orElse(() => decodeURIComponent(text)) ?? text;

const withoutLastSlash = (path: string): string => path.replace(/\/$/, '');

export const pathOf = (address: string): string => withoutLastSlash(new URL(address).pathname);

function parsePattern(text: string, origin: string): AcceptPattern {
  try {
    const url = new URL(text.replace(/^\*/, '/*'), /^[/*]/.test(text) ? origin : undefined);
    if (url.origin !== origin) throw new RangeError(url.origin);
    const address = withoutLastSlash(url.pathname) + url.search;
    return {
      expression: new RegExp(`^${address.split(WILDCARD).map(sourceOf).join('')}/?$`),
      hasQuery: !!url.search,
      isOpenEnded: /(:\w+|\*)$/.test(address),
    };
  } catch {
    throw badArgument('accept', text, EXPECTED);
  }
}

/** Throws an error that names the first bad pattern. */
export function parseAccept(accept: string, origin: string): AcceptPattern[] {
  const texts = typeof accept === 'string' && accept.match(/\S+/g);
  if (!texts) throw badArgument('accept', accept, EXPECTED);
  return texts.map((text) => parsePattern(text, origin));
}

/** The patterns that `address` fits, in their order. */
export function matchesOf(patterns: readonly AcceptPattern[], address: string): AcceptMatch[] {
  const { pathname, search } = new URL(address);
  return patterns.flatMap((pattern) => {
    const subject = pattern.hasQuery ? withoutLastSlash(pathname) + search : pathname;
    const match = pattern.expression.exec(subject);
    if (!match) return [];
    const named = Object.entries(match.groups ?? {}).map(([name, text]) => [name, decoded(text)]);
    return { pattern, value: named.length ? Object.fromEntries(named) : undefined };
  });
}
