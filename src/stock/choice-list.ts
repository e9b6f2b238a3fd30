import { html, LitElement, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { steadyTime } from '../dom/timers.js';
import { inputStyles } from './input-styles.js';
import { choiceListStyles } from './choice-list-styles.js';
import { PAGE, ROW_HEIGHT, rowStyles, rowsToDraw } from './rows.js';

/** Lists longer than this get a filter. */
const SHORT_LIST = 12;
const TYPE_AHEAD_MS = 800;

/** Case and accents do not count in a search. */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The list of the choice dialogs. It draws only the rows near the visible ones. */
export class ChoiceList extends LitElement {
  static formAssociated = true;
  static override styles: CSSResultGroup = [inputStyles, rowStyles, choiceListStyles];
  static override properties: PropertyDeclarations = { texts: {}, choices: {} };

  choices: string[] = [];
  texts = { name: '', filter: '', noMatches: '' };
  multiple = false;
  #selected = new Set<number>();
  #folded?: string[];
  /** The indexes that pass the filter, if one is typed. */
  #matches?: number[];
  /** The row that the keyboard is on. */
  #row = 0;
  #typed = { text: '', at: 0 };

  /** An index, or with `multiple` the indexes in order. */
  get value(): number | number[] {
    const indexes = [...this.#selected].sort((a, b) => a - b);
    return this.multiple ? indexes : (indexes[0] ?? -1);
  }

  set value(value: number | number[] | null) {
    const indexes = [value ?? []].flat();
    const filter = this.shadowRoot?.querySelector('input');
    if (filter) filter.value = '';
    this.#matches = undefined;
    this.#selected = new Set(indexes);
    this.#row = Math.max(0, Math.min(indexes[0] ?? 0, this.choices.length - 1));
    this.#draw();
  }

  get #rowCount(): number {
    return (this.#matches ?? this.choices).length;
  }

  get #listbox(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[role=listbox]');
  }

  /** Scrolls to the current row. */
  reveal(): void {
    const listbox = this.#listbox!;
    const top = this.#row * ROW_HEIGHT;
    listbox.scrollTop = Math.min(
      top,
      Math.max(listbox.scrollTop, top + ROW_HEIGHT - listbox.clientHeight),
    );
    this.#draw();
  }

  protected override render(): unknown {
    const { name, filter, noMatches } = this.texts;
    const count = this.#rowCount;
    const rows = rowsToDraw(count, this.#row, this.#listbox?.scrollTop);
    const current = count ? `row-${this.#row}` : nothing;
    const height = Math.min(this.choices.length, PAGE + 0.5) * ROW_HEIGHT;

    return html`${
        this.choices.length > SHORT_LIST
          ? html`<input
              part="input"
              type="search"
              placeholder=${filter}
              aria-label=${filter}
              aria-controls="list"
              aria-activedescendant=${current}
              @input=${this.#onFilter}
              @keydown=${this.#onKey}
            />`
          : nothing
      }
      <div
        id="list"
        part="list"
        role="listbox"
        tabindex="0"
        aria-label=${name}
        aria-multiselectable=${this.multiple}
        aria-activedescendant=${current}
        .style=${`height:${height}px;--_rows:${count}`}
        @scroll=${() => this.requestUpdate()}
        @keydown=${this.#onKey}
      >
        ${rows.map((row) => this.#renderRow(row))}
      </div>
      <div role="status">${count ? nothing : noMatches}</div>`;
  }

  #renderRow(row: number): unknown {
    const index = this.#indexAt(row);
    return html`<div
      id="row-${row}"
      part="option"
      role="option"
      class=${row === this.#row ? 'current' : ''}
      aria-selected=${this.#selected.has(index)}
      aria-posinset=${row + 1}
      aria-setsize=${this.#rowCount}
      .style=${`top:${row * ROW_HEIGHT}px`}
      @click=${() => this.#goTo(row, true)}
      @dblclick=${() => this.dispatchEvent(new Event('choose'))}
    >
      <bdi>${this.choices[index]}</bdi>
    </div>`;
  }

  #indexAt(row: number): number {
    return this.#matches?.[row] ?? row;
  }

  #foldedChoices(): string[] {
    this.#folded ??= this.choices.map(fold);
    return this.#folded;
  }

  /**
   * Draws the list at once, because the dialog moves focus into it in the same task that fills it.
   */
  #draw(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  #goTo(row: number, toggle = false): void {
    this.#row = Math.max(0, Math.min(row, this.#rowCount - 1));
    const here = this.#rowCount ? [this.#indexAt(this.#row)] : [];
    if (!this.multiple) this.#selected = new Set(here);
    else if (toggle)
      for (const index of here) if (!this.#selected.delete(index)) this.#selected.add(index);
    this.#draw();
    this.reveal();
    this.dispatchEvent(new Event('input', { bubbles: true }));
  }

  #onFilter({ target }: Event): void {
    const typed = fold((target as HTMLInputElement).value).trim();
    const words = typed.split(/\s+/);
    const folded = this.#foldedChoices();
    // A filter chooses the item that it spells out, or else its first match.
    const best = typed ? folded.indexOf(typed) : this.#indexAt(this.#row);
    this.#matches = folded.flatMap((choice, index) =>
      words.every((word) => choice.includes(word)) ? index : [],
    );
    this.#goTo(this.#matches.indexOf(best));
  }

  #onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, timeStamp } = event;
    const inList = event.target === this.#listbox;
    const now = steadyTime(timeStamp);
    const typing = now - this.#typed.at < TYPE_AHEAD_MS ? this.#typed.text : '';
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE,
      PageUp: -PAGE,
      ...(inList && { Home: -Infinity, End: Infinity }),
    }[key];

    if (event.isComposing) return;
    if (step) {
      this.#goTo(this.#row + step);
      this.#typed.text = '';
    } else if (!inList || altKey) {
      return;
    } else if (ctrlKey || metaKey) {
      if (key !== 'a' || !this.multiple) return;
      for (let row = 0; row < this.#rowCount; row++) this.#selected.add(this.#indexAt(row));
      this.#goTo(this.#row);
    } else if (key === ' ' && (this.multiple || !typing)) {
      this.#goTo(this.#row, true);
      this.#typed.text = '';
    } else if (key.length === 1) {
      this.#typed = { text: typing + fold(key), at: now };
      this.#typeAhead(this.#typed.text);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** One letter, also when repeated, steps through the rows that start with it. */
  #typeAhead(typed: string): void {
    const steps = new Set(typed).size === 1;
    const prefix = steps ? typed[0] : typed;
    const folded = this.#foldedChoices();
    for (let offset = 0; offset < this.#rowCount; offset++) {
      const row = (this.#row + offset + Number(steps)) % this.#rowCount;
      if (folded[this.#indexAt(row)].startsWith(prefix)) return this.#goTo(row);
    }
  }
}
