// A desktop's dialog may be taller or wider than the screen. Its content then scrolls, but OK and Cancel must not.

import { ancestry, childrenOf, matches } from '../dom/tree.js';

const MAIN_BUTTON = ['OK', 'CANCEL', 'YES', 'SAVE', 'CLOSE']
  .map((name) => `button[name=wxID_${name}]`)
  .join();
const FIELD = 'input:not([type=checkbox]),select,textarea,fieldset,.xrc-list,.xrc-book,.xrc-text';
const TOP = ':scope>.xrc-filled>.xrc-item';
/** The room for a placed button whose file gives it no width, and the gap after each. */
const PLACED_BUTTON = { width: 96, gap: 6 };

/** Keeps the row with the main buttons at the bottom of the view. */
function pinRow(dialog: Element): void {
  const cells = [
    ...dialog.querySelectorAll(
      `${TOP}>:is(.xrc-column,.xrc-grid)>.xrc-item,${TOP}>.xrc-panel>.xrc-filled>.xrc-item>.xrc-column>.xrc-item`,
    ),
  ];
  const [row, ...others] = cells.filter((cell) => cell.querySelector(MAIN_BUTTON));
  // If there are several rows, a pinned one would cover the rest.
  if (!row || others.length || row === cells[0]) return;
  if (!row.querySelector('select,textarea,fieldset,.xrc-list,.xrc-book'))
    row.classList.add('xrc-pinned');
}

/** Keeps the largest box that holds the main buttons, and no field, between the sides of the view. */
function pinSideways(button: Element): void {
  const cells = ancestry(button).filter((each) => matches(each, '.xrc-item'));
  const cell = cells.findLast((each) => matches(each, '.xrc-pinned') || !each.querySelector(FIELD));
  // Buttons that each stuck by themselves would cover one another.
  const hasAll = [...cells.at(-1)!.querySelectorAll(MAIN_BUTTON)].every((each) =>
    cell?.contains(each),
  );
  if (hasAll) cell?.classList.add('xrc-main-buttons');
}

/** Buttons that are placed by `pos`, below all else, move left as far as the screen needs. */
function packPlaced(layout: Element): void {
  const cells = childrenOf(layout) as HTMLElement[];
  const isButton = (cell: Element): boolean => !!cell.querySelector(':scope>.xrc-button');
  const topOf = ({ style }: HTMLElement): number => parseFloat(style.marginTop);
  const leftOf = ({ style }: HTMLElement): number => parseFloat(style.marginLeft);
  const main = cells.find((cell) => isButton(cell) && cell.querySelector(MAIN_BUTTON));
  if (!main || cells.some((cell) => !isButton(cell) && topOf(cell) >= topOf(main))) return;

  const row = cells.filter((cell) => topOf(cell) === topOf(main));
  let taken = 0;
  for (const cell of row.sort((a, b) => leftOf(b) - leftOf(a))) {
    const { minWidth } = (cell.firstElementChild as HTMLElement).style;
    taken += (Number(/\d+/.exec(minWidth)) || PLACED_BUTTON.width) + PLACED_BUTTON.gap;
    cell.style.marginLeft = `clamp(0px, var(--_xrc-view-width) - ${taken}px, ${leftOf(cell)}px)`;
  }
}

export function keepMainButtonsInView(dialog: Element): void {
  pinRow(dialog);
  const button = dialog.querySelector(MAIN_BUTTON);
  if (button) pinSideways(button);
  const placed = dialog.querySelector(`:scope>.xrc-placed,${TOP}>.xrc-panel>.xrc-placed`);
  if (placed) packPlaced(placed);
}
