import type { ReplyFacts } from './reply-rules.js';

/** What has come from the server, through `fetch` or in an iframe. */
export interface Reply extends Omit<ReplyFacts, 'page' | 'isFile'> {
  /** The media type, without its parameters. */
  readonly type: string;
  readonly document?: Document;
  /** The encoding of a page that was fetched. */
  readonly encoding?: string;
  /** The body, if it is JSON or plain text. */
  readonly text?: string;
  readonly file?: File;
  /** The iframe in which the page is running. */
  readonly iframe?: HTMLIFrameElement;
}

/** A reply that is a page. */
export type Page = Reply & { readonly document: Document };

export const isPage = (reply?: Reply): reply is Page => !!reply?.document;

export const isHtml = (type: string): boolean =>
  /^(text\/html|application\/xhtml\+xml)$/.test(type);

/** Whether a body of this type is the server's answer to a request, rather than a file for the user. */
export const isData = (type: string): boolean => /json$|^text\/plain$|^$/.test(type);

/** Plain text of several lines is an export. A single line, such as "OK" or "Created", is an answer. */
export const isTextFile = (
  { type, status }: Pick<Reply, 'type' | 'status'>,
  text: string,
): boolean => type === 'text/plain' && status === 200 && text.trim().includes('\n');

/** What the page's relative addresses start from. A parsed document does not know its own address. */
export const baseOf = ({ document, url }: Page): string =>
  new URL(document.querySelector('base[href]')?.getAttribute('href') ?? '', url).href;

/** The part of a page that a dialog shows. */
export const partOf = (page: Document, select?: string): HTMLElement =>
  (select ? page.querySelector<HTMLElement>(select) : null) ??
  page.querySelector('[data-wx-content]') ??
  page.querySelector('main') ??
  page.body ??
  page.documentElement;

export const tidyText = (node?: Node | null): string =>
  node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';

export const withoutAnchor = (address: string): string => address.split('#')[0];
