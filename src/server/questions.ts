// A page may ask before it deletes, through a library or a handler that does not run in a dialog.
// Such a question becomes `data-wx-confirm`, so that nothing is sent unasked.

import { onMutation } from '../dom/listen.js';
import { closest } from '../dom/tree.js';

/** Whether the page has asked for Turbo to handle the element, which then also asks its question. */
export const isTurbos = (element: Element): boolean =>
  closest(element, '[data-turbo]')?.getAttribute('data-turbo') === 'true';

function ask(element: Element, question: string): void {
  if (!element.hasAttribute('data-wx-confirm')) element.setAttribute('data-wx-confirm', question);
}

/** An author may show a page inline although it has handlers. `fallback` stands for any question but a plain text. */
export function takeOverHandlers(root: Element, fallback: string): void {
  for (const element of [root, ...root.querySelectorAll('[onsubmit],[onclick]')]) {
    const source = `${element.getAttribute('onsubmit')} ${element.getAttribute('onclick')}`;
    const call = /confirm\w*\s*\((?:\s*(['"])([^\\]*?)\1\s*\))?/i.exec(source);
    if (call) ask(element, call[2] || fallback);
  }
}

/** Takes over what Turbo and rails-ujs would do in a page, for as long as it is shown. */
export function takeOverFromLibraries(root: Element, signal: AbortSignal): void {
  // An iframe runs the page's own rails-ujs. The opening page may lack it, or would be replaced by it.
  const isInline = root.ownerDocument === document;
  function take(name: string, act?: (element: Element, value: string) => void, but = ''): void {
    for (const element of root.querySelectorAll(`[${name}]${but}`)) {
      if (isTurbos(element)) continue;
      act?.(element, element.getAttribute(name)!);
      element.removeAttribute(name);
    }
  }
  function takeAll(): void {
    take('data-turbo-confirm', ask);
    // rails-ujs would disable Save until the next page, which never comes if the dialog keeps the form.
    take('data-disable-with');
    take('data-disable');
    if (!isInline) return;
    take('data-confirm', ask);
    const setMethod = (link: Element, method: string): void =>
      link.setAttribute('data-wx-method', method);
    take('data-method', setMethod, ':any-link:not([data-remote])');
  }
  takeAll();
  onMutation([root], { subtree: true, childList: true }, signal, takeAll);
}
