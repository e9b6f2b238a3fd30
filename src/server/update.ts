// Replaces parts of a page with those of a fresh copy, as a reload would, but for focus, scroll and
// what the user has typed. Every step is linear in the size of the parts.

import { announce, type Control } from '../dom/controls.js';
import { isCsrfField } from '../dom/csrf.js';
import { FIELD, isEdited, rememberValue } from '../dom/field-values.js';
import { focusFirst } from '../dom/focus.js';
import { undoAll } from '../dom/override.js';
import { tidy } from '../dom/server-words.js';
import { childrenOf, closest, matches, ROW, targetOf } from '../dom/tree.js';
import { rememberPlace } from '../essentials/focus/opener.js';
import { allowingForRenames, processWithHtmx, servedIdOf } from './content.js';
import { WxLoadEvent } from './events.js';
import { groupBy } from './group-by.js';
import { partOf, type Page } from './reply.js';
import type { OpeningPage } from './settings.js';

/** Old elements, and the fresh ones that take their places. `parent` takes the fresh if there are no old. */
interface Swap {
  readonly olds: Element[];
  readonly news: Element[];
  readonly parent?: Element;
}

const CHECKBOX = 'input[type=checkbox]';

/** The editors that the user has worked in. Unlike a field, they do not remember their markup. */
const usedEditors = new WeakSet<Element>();

/** The checkboxes that the user has clicked, as opposed to those that a script has ticked. */
const clickedBoxes = new WeakSet<Element>();

export function listenForUse(): void {
  function note(event: Event): void {
    const target = targetOf(event);
    if (target.isContentEditable) usedEditors.add(closest(target, '[contenteditable]') ?? target);
    else if (matches(target, 'textarea:not([name])')) usedEditors.add(target);
  }
  // An editor that makes its changes by script prevents the browser's, and so its `input`.
  for (const type of ['beforeinput', 'paste']) window.addEventListener(type, note, true);
  function noteClick(event: Event): void {
    if (event.isTrusted && matches(targetOf(event), CHECKBOX)) clickedBoxes.add(targetOf(event));
  }
  window.addEventListener('click', noteClick, true);
}

/** Whether an element is an editor with text that may be the user's. No typing is heard from an iframe. */
function holdsTyping(element: Element): boolean {
  const body = (element as HTMLIFrameElement).contentDocument?.body;
  const editor = body?.isContentEditable ? body : usedEditors.has(element) && element;
  return editor && !!((editor as Control).value ?? editor.textContent).trim();
}

export const allIn = (root: ParentNode, selector: string): Element[] => [
  ...root.querySelectorAll(allowingForRenames(selector)),
];

/** The elements that `selector` finds, without those that lie in another. */
function partsIn(root: ParentNode, selector: string): Element[] {
  const found = new Set(allIn(root, selector));
  const isInner = ({ parentElement: parent }: Element): boolean =>
    !!parent && (found.has(parent) || isInner(parent));
  return [...found].filter((each) => !isInner(each));
}

/**
 * Pairs the parts of the two pages. Each is placed by its nearest ancestor with an id that both
 * pages have. Where that does not tell its place, all that this ancestor holds is renewed.
 */
