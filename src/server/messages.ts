// Finds the messages that a server shows only once: the texts that a second load lacks, whatever their markup.

import { FIELD } from '../dom/field-values.js';
import { tidy } from '../dom/server-words.js';
import { childrenOf, closest, matches } from '../dom/tree.js';
import { groupBy } from './group-by.js';
import { baseOf, bodyOf, partOf, type Page } from './reply.js';
import { loadAgain } from './request.js';

export const UNSEEN =
  'title,script,style,option,noscript,template,svg,[hidden],[aria-hidden=true],[popover],dialog:not([open]),' +
  'wx-dialog,.modal,.d-none,.hidden,[style*="display:none"],[style*="display: none"]';

/** An element that has text of its own, or a field. */
interface Block {
  readonly element: Element;
  /** The tags and classes that lead to it. */
  readonly path: string;
  readonly text: string;
}

/** What a page says. */
export type Outline = readonly Omit<Block, 'element'>[];

export interface Message {
  readonly text: string;
  readonly markup: string;
  readonly base: string;
  /** A selector for the element that came after it. */
  readonly before?: string;
}

function ownTextOf(element: Element): string {
  // A new key is often handed over in a field that can only be copied from.
  if (matches(element, FIELD))
    return matches(element, '[readonly]') ? (element as HTMLInputElement).value : '';
  let text = '';
  for (let node = element.firstChild; node; node = node.nextSibling)
    if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
  return tidy(text);
}

function blocksIn(element: Element, path = '', blocks: Block[] = []): Block[] {
  const text = ownTextOf(element);
  // A key differs from the stars or the note that later stand in its place.
  const isKey = /(?=\w*\d)\w{16}/.test(text.slice(0, 200));
  if (text || matches(element, FIELD))
    blocks.push({ element, text, path: isKey ? `${path}!` : path });
  for (const child of childrenOf(element))
    if (!matches(child, UNSEEN))
      blocksIn(child, `${path}>${child.localName}.${child.getAttribute('class') ?? ''}`, blocks);
  return blocks;
}

export const outlineOf = (page: Document): Outline =>
  blocksIn(bodyOf(page)).map(({ path, text }) => ({ path, text }));

export const textsIn = (root: Element): string[] =>
  blocksIn(root).flatMap(({ text }) => text || []);

/** The blocks that `other` lacks. They are counted by their path, so that a changed time is not among them. */
function surplusOf(blocks: Block[], other: Outline): Block[] {
  const shapeOf = ({ path, text }: Outline[0]): string => `${path} ${text.replace(/\d+/g, '0')}`;
  const shapes = new Set(other.map(shapeOf));
  const [ours, theirs] = [blocks, other].map((each) => groupBy(each, ({ path }) => path));
  const isMore = (path: string): boolean =>
    ours.get(path)!.length > (theirs.get(path)?.length ?? 0);
  return blocks.filter((each) => each.text && isMore(each.path) && !shapes.has(shapeOf(each)));
}

function messageOf(element: Element, page: Page, ownText?: string): Message {
  const next = element.nextElementSibling;
  const nextId = next?.getAttribute('id');
  const before = nextId
    ? `#${CSS.escape(nextId)}`
    : next?.localName === 'main'
      ? 'main'
      : undefined;
  const text = ownText ?? textsIn(element).join(' ');
  const standsAlone = !ownText && !matches(element, 'li,dd,caption,thead,tbody,tfoot,tr,td,th');
  const shown = standsAlone
    ? element
    : Object.assign(document.createElement('p'), { textContent: text });
  return { text, markup: shown.outerHTML, base: baseOf(page), before };
}

/** The messages of `page` that `other` lacks, and those that its author has marked. `except` holds none. */
export function messagesIn(page: Page, other: Outline, except: Element[] = []): Message[] {
  const body = bodyOf(page.document);
  const excepted = new Set(except.flatMap((each) => [each, ...each.querySelectorAll('*')]));
  const blocks = blocksIn(body);
  const surplus = new Set(surplusOf(blocks, other));
  const known = new Set(other.map(({ text }) => text));

  // A message reaches as far up as there is nothing else, so that it keeps its box and its colours.
  const lasting = new Set<Element | null>([null]);
  const others = blocks.filter((each) => !surplus.has(each)).map(({ element }) => element);
  for (const element of [partOf(page.document), body, ...except, ...others])
    for (let each: Element | null = element; !lasting.has(each); each = each!.parentElement)
      lasting.add(each);

  const messages = new Map<Element, Message>();
  for (const { element, text } of surplus) {
    if (known.has(text) || excepted.has(element) || closest(element, 'nav,footer')) continue;
    let box = element;
    while (!lasting.has(box.parentElement)) box = box.parentElement!;
    if (!messages.has(box))
      messages.set(box, messageOf(box, page, lasting.has(box) ? text : undefined));
  }
  const found = [...messages.keys()];
  for (const each of body.querySelectorAll('[data-wx-flash]'))
    if (!excepted.has(each) && !found.some((box) => box.contains(each)))
      messages.set(each, messageOf(each, page));
  return [...messages.values()].filter(({ text }) => text);
}

/** Loads `page` again if it says anything outside `except` that `other` does not, as only that tells whether it is said once. */
export const loadIfInDoubt = async (
  page: Page,
  other: Document,
  except: Element[],
  options?: RequestInit,
): Promise<Page | undefined> =>
  messagesIn(page, outlineOf(other), except).length ? loadAgain(page.url, options) : undefined;
