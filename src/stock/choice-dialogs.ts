import { html, type PropertyValues } from 'lit';
import { ask, type AskOptions } from './ask.js';
import { ensureDefined } from '../dom/define.js';
import { badArgument, outOfRange } from '../dom/errors.js';
import { ChoiceList } from './choice-list.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** The options that both choice dialogs have. */
export interface ChoiceOptions<Item> extends StockOptions {
  /** The items to choose from. */
  choices?: readonly Item[];
  /** Returns the text to show for an item. The default is `String`. */
  format?: (item: Item) => string;
}

/** The options of `SingleChoiceDialog` and `getSingleChoice`. */
export interface SingleChoiceOptions<Item> extends ChoiceOptions<Item> {
  /** The index of the item that is selected at first. The default is 0. */
  selection?: number;
}

/** The options of `MultiChoiceDialog` and `getSelectedChoices`. */
export interface MultiChoiceOptions<Item> extends ChoiceOptions<Item> {
  /** The indexes of the items that are selected at first. */
  selections?: number[];
}

abstract class ChoiceDialog<Item> extends StockDialog {
  /** The items to choose from. */
  readonly choices: readonly Item[];
  readonly #list: ChoiceList;

  constructor(options: ChoiceOptions<Item>, field: string, initial: number | number[]) {
    super(options, 'choose');
    const { choices = [], format = String } = options;
    if (!Array.isArray(choices)) throw badArgument('choices', choices, 'an array');
    this.choices = choices;
    this.data = { [field]: initial };
    this.style.setProperty('--wx-dialog-width', '25.6em');

    ensureDefined(ChoiceList, `${this.localName}-list`);
    const list = new ChoiceList();
    this.#list = list;
    list.choices = choices.map((item) => format(item));
    list.multiple = Array.isArray(initial);
    list.setAttribute('name', field);
    list.setAttribute('exportparts', 'input, list, option');
    list.addEventListener('choose', () => {
      if (!list.multiple) this.doOK();
    });
    this.addEventListener('wx-show', () => list.reveal());

    const exist = (indexes: number | number[]): boolean =>
      [indexes].flat().every((index) => index in choices);
    this.setValidator(field, (indexes) => exist(indexes) || this.label('noMatches'));
    if (choices.length && !exist(initial)) {
      throw outOfRange(field, initial, `0 to ${choices.length - 1}`);
    }
  }

  /**
   * Returns the items at these indexes. It checks the indexes, because a hook can put anything in
   * `data`.
   */
  protected itemsAt(indexes: number[]): Item[] {
    const bad = indexes.find((index) => !(index in this.choices));
    if (bad === undefined) return indexes.map((index) => this.choices[index]);
    throw outOfRange('selection', bad, `0 to ${this.choices.length - 1}`);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#list.texts = {
      name: this.prompt,
      filter: this.label('filter'),
      noMatches: this.label('noMatches'),
    };
  }

  protected override renderContent(): unknown {
    return html`<div class="stack">${this.renderMessage()}${this.#list}</div>`;
  }
}

/** Asks the user to choose one item from a list. Read the item's index from `selection`. */
export class SingleChoiceDialog<Item = string> extends ChoiceDialog<Item> {
  static override tag = 'wx-single-choice-dialog';
  override readonly kind: string = 'single-choice';

  constructor(options: SingleChoiceOptions<Item> = {}) {
    super(options, 'selection', options?.selection ?? 0);
  }

  /** The index of the chosen item. */
  get selection(): number {
    return this.data.selection;
  }

  set selection(index: number) {
    this.data.selection = index;
  }

  /** The chosen item. */
  get selectedItem(): Item {
    return this.itemsAt([this.selection])[0];
  }
}

/**
 * Asks the user to choose any number of items from a list. Read their indexes from `selections`.
 */
export class MultiChoiceDialog<Item = string> extends ChoiceDialog<Item> {
  static override tag = 'wx-multi-choice-dialog';
  override readonly kind: string = 'multi-choice';

  constructor(options: MultiChoiceOptions<Item> = {}) {
    super(options, 'selections', options?.selections ?? []);
  }

  /** The indexes of the chosen items. */
  get selections(): number[] {
    return this.data.selections;
  }

  set selections(indexes: number[]) {
    this.data.selections = indexes;
  }

  /** The chosen items. */
  get selectedItems(): Item[] {
    return this.itemsAt(this.selections);
  }
}

/** Asks the user to choose one item. Resolves with the item, or with `null` if the user cancels. */
export const getSingleChoice = async <Item>(
  message: string,
  choices: readonly Item[],
  options: AskOptions<SingleChoiceOptions<Item>> = {},
): Promise<Item | null> =>
  ask(
    new SingleChoiceDialog({ ...options, message, choices }),
    options,
    (dialog) => dialog.selectedItem,
  );

/**
 * Asks the user to choose any number of items. Resolves with the items, or with `null` if the user
 * cancels.
 */
export const getSelectedChoices = async <Item>(
  message: string,
  choices: readonly Item[],
  options: AskOptions<MultiChoiceOptions<Item>> = {},
): Promise<Item[] | null> =>
  ask(
    new MultiChoiceDialog({ ...options, message, choices }),
    options,
    (dialog) => dialog.selectedItems,
  );