function swapsOf(selector: string, root: Document | Element, fresh: Document): Swap[] {
  const byId = (each: ParentNode): Map<string | null, Element> =>
    new Map(allIn(each, '[id]').map((element) => [servedIdOf(element), element]));
  const [oldIds, newIds] = [byId(root), byId(fresh)];
  const anchorOf = (element: Element): string | null => {
    const anchor = element.parentElement && closest(element.parentElement, '[id]');
    const id = anchor && servedIdOf(anchor);
    return !anchor || (oldIds.has(id) && newIds.has(id)) ? id : anchorOf(anchor);
  };
  const [olds, news] = [root, fresh].map((each) => groupBy(partsIn(each, selector), anchorOf));
  const listsOf = (parts: Element[] = []): Element[][] => [
    ...groupBy(parts, (each) => each.parentElement).values(),
  ];
  const contentOf = (parent: Element): Element[] =>
    childrenOf(parent).filter((each) => !matches(each, 'script,[data-wx-kind]'));

  return [...new Set([...olds.keys(), ...news.keys()])].flatMap((id): Swap[] => {
    const [oldLists, newLists] = [listsOf(olds.get(id)), listsOf(news.get(id))];
    if (!newLists.length || newLists.length === oldLists.length)
      return oldLists.map((list, index) => ({ olds: list, news: newLists[index] ?? [] }));
    const top = 'documentElement' in root ? partOf(root) : root;
    const parent = oldIds.get(id) ?? top;
    const freshParent = newIds.get(id) ?? partOf(fresh);
    // A part that lies outside the page's content, with no id around it, has no place that is known.
    if (!freshParent.contains(newLists[0][0])) return [];
    return [{ parent, olds: contentOf(parent), news: contentOf(freshParent) }];
  });
}

const everythingIn = (parts: Element[]): Element[] =>
  parts.flatMap((part) => [part, ...part.querySelectorAll('*')]);

/** What an element is, whichever record it belongs to. */
function kindOf(element: Element): string {
  const { form, type, localName } = element as HTMLInputElement;
  const attribute = (name: string): string | null => element.getAttribute(name);
  // Scripts change classes, so those count last.
  const name = attribute('href') || attribute('name') || servedIdOf(element) || attribute('class');
  const value = /^(checkbox|radio|submit)$/.test(type) && element.getAttribute('value');
  return [localName, name, value, form?.getAttribute?.('action')].join(' ');
}

/** Finds the new rendering of an old element. A row's id or link tells it from those of other rows. */
function matcher(olds: Element[], news: Element[]): (old: Element) => Element | undefined {
  const records = new Map<Element | null, string>([[null, '']]);
  function recordOf(element: Element | null): string {
    if (!records.has(element)) {
      const marks = element!.querySelectorAll<HTMLInputElement>('a[href],input[type=hidden]');
      const mark = [...marks].find(({ name }) => !isCsrfField(name));
      const own = servedIdOf(element!) ?? mark?.getAttribute('href') ?? mark?.value;
      records.set(element, own ?? recordOf(element!.parentElement));
    }
    return records.get(element)!;
  }
  const nameOf = (element: Element): string =>
    `${kindOf(element)} ${servedIdOf(element)} ${recordOf(element.parentElement)}`;
  const [oldKinds, newKinds] = [olds, news].map((each) => groupBy(each, kindOf));
  const byName = new Map<string, Map<string, Element[]>[]>();
  return (old) => {
    const kind = kindOf(old);
    const [alike, candidates = []] = [oldKinds.get(kind)!, newKinds.get(kind)];
    if (alike.length === 1 && candidates.length === 1) return candidates[0];
    if (!byName.has(kind)) byName.set(kind, [groupBy(alike, nameOf), groupBy(candidates, nameOf)]);
    const [before, after = []] = byName.get(kind)!.map((each) => each.get(nameOf(old)));
    return after[before!.indexOf(old)];
  };
}

const rowTextOf = (box: Element): string =>
  tidy((closest(box, ROW) ?? box.parentElement!).textContent);

/**
 * A tick may choose its row for a deletion, so it passes only to a row that reads the same. One that
 * a script has made, as for "select all", goes, because that script may not know the fresh rows.
 */
function carryTick(old: Control, copy: Control): void {
  const isUsers = clickedBoxes.has(old) || old.ownerDocument !== document;
  if (!isUsers || rowTextOf(old) !== rowTextOf(copy)) return;
  copy.checked = true;
  clickedBoxes.add(copy);
}

