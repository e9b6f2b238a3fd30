import { css, html, type CSSResultGroup } from 'lit';
import { ask, type AskOptions } from '../ask/ask.js';
import { LINE, RADIUS, TINT } from '../core/index.js';
import { badArgument, outOfRange } from '../dom/errors.js';
import { focusedElement } from '../dom/focus.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

export interface RearrangeOptions<Item> extends StockOptions {
  items?: readonly Item[];
  /** The text for an item. By default `String`. */
  format?: (item: Item) => string;
  /** As in wx: each item's index, or `~index` if it is unticked. By default all, ticked, in order. */
  order?: number[];
}

const indexOf = (entry: number): number => (entry < 0 ? ~entry : entry);

const styles = css`
  [part='list'] {
    max-height: 50vh;
    margin: 0;
    padding: 4px;
    overflow: auto;
    border: 1px solid ${LINE};
    border-radius: calc(${RADIUS} * 0.6);
    list-style: none;
  }

  [part='option'] {
    display: flex;
    border-radius: calc(${RADIUS} * 0.4);
    -webkit-user-select: none;
    user-select: none;
  }

  [part='option'][aria-current='true'] {
    background: ${TINT};
  }

  [part='option'] label {
    flex: 1;
    padding: 5px 8px;
    overflow-wrap: anywhere;
  }

  .grip {
    display: grid;
    place-content: center;
    width: 36px;
    cursor: grab;
    touch-action: none;
  }

  .grip svg {
    width: 16px;
  }

  .moves.row {
    justify-content: start;
    padding: 0;
  }
`;

/** Lets the user reorder and tick items. The result is `order`. */
export class RearrangeDialog<Item = string> extends StockDialog {
  static override tag = 'wx-rearrange-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  override readonly kind: string = 'rearrange';
  readonly items: readonly Item[];
  readonly #texts: string[];
  #rows: number[] = [];
  #current = 0;
  #said = '';

  constructor(options: RearrangeOptions<Item> = {}) {
    super(options, 'choose');
    const { items = [], format = String } = options;
    if (!Array.isArray(items)) throw badArgument('items', items, 'an array');
    this.items = items;
    this.#texts = items.map((item) => format(item));
    this.data = { order: this.#checked(options.order ?? [...items.keys()]) };
    this.bindField('order', {
      get: () => this.#rows,
      set: (order) => this.#show(this.#checked(order), 0),
    });
  }

  /** Each item's index in the new order, or `~index` if it is unticked. */
  get order(): number[] {
    return this.#checked(this.data.order);
  }

  set order(order: number[]) {
    this.data.order = this.#checked(order);
  }

  /** The ticked items, in the new order. */
  get selectedItems(): Item[] {
    return this.order.filter((entry) => entry >= 0).map((index) => this.items[index]);
  }

  protected override renderContent(): unknown {
    const move = (label: string, step: number): unknown =>
      html`<button
        type="button"
        part="button"
        aria-disabled=${this.#rows[this.#current + step] === undefined}
        @click=${() => this.#moveTo(this.#current + step)}
      >
        ${this.label(label)}
      </button>`;
    return html`<div class="stack">
      ${this.renderMessage()}
      <ul
        part="list"
        aria-label=${this.prompt}
        @keydown=${this.#onKey}
        @pointermove=${this.#onDrag}
      >
        ${this.#rows.map((entry, row) => this.#renderRow(entry, row))}
      </ul>
      <div class="moves row">${move('up', -1)}${move('down', 1)}</div>
      <div class="unseen" role="status">${this.#said}</div>
    </div>`;
  }

  #renderRow(entry: number, row: number): unknown {
    const grab = (event: PointerEvent): void => {
      event.preventDefault();
      this.#boxAt(row).focus();
      this.renderRoot.querySelector('ul')!.setPointerCapture(event.pointerId);
    };
    return html`<li part="option" aria-current=${row === this.#current}>
      <label class="tick"
        ><input
          type="checkbox"
          tabindex=${row === this.#current ? 0 : -1}
          aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
          .checked=${entry >= 0}
          @focus=${() => this.#show(this.#rows, row)}
          @change=${() => this.#show(this.#rows.with(row, ~entry), row)}
        />${this.#texts[indexOf(entry)]}</label
      >
      <span class="grip" @pointerdown=${grab}
        ><svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d="M3 6h10M3 10h10" /></svg
      ></span>
    </li>`;
  }

  #checked(order: number[]): number[] {
    const indexes = new Set(
      Array.isArray(order) ? order.map(indexOf).filter((index) => index in this.items) : [],
    );
    if (indexes.size === this.items.length && order?.length === indexes.size) return order;
    throw outOfRange(
      'order',
      order,
      `each index from 0 to ${this.items.length - 1} once, as ~index if it is unticked`,
    );
  }

  #boxAt(row: number): HTMLInputElement {
    return this.renderRoot.querySelectorAll('input')[row];
  }

  #show(rows: number[], current: number): void {
    this.#rows = rows;
    this.#current = current;
    this.requestUpdate();
    this.performUpdate();
  }

  #moveTo(row: number): void {
    const entry = this.#rows[this.#current];
    if (row === this.#current || this.#rows[row] === undefined) return;
    const hadFocus = focusedElement() === this.#boxAt(this.#current);
    this.#said = `${this.#texts[indexOf(entry)]} ${row + 1}/${this.#rows.length}`;
    this.#show(this.#rows.toSpliced(this.#current, 1).toSpliced(row, 0, entry), row);
    if (hadFocus) this.#boxAt(row).focus();
    else this.#boxAt(row).scrollIntoView({ block: 'nearest' });
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    if (event.altKey || event.ctrlKey) this.#moveTo(this.#current + step);
    else this.#boxAt(this.#current + step)?.focus();
  }

  #onDrag({ currentTarget, pointerId, clientY }: PointerEvent): void {
    const list = currentTarget as HTMLElement;
    if (!list.hasPointerCapture(pointerId)) return;
    const row = [...list.children].findLastIndex(
      (each) => each.getBoundingClientRect().top <= clientY,
    );
    this.#moveTo(Math.max(0, row));
  }
}

/** Resolves with the ticked items in their new order, or `null` on cancel. */
export const rearrange = async <Item>(
  message: string,
  items: readonly Item[],
  options: AskOptions<RearrangeOptions<Item>> = {},
): Promise<Item[] | null> =>
  ask(
    new RearrangeDialog({ ...options, message, items }),
    options,
    ({ selectedItems }) => selectedItems,
  );
