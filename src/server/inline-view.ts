// Puts a server's page into the dialog's light DOM, where the site's style sheets reach it.

import type { Context } from '../core/index.js';
import { listen } from '../dom/listen.js';
import { matches } from '../dom/tree.js';
import { elementOf } from './carried-messages.js';
import { adapt, findByServedId, processWithHtmx, servedIdOf } from './content.js';
import type { Message } from './messages.js';
import { takeOverFromLibraries, takeOverHandlers } from './questions.js';
import { baseOf, partOf, type Page } from './reply.js';

/** Makes a part of `page` fit to stand in the dialog, where it may take the ids of the elements that it replaces. */
export function adaptInline(
  { element: dialog }: Context,
  part: Element,
  page: Page,
  isReplaced: (element: Element) => boolean,
): void {
  const root = dialog.getRootNode() as Document;
  takeOverHandlers(part, dialog.label('sure'));
  // An empty address means the page itself, whatever its base.
  for (const form of [part, ...part.querySelectorAll('form')])
    if (matches(form, 'form') && !form.getAttribute('action'))
      form.setAttribute('action', page.url);
  adapt(part, baseOf(page), (id) => {
    const owner = root.getElementById(id);
    // Rails styles a message by its id, and leaves an empty paragraph with that id in every page.
    return !!owner && !isReplaced(owner) && !matches(owner, 'p:empty');
  });
}

/** Gives a new element with the part of the page to show. `holder` has the page that it replaces. */
export function prepareInline(
  context: Context,
  holder: Element,
  page: Page,
  messages: Message[],
  select?: string,
): HTMLElement {
  const part = partOf(page.document, select);
  const content = document.createElement('div');
  adaptInline(context, part, page, (each) => holder.contains(each));
  content.append(
    ...messages.map(elementOf),
    ...(matches(part, 'main,body') ? part.childNodes : [part]),
  );
  return content;
}

export function attachInline(content: HTMLElement, signal: AbortSignal): void {
  /** htmx looks for `hx-target` in the whole document, where the page behind may have that id. */
  function keepSwapInside(event: Event): void {
    const { detail } = event as CustomEvent;
    const id = servedIdOf(detail.target);
    if (!id || !content.contains(detail.requestConfig.elt) || content.contains(detail.target))
      return;
    detail.target = findByServedId(content, id) ?? detail.target;
  }
  takeOverFromLibraries(content, signal);
  listen(document, signal, { 'htmx:beforeSwap': keepSwapInside }, true);
  processWithHtmx(content);
}
