import { contentOf, enclosingDialog, type Context } from '../core/index.js';
import { listen, onMutation } from '../dom/listen.js';
import { matches } from '../dom/tree.js';
import { adapt, findByServedId, servedIdOf } from './content.js';
import { warnOfDropped } from './dropped.js';
import { flashesIn } from './flash.js';
import { requestOf, type Submitter } from './form-data.js';
import { extrasOf } from './method-links.js';
import type { PageView, ShowOptions } from './page-view.js';
import {
  keepButtonsEnabled,
  takeOverHandlers,
  takeOverQuestions,
  takeOverScripts,
} from './questions.js';
import { baseOf, type Page, type Reply } from './reply.js';
import { DIALOG_HEADER, fetchReply } from './request.js';

declare const htmx: { process?(root: Element): void } | undefined;

/** Puts a server's page into the dialog's light DOM, where the site's style sheets reach it. */
export class InlineView implements PageView {
  readonly #context: Context;
  readonly #holder: HTMLElement;

  constructor(context: Context, holder: HTMLElement) {
    this.#context = context;
    this.#holder = holder;
  }

  load(url: URL, from: Page | undefined, signal: AbortSignal): Promise<Reply> {
    return fetchReply(url, { headers: DIALOG_HEADER, referrer: from?.url, signal });
  }

  async send(
    form: HTMLFormElement,
    submitter: Submitter,
    from: Page,
    signal: AbortSignal,
  ): Promise<Reply> {
    const { url, body } = requestOf(form, submitter, from.encoding!);
    const { method = body ? 'POST' : 'GET', headers } = extrasOf(form);
    return fetchReply(url, {
      method,
      body,
      headers: { ...DIALOG_HEADER, ...headers },
      referrer: from.url,
      signal,
    });
  }

  show(page: Page, { part, flashes, isRefusal, signal }: ShowOptions): HTMLElement {
    const holder = this.#holder;
    const { element: dialog, frame } = this.#context;
    const chosen = isRefusal ? this.#fileInputsByPlace() : undefined;
    holder.replaceChildren();
    for (const each of flashes) adapt(each, baseOf(page));
    this.adapt(part, page);
    holder.append(...flashes, ...(matches(part, 'main,body') ? part.childNodes : [part]));
    dialog.append(holder);
    contentOf(frame).scrollTop = 0;

    // A server cannot fill in a file field, so the chosen files are carried over to the refused form.
    for (const [place, input] of chosen ? this.#fileInputsByPlace() : [])
      input.files = chosen!.get(place)?.files ?? null;
    this.#takeOverFromLibraries();
    onMutation([holder], { subtree: true, childList: true }, signal, () =>
      this.#takeOverFromLibraries(),
    );
    listen(document, signal, { 'htmx:beforeSwap': (event) => this.#keepSwapInside(event) }, true);
    if (typeof htmx !== 'undefined') htmx.process?.(holder);
    return holder;
  }

  adapt(part: Element, page: Page, old?: Element): void {
    const { element: dialog } = this.#context;
    const root = dialog.getRootNode() as Document;
    takeOverHandlers(part, dialog.label('sure'));
    takeOverScripts(part, dialog.label('sure'));
    warnOfDropped(page, part);
    // An empty address means the page itself, whatever its base.
    for (const form of [part, ...part.querySelectorAll('form')])
      if (matches(form, 'form') && !form.getAttribute('action'))
        form.setAttribute('action', page.url);
    // A message keeps its id, by which Rails styles it.
    const keptIds = flashesIn(part).map(({ id }) => id);
    adapt(part, baseOf(page), (id) => {
      const owner = root.getElementById(id);
      return !!owner && !old?.contains(owner) && !keptIds.includes(id);
    });
  }

  holds(element: Element): boolean {
    return this.#holder.contains(element) && enclosingDialog(element) === this.#context.element;
  }

  /** The opening page may lack the library that these attributes are for, or that library would replace the page. */
  #takeOverFromLibraries(): void {
    const holder = this.#holder;
    takeOverQuestions(holder, 'data-turbo-confirm');
    takeOverQuestions(holder, 'data-confirm');
    keepButtonsEnabled(holder);
    for (const link of holder.querySelectorAll('a[data-method]:not([data-remote])')) {
      link.setAttribute('data-wx-method', link.getAttribute('data-method')!);
      link.removeAttribute('data-method');
    }
  }

  /** htmx looks for `hx-target` in the whole document, where the page behind may have that id. */
  #keepSwapInside(event: Event): void {
    const { detail } = event as CustomEvent;
    const id = servedIdOf(detail.target);
    if (!id || !this.holds(detail.requestConfig.elt) || this.holds(detail.target)) return;
    detail.target = findByServedId(this.#holder, id) ?? detail.target;
  }

  /** Each file field, by its name and its place among those of that name. */
  #fileInputsByPlace(): Map<string, HTMLInputElement> {
    const inputs = new Map<string, HTMLInputElement>();
    const counts = new Map<string, number>();
    for (const input of this.#holder.querySelectorAll<HTMLInputElement>('input[type=file]')) {
      const count = (counts.get(input.name) ?? 0) + 1;
      counts.set(input.name, count);
      inputs.set(`${count} ${input.name}`, input);
    }
    return inputs;
  }
}
