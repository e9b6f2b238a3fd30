import { DialogCore } from '../core/index.js';
import { contentOfPage } from './content.js';
import type { Page } from './request.js';

declare const htmx: { process?(root: Element): void } | undefined;

/** Holds a server's page in a dialog's light DOM, where the site's style sheets reach it. */
export class PageView {
  /** The page on show. */
  page?: Page;
  readonly holder = document.createElement('div');
  readonly #dialog: DialogCore;
  /** The caption that the page has given. Any other is the author's, and stays. */
  #title = '';

  constructor(dialog: DialogCore) {
    this.#dialog = dialog;
    // What Turbo and htmx do to every form would replace the page behind. A form can still ask for them.
    Object.assign(this.holder.dataset, { wxLoaded: '', turbo: 'false', hxBoost: 'false' });
  }

  show(page: Page): void {
    const { holder } = this;
    const chosen = this.#fileInputs().filter(({ files }) => files!.length);
    holder.replaceChildren();
    const { title, nodes } = contentOfPage(
      (this.page = page),
      this.#dialog.getRootNode() as Document,
    );
    holder.append(...nodes);
    this.#dialog.append(holder);
    this.setTitle(title || this.#title);
    // No server can fill a file field in again.
    for (const input of this.#fileInputs())
      input.files = chosen.find(({ name }) => name === input.name)?.files ?? null;
    if (typeof htmx !== 'undefined') htmx.process?.(holder);
  }

  clear(): void {
    this.page = undefined;
    this.holder.replaceChildren();
    // A history cache may have left a copy.
    for (const each of this.#dialog.querySelectorAll(':scope>[data-wx-loaded]')) each.remove();
    if (this.#title) this.setTitle('');
  }

  setTitle(title: string): void {
    if ((this.#dialog.caption || this.#title) === this.#title) this.#dialog.caption = title;
    this.#title = title;
  }

  #fileInputs(): HTMLInputElement[] {
    return [...this.holder.querySelectorAll<HTMLInputElement>('input[type=file]')];
  }
}
