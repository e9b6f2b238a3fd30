// Takes what a dialog shows out of a whole page.

import { orElse } from '../dom/maybe-async.js';
import { setAttribute } from '../dom/override.js';
import { matches } from '../dom/tree.js';
import { uniqueId } from '../dom/unique-id.js';
import type { Page } from './request.js';

const DROPPED = 'script,noscript,base,meta,title,object,embed';
const ADDRESS = /^((xlink:)?href|src|poster|(form)?action|(data-)?hx-(get|post|put|patch|delete))$/;
const ID_LIST =
  /^(id|for|form|list|headers|popovertarget|commandfor|aria-(labelledby|describedby|controls|owns|details|errormessage))$/;

type Policy = { createHTML(text: string): string };
declare const trustedTypes: { createPolicy(name: string, policy: Policy): Policy } | undefined;
let policy: Policy | undefined;

function parse(text: string): Document {
  const asItIs: Policy = { createHTML: (each) => each };
  policy ??=
    typeof trustedTypes === 'undefined' ? asItIs : trustedTypes.createPolicy('wx-dialog', asItIs);
  return new DOMParser().parseFromString(policy.createHTML(text), 'text/html');
}

/** What an attribute becomes in the dialog. Nothing if it would run script. */
function rewrite(
  name: string,
  value: string,
  base: string,
  ids: Map<string, string>,
): string | undefined {
  const absolute = (address: string): string =>
    orElse(() => new URL(address, base).href) ?? address;
  if (/^(on[a-z]+|srcdoc)$/.test(name)) return;
  if (ID_LIST.test(name)) return value.replace(/\S+/g, (id) => ids.get(id) ?? id);
  if (name === 'srcset')
    return value.replace(
      /([^\s,]\S*?)(,?\s*$|,\s|\s[^,]*)/g,
      (_, address, size) => absolute(address) + size,
    );
  if (!ADDRESS.test(name)) return value;
  if (/href$/.test(name) && value[0] === '#')
    return `#${ids.get(value.slice(1)) ?? value.slice(1)}`;
  return /^javascript:/.test(absolute(value)) ? undefined : absolute(value);
}

/** Call it once the last content has gone, as it gives new ids to those that `root` already has. */
export function contentOfPage(
  { text, url }: Page,
  root: Document,
): { title: string; nodes: Node[] } {
  const page = parse(text);
  const title = page.querySelector('head>title')?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
  const base = new URL(page.querySelector('base[href]')?.getAttribute('href') ?? '', url).href;
  const content =
    page.querySelector('[data-wx-content]') ?? page.querySelector('main') ?? page.body;
  for (const each of content.querySelectorAll(DROPPED)) each.remove();

  const elements = [content, ...content.querySelectorAll('*')];
  // A label would otherwise find the field of the page behind.
  const taken = elements
    .flatMap((each) => each.getAttribute('id') || [])
    .filter((id) => root.getElementById(id));
  const ids = new Map(taken.map((id) => [id, uniqueId(id)]));
  for (const each of elements) {
    // An empty address means the page itself, whatever its base.
    if (each.localName === 'form' && !each.getAttribute('action')) each.setAttribute('action', url);
    for (const name of each.getAttributeNames())
      setAttribute(each, name, rewrite(name, each.getAttribute(name)!, base, ids));
  }
  return { title, nodes: matches(content, 'main,body') ? [...content.childNodes] : [content] };
}
