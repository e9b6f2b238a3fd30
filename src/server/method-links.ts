// Links that Turbo or rails-ujs would send with a method other than GET.

import { isTurbos } from './questions.js';
import { csrfMetaOf, type Page } from './reply.js';

interface Extras {
  method?: string;
  headers?: Record<string, string>;
}

const extras = new WeakMap<HTMLFormElement, Extras>();

/** What the request of a link's form has that no form can say. */
export const extrasOf = (form: HTMLFormElement): Extras => extras.get(form) ?? {};

/** The method that a link asks for, unless that is GET. */
export function methodOfLink(link: Element): string | undefined {
  const method = link.getAttribute('data-wx-method') ?? link.getAttribute('data-turbo-method');
  return method?.match(/^(post|put|patch|delete)$/i) && !isTurbos(link) ? method : undefined;
}

/** A hidden form that sends what the link's library would. It is not in the document yet. */
export function formForLink(link: HTMLAnchorElement, page: Page): HTMLFormElement {
  const method = methodOfLink(link)!;
  const token = csrfMetaOf(page.document, 'token')?.content;
  const tokenName = csrfMetaOf(page.document, 'param')?.content;
  // Turbo by itself uses the real method. In Rails, both libraries post and name the method in a field.
  const usesRealMethod = !tokenName && !link.hasAttribute('data-wx-method');

  const form = link.ownerDocument.createElement('form');
  form.method = 'post';
  form.action = link.href;
  form.hidden = true;
  const fields = usesRealMethod ? {} : { _method: method, [tokenName ?? '_token']: token };
  for (const [name, value] of Object.entries(fields)) {
    const input = link.ownerDocument.createElement('input');
    if (value) form.append(Object.assign(input, { type: 'hidden', name, value }));
  }
  extras.set(form, {
    method: usesRealMethod ? method.toUpperCase() : undefined,
    headers: token ? { 'X-CSRF-Token': token } : {},
  });
  return form;
}
