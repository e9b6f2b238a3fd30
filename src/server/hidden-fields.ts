// Gives a form that has outlived its session the hidden fields of a new one.

import { controlsOf, counterpartIn, type ShownForm } from './page-facts.js';
import type { Page } from './reply.js';

const HIDDEN_FIELD = 'input[type=hidden][name]';
const TOKEN = /csrf|xsrf|token|nonce/i;
/** These say which state of the record the user has edited. A new one would hide somebody else's save. */
const RECORD_STATE = /version|revision|updated|modified|_FORMS$|-\d+-id$/i;

/** A hidden field has no default value that would tell whether a script has changed it. */
const servedValues = new WeakMap<Element, string>();

const hiddenFieldsIn = (root: ParentNode): HTMLInputElement[] => [
  ...root.querySelectorAll<HTMLInputElement>(HIDDEN_FIELD),
];

const hiddenFieldsOf = (form: HTMLFormElement): HTMLInputElement[] =>
  controlsOf(form).filter(({ type }) => type === 'hidden');

export function noteHiddenFields(content: Element): void {
  for (const field of hiddenFieldsIn(content)) servedValues.set(field, field.value);
}

export const hasToken = (form: HTMLFormElement): boolean =>
  hiddenFieldsOf(form).some(({ name }) => TOKEN.test(name));

function renewToken(name: string, value: string, roots: ParentNode[]): void {
  for (const field of roots.flatMap(hiddenFieldsIn)) if (field.name === name) field.value = value;
}

/** `fresh` is the page on show, loaded anew. `content` holds that page's forms. */
export function renewHiddenFields(shown: ShownForm, content: Element, fresh: Page): void {
  // The opening page's tokens have died with the same session.
  const pages = [shown.page.document, document];
  const tokenMeta = (page: Document): HTMLMetaElement | null =>
    page.querySelector('meta[name=csrf-token]');
  const pageToken = tokenMeta(fresh.document)?.content;
  const tokenName = fresh.document.querySelector<HTMLMetaElement>('meta[name=csrf-param]')?.content;
  if (pageToken) for (const page of pages) tokenMeta(page)?.setAttribute('content', pageToken);
  for (const { name, value } of hiddenFieldsIn(fresh.document)) {
    if (!TOKEN.test(name)) continue;
    // A token in Rails' forms is good for one address, and that in its `<meta>` for all.
    renewToken(name, (name === tokenName && pageToken) || value, [content]);
  }

  const counterpart = counterpartIn(fresh, shown);
  const freshFields = counterpart ? hiddenFieldsOf(counterpart) : [];
  for (const field of hiddenFieldsOf(shown.form)) {
    const index = freshFields.findIndex(({ name }) => name === field.name);
    if (index < 0) continue;
    const [{ value }] = freshFields.splice(index, 1);
    const isAsServed = servedValues.get(field) === field.value && !RECORD_STATE.test(field.name);
    if (!isAsServed && !TOKEN.test(field.name)) continue;
    field.value = value;
    servedValues.set(field, value);
  }
}
