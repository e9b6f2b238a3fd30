import { css, html, type CSSResultGroup } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ask, type AskOptions } from './ask.js';
import { TINT } from '../core/index.js';
import { badArgument, outOfRange } from '../dom/errors.js';
import { focusedElement } from '../dom/focus.js';
import { ROW_HEIGHT, rowStyles, rowsToDraw } from './rows.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';
import { clamp } from '../dom/geometry.js';
import { zoomOf } from '../dom/viewport.js';
import { closest } from '../dom/tree.js';

/** The options of `RearrangeDialog` and `rearrange`. */
export interface RearrangeOptions<Item> extends StockOptions {
  /** The items to put in order. */
  items?: readonly Item[];
  /** Returns the text to show for an item. The default is `String`. */
  format?: (item: Item) => string;
  /**
   * The order at first, written as in wxWidgets. It has each item's index, or `~index` for an item
   * that is not ticked. By default, all items are ticked and in order.
   */
  order?: number[];
}

const indexOf = (entry: number): number => (entry < 0 ? ~entry : entry);

const styles = css`
  [part='option'][aria-current='true'] {
    background: ${TINT};
  }

  [part='option'] label {
    align-self: stretch;
    padding: 0 10px;
  }

  .grip {
    display: grid;
    place-content: center;
    flex: 0 0 36px;
    margin-inline-start: auto;
    height: 100%;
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

/** Lets the user reorder and tick items. Read the answer from `order`. */
export class RearrangeDialog<Item = string> extends StockDialog {
  static override tag = 'wx-rearrange-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, rowStyles, styles];

  override readonly kind: string = 'rearrange';
  /** The items, in the order in which they were given. */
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
    const rows = rowsToDraw(this.#rows.length, this.#current, this.#list?.scrollTop);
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
        .style=${`--_rows:${this.#rows.length}`}
        @scroll=${() => this.requestUpdate()}
        @keydown=${this.#onKey}
        @pointermove=${this.#onDrag}
      >
        ${repeat(
          rows,
          (row) => row,
          (row) => this.#renderRow(this.#rows[row], row),
        )}
      </ul>
      <div class="moves row">${move('up', -1)}${move('down', 1)}</div>
      <div class="unseen" role="status">${this.#said}</div>
    </div>`;
  }

  #renderRow(entry: number, row: number): unknown {
    const grab = (event: PointerEvent): void => {
      event.preventDefault();
      this.#select(row);
      this.#list!.setPointerCapture(event.pointerId);
    };
    const text = this.#texts[indexOf(entry)];
    return html`<li
      part="option"
      aria-current=${row === this.#current}
      aria-posinset=${row + 1}
      aria-setsize=${this.#rows.length}
      .style=${`top:${row * ROW_HEIGHT}px`}
      @click=${() => this.#select(row)}
    >
      <label class="tick"
        ><input
          type="checkbox"
          aria-label=${text}
          tabindex=${row === this.#current ? 0 : -1}
          aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
          .checked=${entry >= 0}
          @focus=${() => this.#show(this.#rows, row)}
          @change=${() => this.#show(this.#rows.with(row, ~entry), row)} /></label
      ><bdi title=${text} aria-hidden="true">${text}</bdi>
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

  get #list(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector('ul');
  }

  get #currentBox(): HTMLInputElement {
    return this.#list!.querySelector('[aria-current=true] input')!;
  }

  #select(row: number, takesFocus = true): void {
    if (this.#rows[row] === undefined) return;
    this.#show(this.#rows, row);
    if (takesFocus) this.#currentBox.focus({ preventScroll: true });
    closest(this.#currentBox, 'li')!.scrollIntoView({ block: 'nearest' });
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
    const hadFocus = focusedElement() === this.#currentBox;
    this.#said = `${this.#texts[indexOf(entry)]} ${row + 1}/${this.#rows.length}`;
    this.#rows = this.#rows.toSpliced(this.#current, 1).toSpliced(row, 0, entry);
    this.#select(row, hadFocus);
  }

  #onKey(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(this.#list!.clientHeight / ROW_HEIGHT) - 1);
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key as keyof typeof steps];
    if (!step) return;
    event.preventDefault();
    const row = clamp(this.#current + step, 0, this.#rows.length - 1);
    // Ctrl with Home or End is the usual way to the ends of a list, so it moves no row.
    if (event.altKey || (event.ctrlKey && event.key.startsWith('Arrow'))) this.#moveTo(row);
    else this.#select(row);
  }

  #onDrag({ currentTarget, pointerId, clientY }: PointerEvent): void {
    const list = currentTarget as HTMLElement;
    if (!list.hasPointerCapture(pointerId)) return;
    const offset = (clientY - list.getBoundingClientRect().top) / zoomOf(list) + list.scrollTop;
    this.#moveTo(clamp(Math.floor(offset / ROW_HEIGHT), 0, this.#rows.length - 1));
  }
}

/**
 * Lets the user reorder and tick items. Resolves with the ticked items in their new order, or with
 * `null` if the user cancels.
 */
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
