import { areOnOneLine, childrenOf } from '../../dom/tree.js';

/**
 * The layouts to try, in order: the usual row, a row whose buttons are no wider than their labels,
 * and a column.
 */
const LAYOUTS = ['', 'tight', 'stacked'];

function wraps(row: Element): boolean {
  const buttons = childrenOf(row).flatMap((each) =>
    each.localName === 'slot' ? childrenOf(each) : each,
  );
  return !areOnOneLine(buttons);
}

/** Gives a row the first layout in which no button drops to a line of its own. CSS cannot tell that a row wraps. */
export function fitRow(row: HTMLElement): void {
  for (const layout of LAYOUTS) {
    if ((row.dataset.layout ?? '') !== layout) row.dataset.layout = layout;
    if (!wraps(row)) return;
  }
}
