// A page may ask before it deletes, through a library or a handler that does not run in a dialog.
// Such a question becomes `data-wx-confirm`, so that nothing is sent unasked.

import { closest, matches } from '../dom/tree.js';

const GUARDED = 'button,input[type=submit],input[type=image],a[href]';
const CALLS_CONFIRM = /\bconfirm\s*\(/i;
const LITERAL_ARGUMENT = /\bconfirm\s*\(\s*(['"`])((?:\\.|(?!\1).)*)\1\s*\)/is;
const ONLY_ASKS =
  /^\s*(return\s+(window\.)?confirm\s*\(.*\)|if\s*\(\s*!.*\)\s*return false)[\s;]*$/s;

const unescaped = (literal: string): string =>
  literal.replace(/\\(?:u(\w{4})|x(\w\w)|(.))/g, (_, long, short, character) => {
    if (character) return character === 'n' ? '\n' : character;
    return String.fromCharCode(parseInt(long ?? short, 16));
  });

function questionIn(source: string): string | undefined {
  const literal = LITERAL_ARGUMENT.exec(source)?.[2];
  return literal ? unescaped(literal) : undefined;
}

/** Whether the page has asked for Turbo to handle the element, which then also asks its question. */
export const isTurbos = (element: Element): boolean =>
  closest(element, '[data-turbo]')?.getAttribute('data-turbo') === 'true';

function ask(element: Element, question: string): void {
  if (!element.hasAttribute('data-wx-confirm')) element.setAttribute('data-wx-confirm', question);
}

/** Takes over the questions that `attribute` holds. */
export function takeOverQuestions(root: Element, attribute: string): void {
  for (const element of root.querySelectorAll(`[${attribute}]`)) {
    if (isTurbos(element)) continue;
    ask(element, element.getAttribute(attribute)!);
    element.removeAttribute(attribute);
  }
}

/** Takes over the `confirm()` of inline handlers. `fallback` stands for a question that only a script could put together. */
export function takeOverHandlers(root: Element, fallback: string): void {
  for (const name of ['onsubmit', 'onclick']) {
    for (const element of [root, ...root.querySelectorAll(`[${name}]`)]) {
      const source = element.getAttribute(name) ?? '';
      if (!CALLS_CONFIRM.test(source)) continue;
      ask(element, questionIn(source) ?? fallback);
      // Any other handler stays for now, so that its loss is warned of.
      if (ONLY_ASKS.test(source)) element.removeAttribute(name);
    }
  }
}

/** A script that calls `confirm()` is taken to guard the button that it follows, or else the form that it is in. */
export function takeOverScripts(root: Element, fallback: string): void {
  for (const script of root.querySelectorAll('script')) {
    if (!CALLS_CONFIRM.test(script.textContent!)) continue;
    const previous = script.previousElementSibling;
    const guarded = previous && matches(previous, GUARDED) ? previous : closest(script, 'form');
    if (guarded) ask(guarded, questionIn(script.textContent!) ?? fallback);
  }
}

/** rails-ujs would disable Save until the next page, which never comes if the dialog keeps the form. */
export function keepButtonsEnabled(root: Element): void {
  for (const name of ['data-disable-with', 'data-disable'])
    for (const element of root.querySelectorAll(`[${name}]`)) element.removeAttribute(name);
}