/**
 * Notes what the user has done in the old parts. The result does the same in the fresh ones, once they
 * are in place. There is none if they lack an editor that holds text, as they do if a script has built it.
 */
function rememberUse(oldParts: Element[], newParts: Element[]): (() => void) | undefined {
  const olds = everythingIn(oldParts) as Control[];
  const findCopy = matcher(olds, everythingIn(newParts));
  if (olds.some((each) => holdsTyping(each) && !findCopy(each))) return;

  const steps: (() => void)[] = [];
  function onCopyOf(old: Element, act: (copy: Control) => void): void {
    const copy = findCopy(old);
    if (copy) steps.push(() => act(copy as Control));
  }
  for (const old of olds) {
    const { scrollTop: top, scrollLeft: left } = old;
    if (matches(old, FIELD) && isEdited(old)) {
      const isTick = matches(old, `${CHECKBOX}:checked`);
      onCopyOf(old, isTick ? (copy) => carryTick(old, copy) : rememberValue(old));
    }
    if (usedEditors.has(old) && old.isContentEditable)
      onCopyOf(old, (copy) => {
        copy.replaceChildren(...old.childNodes);
        usedEditors.add(copy);
      });
    if (top || left) onCopyOf(old, (copy) => copy.scrollTo({ top, left, behavior: 'instant' }));
  }
  const focused = olds.find((each) => each === each.ownerDocument.activeElement);
  if (focused) {
    const [copy, focusNear] = [findCopy(focused), rememberPlace(focused)];
    steps.push(() => focusFirst([copy]) || focusNear());
  }
  return undoAll(steps);
}

/** Renews what `selector` finds. This uses up those parts of `fresh`. Tells whether it could do so without a loss. */
export function updateParts(selector: string, opening: OpeningPage, fresh: Page): boolean {
  const swaps = swapsOf(selector, opening.root, fresh.document);
  const oldParts = swaps.flatMap(({ olds }) => olds);
  const newParts = swaps.flatMap(({ news }) => news);
  const replaced = new Set(everythingIn(oldParts));
  for (const part of newParts) opening.adapt?.(part, fresh, (each) => replaced.has(each));
  const restoreUse = rememberUse(oldParts, newParts);
  if (!restoreUse) return false;
  for (const { olds, news, parent } of swaps) {
    for (const [index, part] of news.entries()) {
      if (olds[index]) olds[index].replaceWith(part);
      else if (index) news[index - 1].after(part);
      else parent!.prepend(part);
    }
    for (const old of olds.slice(news.length)) old.remove();
  }
  restoreUse();
  for (const part of newParts) {
    processWithHtmx(part);
    part.dispatchEvent(new WxLoadEvent(opening.url, part as HTMLElement));
  }
  // The page's script may have to copy an editor's text into the fresh hidden field that sends it.
  for (const each of everythingIn(newParts)) if (usedEditors.has(each)) announce(each as Control);
  return true;
}

/**
 * Gives a select the options of `fresh`, and chooses the one with the value `id`, or else the one
 * that is new. The select itself stays, with its listeners and widgets. Tells whether it has chosen one.
 */
export function updateSelect(select: HTMLSelectElement, fresh: Element, id: unknown): boolean {
  const valuesOf = (options: Iterable<HTMLOptionElement>): string[] =>
    [...options].map(({ value }) => value);
  const known = new Set(valuesOf(select.options));
  const before = valuesOf(select.selectedOptions);
  select.replaceChildren(...(fresh.cloneNode(true) as Element).children);
  const fitting = valuesOf(select.options).filter((value) =>
    id == null ? !known.has(value) : value === String(id),
  );
  const added = fitting.length === 1 ? fitting : [];
  const chosen = new Set(select.multiple || !added.length ? [...before, ...added] : added);
  for (const option of select.options)
    if (option.selected !== chosen.has(option.value)) option.selected = !option.selected;
  if (added.length) announce(select as Element as Control);
  return added.length > 0;
}
