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
  adapt(part, baseOf(page), (id, element) => {
    const owner = root.getElementById(id);
    // Rails styles a message by its id, and leaves an empty paragraph with that id in every page.
    const isMessage = !!owner && matches(owner, 'p:empty') && matches(element, 'p');
    return !!owner && !isReplaced(owner) && !isMessage;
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
  function keepSwapInside(source: Element, swap: { target: Element }): void {
    const id = swap.target instanceof Element && servedIdOf(swap.target);
    if (id && content.contains(source) && !content.contains(swap.target))
      swap.target = findByServedId(content, id) ?? swap.target;
  }
  // htmx 4 has renamed the events of htmx 2.
  const listeners = {
    'htmx:beforeSwap': ({ detail }: CustomEventInit) =>
      keepSwapInside(detail.requestConfig.elt, detail),
    'htmx:config:request': ({ detail }: CustomEventInit) =>
      keepSwapInside(detail.ctx.sourceElement, detail.ctx),
  };
  takeOverFromLibraries(content, signal);
  listen(document, signal, listeners, true);
  processWithHtmx(content);
}
