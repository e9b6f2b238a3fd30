// Decides whether a page can be shown inline without losing anything, or needs an iframe.

import { HANDLER } from './content.js';
import { controlsOf } from './fields.js';
import { encodingOf } from './form-data.js';
import { formsIn } from './form-identity.js';
import { baseOf, partOf, resolve, type Page } from './reply.js';

const SCRIPT = 'script:is(:not([type]),[type=""],[type=module],[type$=script])';
const STYLE = 'link[rel~=stylesheet],style';
const ACTIVE = 'meta[http-equiv=refresh i],object,embed,[srcdoc],[href^="javascript:" i]';

/** Whether an address is that of one of this library's scripts. A build may have added a hash to its name. */
export const isLibrary = (address: string): boolean =>
  /(^|\/)wx-(server|dialog|modal|confirm)[.-]([^/]*\.)?js($|\?)/.test(address);

/** What tells one style sheet from another. */
function sourceOf(sheet: Element, base: string): string {
  const address = sheet.getAttribute('href');
  return address ? resolve(address, base) : sheet.textContent!.trim();
}

function hasOwnStyles(page: Page): boolean {
  const base = baseOf(page);
  const present = new Set(
    [...document.querySelectorAll(STYLE)].map((each) => sourceOf(each, document.baseURI)),
  );
  return [...page.document.querySelectorAll(STYLE)].some(
    (each) => !present.has(sourceOf(each, base)),
  );
}

const runsCode = ({ document: page, headers }: Page): boolean =>
  !!(headers?.has('Refresh') || page.querySelector(ACTIVE)) ||
  [...page.querySelectorAll(SCRIPT)].some((each) => !isLibrary(each.getAttribute('src') ?? '')) ||
  [...page.querySelectorAll('*')].some((each) =>
    each.getAttributeNames().some((name) => HANDLER.test(name)),
  );

/** The elements outside `part` that belong to a form which reaches into it. */
export const formPartsOutside = (part: Element): Element[] =>
  formsIn(part.ownerDocument).flatMap((form) => {
    const members = [form, ...controlsOf(form)];
    const outside = members.filter((each) => !part.contains(each));
    return outside.length < members.length ? outside : [];
  });

/** `iframe` is what the author has asked for, if anything. */
export function needsIframe(page: Page, select?: string, iframe?: boolean): boolean {
  const part = partOf(page.document, select);
  const isUtf8 =
    page.encoding === 'utf-8' &&
    formsIn(page.document).every((form) => encodingOf(page, form) === 'utf-8');
  // Inline, the server would get such a form in an encoding that it does not expect.
  if (!isUtf8) return true;
  return iframe ?? (runsCode(page) || hasOwnStyles(page) || formPartsOutside(part).length > 0);
}

/** The page cannot be shown in an iframe, for the reason in the message. */
export class FramingRefused extends Error {
  constructor(url: string, cause: string) {
    super(
      `${url} cannot be shown in an iframe. ${cause} To show it without its own scripts and ` +
        'styles instead, use data-wx-open="inline" or the option iframe: false.',
    );
  }
}

/** Throws if the headers of a page forbid an iframe on its own origin. */
export function checkFraming(url: string, headers?: Headers): void {
  const policies = headers?.get('Content-Security-Policy') ?? '';
  const ancestors = policies.match(/frame-ancestors[^;,]*/g);
  const allows = (sources: string): boolean =>
    /'self'|\*/.test(sources) || sources.includes(location.host);
  if (ancestors?.every(allows) === false)
    throw new FramingRefused(url, "Add 'self' to frame-ancestors in its Content-Security-Policy.");
  if (!ancestors && /deny/i.test(headers?.get('X-Frame-Options') ?? ''))
    throw new FramingRefused(url, 'Change its header X-Frame-Options to SAMEORIGIN.');
}
