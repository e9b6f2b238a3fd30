// Reads from a page what the rules for a reply ask about. The page need not be rendered.

import { orElse } from '../dom/maybe-async.js';
import { closest, matches } from '../dom/tree.js';
import { flashesIn } from './flash.js';
import { settingOf, type Submitter } from './form-data.js';
import type { PageFacts } from './reply-rules.js';
import { baseOf, isPage, partOf, tidyText, type Page, type Reply } from './reply.js';

/** A control that the user fills in. */
export const FIELD =
  'select,textarea,input:not([type=hidden],[type=submit],[type=image],[type=button],[type=reset])';
export const SAVING_FORM = 'form:is([method=post],[hx-post],[hx-put],[hx-patch],[data-hx-post])';

const PASSWORD = 'input:is([type=password],[autocomplete=one-time-code])';
const BAD_FIELD = '[aria-invalid=true],.is-invalid,.field_with_errors,.errorlist:has(li)';
const ERROR_MESSAGE = '.errornote,#error_explanation,.alert-danger,.alert-error,.error,.errors';
const HIDDEN = '[hidden],.d-none,.hidden,[style*="display:none"],[style*="display: none"]';

/** The controls of a form. `form.elements` would give a field that is named "elements" instead. */
export const controlsOf = (form: HTMLFormElement): HTMLInputElement[] => [
  ...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<HTMLInputElement>),
];

export const fieldsOf = (form: HTMLFormElement): HTMLInputElement[] =>
  controlsOf(form).filter((each) => matches(each, FIELD));

export const hasPassword = (form: HTMLFormElement): boolean =>
  fieldsOf(form).some((each) => matches(each, PASSWORD));

/** Where a form of `page` is sent. An empty address means the page itself, whatever its base. */
export function actionOf(page: Page, form: HTMLFormElement, submitter?: Submitter): string {
  const action = settingOf(form, submitter, 'action');
  return action ? (orElse(() => new URL(action, baseOf(page)).href) ?? action) : page.url;
}

/** A form of the page on show. */
export interface ShownForm {
  readonly page: Page;
  readonly form: HTMLFormElement;
}

/** The new rendering of a form in another page. */
export function counterpartIn(page: Page, shown: ShownForm): HTMLFormElement | undefined {
  const pathOf = (address: string): string => address.split(/[?#]/)[0];
  const action = pathOf(actionOf(shown.page, shown.form));
  const names = new Set(fieldsOf(shown.form).map(({ name }) => name));
  const isSaving = matches(shown.form, SAVING_FORM);
  return [...page.document.querySelectorAll('form')].find(
    (form) =>
      matches(form, SAVING_FORM) === isSaving &&
      (!names.size || fieldsOf(form).some(({ name }) => names.has(name))) &&
      hasPassword(form) === hasPassword(shown.form) &&
      pathOf(actionOf(page, form)) === action,
  );
}

function hasEditsOf(sent: HTMLFormElement, returned: HTMLFormElement): boolean {
  const values = new Map(fieldsOf(returned).map(({ name, value }) => [name, value]));
  return fieldsOf(sent)
    .filter((each) => each.localName !== 'select' && each.value !== each.defaultValue)
    .some(
      ({ name, value, type }) =>
        value && !/checkbox|radio/.test(type) && values.get(name) === value,
    );
}

export function factsOf(page: Page, select?: string, sent?: ShownForm): PageFacts {
  const part = partOf(page.document, select);
  const shownIn = (root: Element, selector: string): Element[] =>
    [...root.querySelectorAll(selector)].filter((each) => !closest(each, HIDDEN));
  const forms = [part, ...part.querySelectorAll('form')].filter((each) =>
    matches(each, 'form'),
  ) as HTMLFormElement[];
  const returned = sent && counterpartIn(page, sent);
  const flashes = flashesIn(page.document);
  // A form for choosing a password has two fields for it, or says what they are for.
  const passwords = shownIn(part, PASSWORD);
  return {
    isEmpty: !part.firstElementChild && !tidyText(part),
    hasForm:
      !!returned || forms.some((form) => matches(form, SAVING_FORM) && fieldsOf(form).length > 0),
    hasSentForm: !!returned,
    returnsEdits: !!returned && !flashes.length && hasEditsOf(sent.form, returned),
    hasBadField: shownIn(part, BAD_FIELD).length > 0,
    hasErrorMessage:
      shownIn(part, ERROR_MESSAGE).some(tidyText) ||
      flashes.some((each) => matches(each, ERROR_MESSAGE)),
    asksForPassword:
      passwords.length === 1 && !matches(passwords[0], '[autocomplete=new-password]'),
  };
}

/** The page's title. Where a site has one title for all its pages, the heading says more. */
export function titleOf({ document: page }: Page, select?: string): string {
  const title = tidyText(page.querySelector('head>title'));
  const heading = title === document.title && tidyText(partOf(page, select).querySelector('h1'));
  return heading || title;
}

const NOT_MESSAGE = 'script,style,noscript,template,nav,footer,form,button,svg';
const BLOCK = 'h1,h2,h3,h4,p,li,div,pre,td,th,section,header,main,body';
const MAX_LINES = 3;
const MAX_LENGTH = 300;

/** The first few blocks of text in an element. */
function firstLinesOf(part: Element): string[] {
  const lines = new Map<Element | null, string>();
  const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && lines.size <= MAX_LINES) {
    const { parentElement, nodeValue } = walker.currentNode;
    const block = closest(parentElement!, BLOCK);
    const line = (lines.get(block) ?? '') + nodeValue;
    if (line.trim() && !closest(parentElement!, `${NOT_MESSAGE},${HIDDEN}`)) lines.set(block, line);
  }
  return [...lines.values()].slice(0, MAX_LINES);
}

function linesOf(reply: Reply, select?: string): string[] {
  if (isPage(reply)) return firstLinesOf(partOf(reply.document, select));
  if (!/json/.test(reply.type)) return (reply.text ?? '').split('\n', MAX_LINES);
  const { message, detail, error } = orElse(() => JSON.parse(reply.text!)) ?? {};
  return [message, detail, error].filter((each) => typeof each === 'string');
}

/** What an error reply says, as a short text. */
export function wordsOf(reply: Reply, select?: string): string {
  const words = linesOf(reply, select)
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter((line) => line && line !== String(reply.status))
    .join('\n');
  return words.length > MAX_LENGTH ? `${words.slice(0, MAX_LENGTH)}…` : words;
}
