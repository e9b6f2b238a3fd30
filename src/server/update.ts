// For `update` and `into`, this brings parts of the opening page up to date after a save.

import { focusFirst } from '../dom/focus.js';
import { matches } from '../dom/tree.js';
import { rememberPlace } from '../essentials/focus/opener.js';
import { allowingForRenames, findByServedId, servedIdOf } from './content.js';
import { WxLoadEvent } from './events.js';
import { isPage, withoutAnchor, type Page } from './reply.js';
import { fetchReply } from './request.js';
import type { OpeningPage } from './settings.js';

declare const htmx: { process?(root: Element): void } | undefined;

/** The selectors of a list. A comma inside brackets or quotes separates nothing. */
export const selectorsOf = (list = ''): string[] =>
  (list.match(/(?:\([^)]*\)+|\[[^\]]*\]|\\.|[^,])+/g) ?? []).map((each) => each.trim());

const allIn = (root: ParentNode, selector: string): Element[] => [
  ...root.querySelectorAll(allowingForRenames(selector)),
];

export const hasPart = ({ root }: OpeningPage, selector: string): boolean =>
  allIn(root, selector).length > 0;

function warnOfMissing(option: string, selector: string, where: string): void {
  console.warn(`wx-dialog: ${option} "${selector}" finds nothing in ${where}; it is left as it is`);
}

/** The pages to take fresh parts from, best first. `last` is the page that ended the dialog. */
export async function freshCopiesOf(
  opening: OpeningPage,
  selectors: string[],
  last?: Page,
): Promise<Page[]> {
  // The page in an iframe has been changed by its scripts.
  const served = last && !last.iframe ? [last] : [];
  const isCopy = ({ url, document }: Page): boolean =>
    withoutAnchor(url) === withoutAnchor(opening.url) &&
    selectors.every((selector) => document.querySelector(selector));
  if (served.some(isCopy)) return served;
  const fresh = await fetchReply(opening.url, {}).catch(() => undefined);
  return isPage(fresh) && fresh.status === 200 ? [fresh, ...served] : served;
}

/** Each element that `selector` finds in the opening page, with its fresh copy, ready to be put in. */
function pairsOf(
  option: string,
  selector: string,
  opening: OpeningPage,
  copies: Page[],
): [old: Element, fresh: Element][] {
  const olds = allIn(opening.root, selector);
  const copy = copies.find(({ document }) => document.querySelector(selector));
  const candidates = copy ? allIn(copy.document, selector) : [];
  const pairs = olds.flatMap((old, index): [Element, Element][] => {
    const id = servedIdOf(old);
    const found = id ? copy && findByServedId(copy.document, id) : candidates[index];
    if (!found) return [];
    const fresh = found.cloneNode(true) as Element;
    opening.adapt?.(fresh, copy!, old);
    return [[old, fresh]];
  });
  if (!olds.length) warnOfMissing(option, selector, 'the opening page');
  else if (pairs.length < olds.length)
    warnOfMissing(option, selector, `a fresh copy of ${opening.url}`);
  return pairs;
}

/** Notes how far an element and those inside it are scrolled. The result scrolls their fresh copies alike. */
function rememberScrolling(old: Element): (fresh: Element) => void {
  const scrolled = [old, ...old.querySelectorAll('[id],[class]')]
    .filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }));
  return (fresh) => {
    for (const { element, top, left } of scrolled) {
      const isAlike = (each: Element): boolean =>
        each.id === element.id && each.className === element.className;
      const copy = element === old ? fresh : [...fresh.querySelectorAll('*')].find(isAlike);
      copy?.scrollTo({ top, left, behavior: 'instant' });
    }
  };
}

function replace(old: Element, fresh: Element): void {
  const { activeElement: focused } = old.ownerDocument;
  const refocus = focused && old.contains(focused) ? rememberPlace(focused) : undefined;
  const scroll = rememberScrolling(old);
  old.replaceWith(fresh);
  scroll(fresh);
  if (typeof htmx !== 'undefined' && fresh.ownerDocument === document) htmx.process?.(fresh);
  if (!refocus) return;
  // The edit may have moved the row, so its link is a better guide than its place.
  const href = focused!.getAttribute('href');
  const links = [...fresh.querySelectorAll('a[href]')];
  if (!focusFirst(links.filter((each) => each.getAttribute('href') === href))) refocus();
}

export function updatePart(selector: string, opening: OpeningPage, copies: Page[]): void {
  for (const [old, fresh] of pairsOf('update', selector, opening, copies)) {
    replace(old, fresh);
    fresh.dispatchEvent(new WxLoadEvent(opening.url, fresh as HTMLElement));
  }
}

/**
 * Gives a select fresh options, and chooses the one with the value `id`, or else the one that is new.
 * The select itself stays, with its listeners and widgets.
 */
export function updateSelect(
  selector: string,
  opening: OpeningPage,
  copies: Page[],
  id: unknown,
): void {
  for (const [old, fresh] of pairsOf('into', selector, opening, copies)) {
    if (!matches(old, 'select')) {
      warnOfMissing('into', selector, 'the opening page that is a <select>');
      continue;
    }
    const select = old as HTMLSelectElement;
    const valuesOf = (options: Iterable<HTMLOptionElement>): string[] =>
      [...options].map(({ value }) => value);
    const known = valuesOf(select.options);
    const before = valuesOf(select.selectedOptions);
    select.replaceChildren(...fresh.childNodes);
    const offered = valuesOf(select.options);
    const fitting = offered.filter((value) =>
      id == null ? !known.includes(value) : value === String(id),
    );
    const added = fitting.length === 1 ? fitting : [];
    const chosen = select.multiple || !added.length ? [...before, ...added] : added;
    for (const option of select.options) option.selected = chosen.includes(option.value);
    if (!added.length) {
      console.warn(`wx-dialog: into "${selector}" has no option for the id ${id}`, select);
      continue;
    }
    for (const type of ['input', 'change'])
      select.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
