// Tells the developer when a page needs more than the inline way gives it.

import { orElse } from '../dom/maybe-async.js';
import { HANDLER } from './content.js';
import { baseOf, type Page } from './reply.js';

const SCRIPT = 'script:is(:not([type]),[type=""],[type=module],[type$=javascript])';
const STYLE = 'link[rel~=stylesheet],style';

const warnedPaths = new Set<string>();

/** What tells one script or style sheet from another. */
function sourceOf(element: Element, base: string): string {
  const address = element.getAttribute('src') ?? element.getAttribute('href');
  return (address && orElse(() => new URL(address, base).href)) || element.textContent!.trim();
}

/** Warns once for each path. Scripts and styles that the opening page has too are not reported. */
export function warnOfDropped(page: Page, part: Element): void {
  const { pathname } = new URL(page.url);
  if (warnedPaths.has(pathname)) return;
  const base = baseOf(page);
  const present = new Set(
    [...document.querySelectorAll(`${SCRIPT},${STYLE}`)].map((each) =>
      sourceOf(each, document.baseURI),
    ),
  );
  const missing = (selector: string): Element[] =>
    [...page.document.querySelectorAll(selector)].filter(
      (each) => !present.has(sourceOf(each, base)),
    );
  const hasHandler = (element: Element): boolean =>
    element.getAttributeNames().some((name) => HANDLER.test(name));
  const dropped = [
    missing(SCRIPT).length > 0 && 'scripts',
    missing(STYLE).some((each) => !part.contains(each)) && 'styles',
    [part, ...part.querySelectorAll('*')].some(hasHandler) && 'inline handlers',
  ].filter(Boolean);
  if (!dropped.length) return;
  warnedPaths.add(pathname);
  console.warn(
    `wx-dialog: the ${dropped.join(' and ')} of ${pathname} were left out. ` +
      'If the page needs them, open it with data-wx-open="iframe" or the option iframe.',
  );
}
