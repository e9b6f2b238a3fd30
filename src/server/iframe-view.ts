// Shows a page that runs in an iframe, with its own styles and scripts.

import { listenForConfirmations } from '../confirm/ask-first.js';
import type { Context } from '../core/index.js';
import { FIELD } from '../dom/field-values.js';
import { focusFirst } from '../dom/focus.js';
import { childrenOf, isRendered } from '../dom/tree.js';
import { elementOf } from './carried-messages.js';
import { forwardEscape, returnFocus } from './iframe-input.js';
import { fitToPage, floats, showOnly } from './iframe-layout.js';
import { textsIn, type Message } from './messages.js';
import { takeOverFromLibraries } from './questions.js';
import { bodyOf, parsePage, partOf, type Page } from './reply.js';
import { formPartsOutside } from './way.js';

/** The element of the running page that has the message. If the page lacks it, it is put at the top of `part`. */
function placeMessage(message: Message, part: Element): Element {
  const copy = elementOf(message);
  const original = [...part.ownerDocument.querySelectorAll(copy.localName)].find(
    (each) => each.className === copy.className && textsIn(each).join(' ') === message.text,
  );
  if (!original) part.prepend(copy);
  return original ?? copy;
}

/** The notices that scripts have floated over a page since it was served as `markup`. */
function noticesIn(page: Document, markup: string): Element[] {
  const floating = childrenOf(bodyOf(page)).filter(floats);
  const served = new Set(floating.length ? textsIn(bodyOf(parsePage(markup))) : []);
  return floating.filter((each) => {
    const texts = textsIn(each);
    return texts.length > 0 && !texts.some((text) => served.has(text));
  });
}

/** Hides the page's layout, and gives the part that is left. */
export function prepareIframe(
  { element: dialog, frame }: Context,
  { iframe, document: page, text, url }: Page,
  messages: Message[],
  select?: string,
): HTMLElement {
  const part = partOf(page, select);
  // Turbo would draw a reply in place, and the dialog would never learn of it.
  page.documentElement.dataset.turbo = 'false';
  listenForConfirmations(iframe!.contentWindow!);
  iframe!.title = page.title || dialog.ariaLabel || url;
  iframe!.inert = false;
  iframe!.style.cssText = 'flex:auto;width:100%;min-height:0;border:0';
  // Unless the author has chosen the part, the user gets the whole of its forms.
  const controls = select ? [] : formPartsOutside(part).filter((each) => !each.contains(part));
  const labels = controls.flatMap((each) => [...((each as HTMLInputElement).labels ?? [])]);
  const said = [...noticesIn(page, text!), ...messages.map((each) => placeMessage(each, part))];
  const padding = getComputedStyle(frame).getPropertyValue('--_padding');
  showOnly(part, [...said, ...controls, ...labels], padding);
  return part;
}

export function attachIframe(
  dialog: Element,
  iframe: HTMLIFrameElement,
  signal: AbortSignal,
): void {
  takeOverFromLibraries(iframe.contentDocument!.documentElement, signal);
  fitToPage(iframe, signal);
  forwardEscape(iframe, signal);
  returnFocus(dialog, iframe, signal);
}

/** Moves focus on from the iframe to its first field. With none in view, the arrow keys scroll the page. */
export function focusIframe(iframe: HTMLIFrameElement, part: Element): void {
  const isInView = (field: Element): boolean =>
    isRendered(field) && field.getBoundingClientRect().top < iframe.clientHeight;
  // The window's `focus()` is not used, because a page may replace it with a function of that name.
  iframe.focus({ preventScroll: true });
  if (!focusFirst([...part.querySelectorAll('[autofocus]')], true))
    focusFirst([...part.querySelectorAll(FIELD)].filter(isInView));
}
