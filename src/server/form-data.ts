// Turns a form into a request, as the browser does.

import { orElse } from '../dom/maybe-async.js';
import { baseOf, resolve, type Page } from './reply.js';

export type Submitter = HTMLButtonElement | undefined;

/** Reads the attributes, because a field named `action` or `method` hides the form's property. */
export const settingOf = (form: HTMLFormElement, submitter: Submitter, name: string): string =>
  submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';

/** Where a form of `page` is sent. An empty address means the page itself, whatever its base. */
export function actionOf(page: Page, form: HTMLFormElement, submitter?: Submitter): string {
  const action = settingOf(form, submitter, 'action');
  return action ? resolve(action, baseOf(page)) : page.url;
}

/** The encoding in which the server expects a form. A script can send only UTF-8. */
export function encodingOf(page: Page, form: HTMLFormElement): string {
  const label = form.getAttribute('accept-charset')?.match(/[\w-]+/)?.[0] ?? page.encoding;
  return orElse(() => new TextDecoder(label).encoding) ?? 'utf-8';
}

/** Only a POST has a body. */
export function requestOf(
  page: Page,
  form: HTMLFormElement,
  submitter: Submitter,
): { url: URL; body?: BodyInit } {
  const setting = (name: string): string => settingOf(form, submitter, name).toLowerCase();
  const url = new URL(actionOf(page, form, submitter));
  const data = new FormData(form, submitter);
  const pairs = [...data].map((pair) =>
    pair.map((each) => (typeof each === 'string' ? each : each.name).replace(/\r\n?|\n/g, '\r\n')),
  );
  const query = String(new URLSearchParams(pairs));
  if (setting('method') !== 'post') {
    url.search = query;
    return { url };
  }

  const type = setting('enctype');
  if (type === 'multipart/form-data') return { url, body: data };
  if (type === 'text/plain')
    return { url, body: pairs.map((pair) => `${pair.join('=')}\r\n`).join('') };
  return { url, body: new Blob([query], { type: 'application/x-www-form-urlencoded' }) };
}
