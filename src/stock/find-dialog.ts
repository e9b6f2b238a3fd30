import { css, html, nothing, type CSSResultGroup } from 'lit';
import {
  ID_FIND,
  ID_OK,
  ID_REPLACE,
  ID_REPLACE_ALL,
  WxDialogEvent,
  type Outcome,
} from '../core/index.js';
import { inOrder } from '../dom/maybe-async.js';
import { platformOrder } from '../dom/platform.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** What the user has asked to find. */
export interface Search {
  /** The text to look for. */
  find: string;
  /** The text to put in its place. */
  replace: string;
  /** Whether upper and lower case must match. */
  matchCase: boolean;
  /** Whether only whole words count. */
  wholeWord: boolean;
  /** Whether to search towards the end of the document. */
  down: boolean;
}

/** The options of `FindReplaceDialog`. Those of `Search` are what its fields start with. */
export interface FindOptions extends StockOptions, Partial<Search> {
  /** Leaves out the field and the buttons for replacing. */
  findOnly?: boolean;
  /** Disables the choice of direction, as `wxFR_NOUPDOWN` does in wxWidgets. */
  noUpDown?: boolean;
  /** Disables "Match case". */
  noMatchCase?: boolean;
  /** Disables "Whole words only". */
  noWholeWord?: boolean;
}

/** Fires when the user presses Find, Replace or Replace all. Your listener does the searching. */
export class WxFindEvent extends WxDialogEvent implements Search {
  /** The text to look for. */
  declare readonly find: string;
  /** The text to put in its place. */
  declare readonly replace: string;
  /** Whether upper and lower case must match. */
  declare readonly matchCase: boolean;
  /** Whether only whole words count. */
  declare readonly wholeWord: boolean;
  /** Whether to search towards the end of the document. */
  declare readonly down: boolean;

  constructor(
    type: string,
    search: Search,
    /**
     * Whether Find was pressed for the same text as the last time. In wxWidgets, this is
     * `FIND_NEXT`.
     */
    readonly again: boolean = false,
  ) {
    super(type);
    Object.assign(this, search);
  }
}

const ACTIONS = [
  { id: ID_REPLACE_ALL, label: 'replaceAll', type: 'wx-replace-all' },
  { id: ID_REPLACE, label: 'replace', type: 'wx-replace' },
  { id: ID_FIND, label: 'find', type: 'wx-find' },
];

const styles = css`
  .field {
    display: grid;
    gap: 4px;
  }

  .tick:has(:disabled) {
    opacity: 0.5;
  }

  .options {
    display: grid;
    grid-auto-flow: column;
    grid-template-rows: auto auto;
    gap: 6px 24px;
  }
`;

/** A modeless window that fires `wx-find`, `wx-replace` and `wx-replace-all`. Show it with `show()`. */
export class FindReplaceDialog extends StockDialog {
  static override tag = 'wx-find-replace-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  override readonly kind: string = 'find';
  readonly #findOnly: boolean;
  readonly #isFixed: Record<string, boolean | undefined>;
  #lastFound?: string;

  constructor(options: FindOptions = {}) {
    super(options, 'find');
    const { find = '', replace = '', matchCase = false, wholeWord = false, down = true } = options;
    this.data = { find, replace, matchCase, wholeWord, down };
    this.#findOnly = !!options.findOnly;
    this.#isFixed = {
      down: options.noUpDown,
      matchCase: options.noMatchCase,
      wholeWord: options.noWholeWord,
    };
    this.buttons = 'close';
    // Close must not validate.
    this.affirmativeId = ID_OK;
    this.addEventListener('wx-show', () => this.renderRoot.querySelector('input')!.select());
  }

  override onButton(id: number): Outcome {
    const action = ACTIONS.find((each) => each.id === id);
    const fire = (): boolean => {
      const search = this.data as Search;
      const again = id === ID_FIND && search.find === this.#lastFound;
      if (id === ID_FIND) this.#lastFound = search.find;
      return this.dispatchEvent(new WxFindEvent(action!.type, search, again));
    };
    return action && inOrder([() => this.validate(), () => this.transferDataFromWindow(), fire]);
  }

  protected override renderContent(): unknown {
    const field = (name: string, label: string): unknown =>
      html`<label class="field"
        >${this.label(label)}<input
          part="input"
          name=${name}
          autocomplete="off"
          ?required=${name === 'find'}
      /></label>`;
    const tick = (type: string, name: string, label = name, value = 'on'): unknown =>
      html`<label class="tick"
        ><input
          type=${type}
          name=${name}
          value=${value}
          ?disabled=${this.#isFixed[name]}
        />${this.label(label)}</label
      >`;
    return html`<div class="stack">
      ${this.renderMessage()}${field('find', 'find')}${this.#findOnly ? nothing : field('replace', 'replaceWith')}
      <div class="options">
        ${tick('checkbox', 'matchCase')}${tick('checkbox', 'wholeWord')}${tick('radio', 'down', 'up', 'false')}${tick('radio', 'down', 'down', 'true')}
      </div>
    </div>`;
  }

  protected override renderButtons(standard: unknown): unknown {
    const own = ACTIONS.slice(this.#findOnly ? -1 : 0).map(
      ({ id, label }) =>
        html`<button
          type="button"
          part="button ${id === ID_FIND ? 'default-button primary-button' : ''}"
          data-wx-id=${id}
          ?data-wx-default=${id === ID_FIND}
        >
          ${this.label(label)}
        </button>`,
    );
    return (this.buttonOrder ?? platformOrder()) === 'windows'
      ? [own.reverse(), standard]
      : [standard, own];
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-find': WxFindEvent;
    'wx-replace': WxFindEvent;
    'wx-replace-all': WxFindEvent;
  }
}
