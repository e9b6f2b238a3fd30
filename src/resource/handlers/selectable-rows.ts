import { WxDialogEvent } from '../../core/index.js';
import { clamp } from '../../dom/geometry.js';
import { uniqueId } from '../../dom/unique-id.js';

/** Fires when the user double-clicks a row of a list control or a tree, or presses Enter on it. */
export class WxItemActivatedEvent extends WxDialogEvent {
  constructor(
    /** The row's index. */
    readonly index: number,
  ) {
    super('wx-item-activated', { bubbles: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-item-activated': WxItemActivatedEvent;
  }
}

const PAGE = 10;

/** Selection by pointer and keys among the rows of one focusable element, which fires `change`. */
export class SelectableRows {
  readonly #element: HTMLElement;
  readonly #multiple: boolean;
  #rows: HTMLElement[] = [];
  #selected = new Set<number>();
  #current = -1;
  /** Where a range that Shift extends begins. */
  #anchor = 0;

  constructor(element: HTMLElement, multiple: boolean) {
    this.#element = element;
    this.#multiple = multiple;
    element.tabIndex = 0;
    element.dataset.xrcFocusable = '';
    element.setAttribute('aria-multiselectable', String(multiple));
    const rowOf = ({ target }: Event): number =>
      this.#rows.findIndex((row) => row.contains(target as Node));
    element.addEventListener('click', (event) => {
      if (rowOf(event) >= 0) this.goTo(rowOf(event), event);
    });
    element.addEventListener('dblclick', (event) => {
      if (rowOf(event) >= 0) element.dispatchEvent(new WxItemActivatedEvent(rowOf(event)));
    });
    element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  get current(): number {
    return this.#current;
  }

  set rows(rows: HTMLElement[]) {
    this.#rows = rows;
    for (const row of rows) row.setAttribute('aria-selected', 'false');
    this.#selected.clear();
    this.selections = [];
  }

  get selections(): number[] {
    return [...this.#selected].sort((a, b) => a - b);
  }

  set selections(indexes: number[]) {
    this.#select(this.#multiple ? indexes : indexes.slice(0, 1), indexes[0] ?? -1);
    this.#anchor = Math.max(0, this.#current);
  }

  goTo(index: number, { shiftKey = false, ctrlKey = false, metaKey = false } = {}): void {
    const before = String(this.selections);
    let indexes = [index];
    if (this.#multiple && shiftKey) {
      const [from, to] = [this.#anchor, index].sort((a, b) => a - b);
      indexes = [...this.#rows.keys()]
        .slice(from, to + 1)
        .filter((each) => !this.#rows[each].hidden);
    } else {
      this.#anchor = index;
      if (this.#multiple && (ctrlKey || metaKey))
        indexes = this.#selected.has(index)
          ? this.selections.filter((each) => each !== index)
          : [...this.#selected, index];
    }
    this.#select(indexes, index);
    this.#rows[index].scrollIntoView({ block: 'nearest' });
    if (before !== String(this.selections))
      this.#element.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #select(indexes: number[], current: number): void {
    for (const index of this.#selected) this.#rows[index].setAttribute('aria-selected', 'false');
    for (const index of indexes) this.#rows[index].setAttribute('aria-selected', 'true');
    this.#selected = new Set(indexes);
    this.#current = current;
    if (current < 0) {
      this.#element.removeAttribute('aria-activedescendant');
      return;
    }
    this.#rows[current].id ||= uniqueId('xrc');
    this.#element.setAttribute('aria-activedescendant', this.#rows[current].id);
  }

  #onKey(event: KeyboardEvent): void {
    const shown = [...this.#rows.keys()].filter((index) => !this.#rows[index].hidden);
    const at = shown.indexOf(this.#current);
    const next = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + PAGE,
      PageUp: at - PAGE,
      Home: 0,
      End: Infinity,
      ' ': at,
    }[event.key];
    if (event.key === 'Enter' && at >= 0)
      this.#element.dispatchEvent(new WxItemActivatedEvent(this.#current));
    else if (next !== undefined && shown.length)
      this.goTo(shown[clamp(next, 0, shown.length - 1)], event);
    else return;
    event.preventDefault();
  }
}
