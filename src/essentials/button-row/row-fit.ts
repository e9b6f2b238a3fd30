import { areOnOneLine, laidOutChildrenOf } from '../../dom/tree.js';

/**
 * The layouts to try, in order: the usual row, a row whose buttons are no wider than their labels,
 * and a column.
 */
const LAYOUTS = ['', 'tight', 'stacked'];

/** What each row looked like when it was last fitted. */
const fitted = new WeakMap<Element, string>();

const lookOf = (row: HTMLElement): string =>
  [
    innerWidth,
    row.offsetWidth,
    row.offsetHeight,
    laidOutChildrenOf(row).map((each) => each.textContent),
  ].join();

/**
 * Gives a row the first layout in which no button drops to a line of its own, which CSS cannot tell.
 * Each try lays the page out, so a row that has not changed is left alone.
 */
export function fitRow(row: HTMLElement): void {
  if (fitted.get(row) === lookOf(row)) return;
  for (const layout of LAYOUTS) {
    if ((row.dataset.layout ?? '') !== layout) row.dataset.layout = layout;
    if (areOnOneLine(laidOutChildrenOf(row))) break;
  }
  fitted.set(row, lookOf(row));
}
