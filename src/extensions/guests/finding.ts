// Tells another library's floating element from the page.

import { isDialog } from '../../compat/protocols.js';
import { LIVE } from '../../core/index.js';
import { chainFrom } from '../../dom/chain.js';
import { ancestry, childrenOf, hasOrIs, isRendered, matches } from '../../dom/tree.js';
import { screenSize } from '../../dom/viewport.js';

const MARK = 'data-wx-guest';
const MARKED = `[${MARK}]`;
const POPUP = '[role=dialog],[role=alertdialog],[role=listbox],[role=menu],[aria-modal=true]';
const PICTURE = 'img,svg,canvas,video,iframe,input,select,textarea,button';
/** A visually hidden announcer is one pixel large. */
const ANNOUNCER_SIZE = 2;

const floats = ({ position }: CSSStyleDeclaration): boolean =>
  position === 'fixed' || position === 'absolute';
const partsOf = (element: Element): Element[] => [
  ...(element.shadowRoot?.children ?? []),
  ...childrenOf(element),
];

export function showsSomething(element: Element): boolean {
  if (isDialog(element) || getComputedStyle(element).display === 'none') return false;
  const { width, height } = element.getBoundingClientRect();
  const nodes = [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])];
  const hasContent =
    matches(element, PICTURE) || nodes.some((node) => node instanceof Text && node.data.trim());
  const isTiny = width < ANNOUNCER_SIZE || height < ANNOUNCER_SIZE;
  if (hasContent && !isTiny && isRendered(element)) return true;
  const clips = isTiny && width + height > 0 && getComputedStyle(element).overflow === 'hidden';
  return !clips && partsOf(element).some(showsSomething);
}

/** Parts of the page float too: a lone button, or a shell with landmarks or the size of the viewport. */
function isPage(element: Element): boolean {
  if (matches(element, 'button,a,input')) return true;
  if (hasOrIs(element, POPUP) || matches(element, '[role=presentation]')) return false;
  return hasOrIs(element, 'main,[role=main],h1') || coversAll(element);
}

function coversAll(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const screen = screenSize();
  const covers = width >= screen.width - ANNOUNCER_SIZE && height >= screen.height - ANNOUNCER_SIZE;
  return covers && getComputedStyle(element).pointerEvents !== 'none';
}

/** Another library's modal dialog, or its menu with a backdrop. */
export const isModal = (guest: Element): boolean =>
  hasOrIs(guest, '[aria-modal=true]') || coversAll(guest);

/** The floating elements at or under `root`, looking through wrappers that take no room themselves. */
export function floatersAt(root: Element): Element[] {
  if (isDialog(root)) return [];
  const style = getComputedStyle(root);
  const isFloating = floats(style);
  // Most of a long page leaves here, so it is asked as little as can be.
  if (!isFloating && (root as HTMLElement).offsetHeight && !root.hasAttribute(MARK)) return [];
  if (style.display === 'none' || matches(root, 'dialog:modal')) return [];
  if (matches(root, MARKED)) return showsSomething(root) ? [root] : [];
  if (isFloating) return !isPage(root) && showsSomething(root) ? [root] : [];
  return partsOf(root).flatMap(floatersAt);
}

/** A toaster often sits deep in the app: a live region around its floating list, or in a floating box. */
function toastersOf(region: Element): Element[] {
  if (matches(region, MARKED)) return floatersAt(region);
  const length = (element: Element): number => element.textContent!.replace(/\s/g, '').length;
  // A box with more than a button's text beside its messages is a part of the page.
  const isToaster = (box: Element): boolean =>
    length(box) - [...box.querySelectorAll(LIVE)].reduce((sum, each) => sum + length(each), 0) < 20;
  const box = ancestry(region)
    .slice(1)
    .findLast((each) => floats(getComputedStyle(each)) && isToaster(each) && !isPage(each));
  return floatersAt(box ?? region);
}

/** Live regions and marked elements at, in or around `element`, outside our dialogs. */
function regionsNear(element: Element, deep: boolean): Element[] {
  const selector = `${LIVE},${MARKED}`;
  const regions = [element.closest(selector), ...(deep ? element.querySelectorAll(selector) : [])];
  return regions.filter((each): each is Element => !!each && !each.closest('[data-wx-kind]'));
}

export const toastersNear = (element: Element, deep: boolean): Element[] =>
  regionsNear(element, deep).flatMap(toastersOf);

/** The child of `<body>` or `<html>` that holds `element`. */
export const outermost = (element: Element): Element =>
  chainFrom(element, ({ parentElement }) =>
    parentElement?.matches('body,html') ? null : parentElement,
  ).at(-1)!;

export const allFloaters = (): Element[] => [
  ...[...document.body.children].flatMap(floatersAt),
  ...toastersNear(document.body, true),
];
