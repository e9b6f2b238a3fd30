import { focusedElement, focusFirst } from '../../dom/focus.js';
import { orElse } from '../../dom/maybe-async.js';
import { overrideAttribute, overrideMember, overrideStyle, undoAll } from '../../dom/override.js';
import { hidePopover } from '../../dom/popover.js';
import { matches, positionOf } from '../../dom/tree.js';
import { screenSize } from '../../dom/viewport.js';
import { adoptResetSheet, LIFTED } from './reset-sheet.js';

/** Moves a guest to the top of the top layer, if it is in that layer. Returns whether it is. */
export function raiseGuest(guest: HTMLElement): boolean {
  if (guest.hasAttribute(LIFTED) || matches(guest, ':popover-open')) {
    const focused = focusedElement();
    // A guest that has left the document throws, and in some engines so does an open `<dialog>`.
    orElse(() => {
      hidePopover(guest);
      guest.showPopover();
    });
    // Showing a `<dialog>` as a popover moves focus into it.
    if (guest.localName === 'dialog') focusFirst([focused]);
  }
  return matches(guest, ':popover-open');
}

/** How far an absolute element's containing block is from the one that it has in the top layer, from the top clockwise. */
function insetsOf(offsetParent: Element): number[] {
  const { clientLeft, clientTop, clientWidth, clientHeight } = offsetParent;
  const { x, y } = offsetParent.getBoundingClientRect();
  const [left, top] = [x + clientLeft + scrollX, y + clientTop + scrollY];
  const { width, height } = screenSize();
  return [top, width - left - clientWidth, height - top - clientHeight, left];
}

/** Adds to an element's margins, as a transform would move its fixed children too. Returns the undo. */
function shift(guest: HTMLElement, lengths: number[]): () => void {
  const style = getComputedStyle(guest);
  const margins = ['top', 'right', 'bottom', 'left'].map((side, index) => [
    `margin-${side}`,
    `${parseFloat(style.getPropertyValue(`margin-${side}`)) + lengths[index]}px`,
  ]);
  return undoAll(margins.map(([name, length]) => overrideStyle(guest, name, length)));
}

/** Lets a guest's library go on placing it as before. Floating UI and Popper would correct for the top layer again. */
function keepContainingBlock(guest: HTMLElement, offsetParent: Element): (() => void)[] {
  const asBefore = (selector: string): boolean =>
    selector !== ':popover-open' && matches(guest, selector);
  return [
    shift(guest, insetsOf(offsetParent)),
    overrideMember(guest, 'offsetParent', offsetParent),
    overrideMember(guest, 'matches', asBefore),
  ];
}

/**
 * Draws a guest in the top layer, at the same place. Its node is not moved, because its framework
 * would miss it. Returns the undo.
 */
export function liftGuest(guest: HTMLElement): () => void {
  if (guest.hasAttribute('popover')) {
    raiseGuest(guest);
    return () => {};
  }
  const { offsetParent } = guest;
  const before = guest.getBoundingClientRect();
  const isContained =
    offsetParent && positionOf(offsetParent) !== 'static' && positionOf(guest) === 'absolute';
  adoptResetSheet(guest);
  const undos = [
    ...(isContained ? keepContainingBlock(guest, offsetParent) : []),
    overrideAttribute(guest, LIFTED, ''),
    overrideAttribute(guest, 'popover', 'manual'),
  ];
  // WebKit keeps the old margins unless the box is laid out as hidden once.
  if (isContained) guest.getClientRects();
  raiseGuest(guest);
  // The guest may have shifted, if it had no offsets of its own or had a transformed ancestor.
  const { left, top } = guest.getBoundingClientRect();
  const [x, y] = [before.left - left, before.top - top];
  if (!isContained && (x || y)) undos.push(shift(guest, [y, -x, -y, x]));
  return undoAll(undos);
}

/** Where a guest's own library would put focus, likeliest first. */
const STARTS = ['[autofocus]', '[role^=menuitem][tabindex="0"]', '[tabindex="-1"]', '*'];

export const focusGuest = (guest: Element): boolean =>
  focusFirst([...STARTS.flatMap((selector) => [...guest.querySelectorAll(selector)]), guest]);
