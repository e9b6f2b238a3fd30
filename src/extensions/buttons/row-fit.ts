import { childrenOf } from '../../dom/tree.js';

/**
 * The layouts to try, in order: the usual row, a row whose buttons are no wider than their labels,
 * and a column.
 */
const LAYOUTS = ['', 'tight', 'stacked'];

function wraps(row: Element): boolean {
  const boxes = childrenOf(row)
    .flatMap((each) => (each.localName === 'slot' ? childrenOf(each) : each))
    .map((each) => each.getBoundingClientRect())
    .filter(({ height }) => height);
  return boxes.some(({ top }) => top >= boxes[0].bottom);
}

/** Gives a row the first layout in which no button drops to a line of its own. CSS cannot tell that a row wraps. */
export function fitRow(row: HTMLElement): void {
  for (const layout of LAYOUTS) {
    if ((row.dataset.layout ?? '') !== layout) row.dataset.layout = layout;
    if (!wraps(row)) return;
  }
}
