// Makes a part of a server's page fit to stand in another page.

import { setAttribute } from '../dom/override.js';
import { uniqueId } from '../dom/unique-id.js';
import { resolve } from './reply.js';

declare const htmx: { process?(root: Element): void } | undefined;

const DROPPED = 'script,noscript,base,meta,title,object,embed';
export const HANDLER = /^on[a-z]+$/;
const ADDRESS = /^((xlink:)?href|src|poster|(form)?action|(data-)?hx-(get|post|put|patch|delete))$/;
const ID_LIST =
  /^(id|for|form|list|headers|popovertarget|commandfor|aria-(labelledby|describedby|controls|owns|details|errormessage))$/;
const SELECTOR = /^((data-)?hx-(include|indicator|disabled-elt)|data-(bs-)?(target|parent))$/;
const ID_IN_SELECTOR = /#([\w-]+)(?![^[]*\])/g;

/** Holds the id that the server gave an element, if the element has had to take another. */
const SERVED_ID = 'data-wx-served-id';

/** Makes a selector that was written for the server's page find renamed elements too. */
export const allowingForRenames = (selector: string): string =>
  selector.replace(ID_IN_SELECTOR, `:is(#$1,[${SERVED_ID}="$1"])`);

export const servedIdOf = (element: Element): string | null =>
  element.getAttribute(SERVED_ID) ?? element.getAttribute('id');

export const findByServedId = (root: ParentNode, id: string): Element | null =>
  root.querySelector(`#${CSS.escape(id)},[${SERVED_ID}="${CSS.escape(id)}"]`);

/** The value that an attribute gets in the dialog. An attribute that would run script gets none. */
function rewrite(
  name: string,
  value: string,
  base: string,
  ids: Map<string, string>,
): string | undefined {
  const absolute = (address: string): string => resolve(address, base);
  const renamed = (id: string): string => ids.get(id) ?? id;
  if (HANDLER.test(name) || name === 'srcdoc') return;
  if (ID_LIST.test(name)) return value.replace(/\S+/g, renamed);
  if (SELECTOR.test(name)) return value.replace(ID_IN_SELECTOR, (_, id) => `#${renamed(id)}`);
  if (name === 'srcset')
    return value.replace(
      /([^\s,]\S*?)(,?\s*$|,\s|\s[^,]*)/g,
      (_, address, size) => absolute(address) + size,
    );
  if (!ADDRESS.test(name)) return value;
  if (/href$/.test(name) && value[0] === '#') return `#${renamed(value.slice(1))}`;
  const address = absolute(value);
  return address.startsWith('javascript:') ? undefined : address;
}

/** Drops what would run, makes addresses absolute, and renames each id that `isTaken`. */
export function adapt(
  part: Element,
  base: string,
  isTaken?: (id: string, element: Element) => boolean,
): void {
  for (const each of part.querySelectorAll(DROPPED)) each.remove();
  const elements = [part, ...part.querySelectorAll('*')];
  const ids = new Map<string, string>();
  for (const each of elements) {
    const id = each.getAttribute('id');
    // A label would otherwise find the field of the page behind.
    if (!id || !isTaken?.(id, each)) continue;
    ids.set(id, uniqueId(id));
    each.setAttribute(SERVED_ID, id);
  }
  for (const each of elements)
    for (const name of each.getAttributeNames())
      setAttribute(each, name, rewrite(name, each.getAttribute(name)!, base, ids));
}

export function processWithHtmx(part: Element): void {
  if (typeof htmx !== 'undefined' && part.ownerDocument === document) htmx.process?.(part);
}
