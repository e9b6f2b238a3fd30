import { orElse } from '../dom/maybe-async.js';
import { tidy } from '../dom/server-words.js';
import type { Facts } from './reply-rules.js';

/** What has come from the server, through `fetch` or in an iframe. */
export interface Reply extends Pick<Facts, 'url' | 'redirected' | 'status'> {
  /** The media type, without its parameters. */
  readonly type: string;
  /** An iframe does not tell its headers. */
  readonly headers?: Headers;
  /** The JSON, or the page's markup. */
  readonly text?: string;
  readonly document?: Document;
  readonly encoding?: string;
  readonly file?: File;
  /** The iframe in which the page is running. */
  readonly iframe?: HTMLIFrameElement;
}

/** A reply that is a page. */
export type Page = Reply & { readonly document: Document };

export const isPage = (reply?: Reply): reply is Page => !!reply?.document;

export const isJson = (type: string): boolean => type.endsWith('json');

type Policy = { createHTML(text: string): string };
declare const trustedTypes: { createPolicy(name: string, policy: Policy): Policy } | undefined;
let policy: Policy | undefined;

/** Marks the markup of the page's own server as trusted, for a page that requires Trusted Types. */
export function trusted(markup: string): string {
  const asItIs: Policy = { createHTML: (each) => each };
  policy ??=
    typeof trustedTypes === 'undefined' ? asItIs : trustedTypes.createPolicy('wx-dialog', asItIs);
  return policy.createHTML(markup);
}

/** Parses a server's markup into a document in which nothing runs or loads. */
export const parsePage = (markup: string): Document =>
  new DOMParser().parseFromString(trusted(markup), 'text/html');

export const resolve = (address: string, base: string): string =>
  orElse(() => new URL(address, base).href) ?? address;

/** What the page's relative addresses start from. A parsed document does not know its own address. */
export const baseOf = ({ document, url }: Page): string =>
  resolve(document.querySelector('base[href]')?.getAttribute('href') ?? '', url);

/** The `<meta>` that has a page's CSRF token, or the name of that token's field. */
export const csrfMetaOf = (page: Document, name: 'token' | 'param'): HTMLMetaElement | null =>
  page.querySelector(`meta[name=csrf-${name}]`);

/** Where layouts keep their content, best first. A field may have such an id too. */
const PARTS = ['[data-wx-content]', 'main', '[role=main]', 'div#content', 'div#main'];

export const bodyOf = (page: Document): HTMLElement => page.body ?? page.documentElement;

/** The part of a page that a dialog shows. */
export function partOf(page: Document, select?: string): HTMLElement {
  for (const selector of select ? [select, ...PARTS] : PARTS) {
    const part = page.querySelector<HTMLElement>(selector);
    if (part) return part;
  }
  return bodyOf(page);
}

export const withoutAnchor = (address: string): string => address.split('#')[0];

/** The page's title. Where a site has one title for all its pages, the heading says more. */
export function titleOf({ document: page }: Page, select?: string): string {
  const title = tidy(page.querySelector('head>title')?.textContent);
  const heading = title === document.title && partOf(page, select).querySelector('h1');
  return (heading && tidy(heading.textContent)) || title;
}
