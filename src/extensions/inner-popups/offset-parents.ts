import { onAbort } from '../../dom/listen.js';
import { ancestry, isWithin, positionOf } from '../../dom/tree.js';

const PLACED_BY_SCRIPT = '[style*=absolute],[role=tooltip],[role=menu],[role=listbox]';

/**
 * Floating UI, Popper and their like place a popup against its `offsetParent`. That hides a frame in a
 * shadow root, so the popup would be off by the frame's position. For the run, the popup's `offsetParent` gives the frame.
 */
export function revealOffsetParents(dialog: Element, run: AbortSignal): void {
  for (const popup of dialog.querySelectorAll(PLACED_BY_SCRIPT)) {
    if (!(popup instanceof HTMLElement) || Object.hasOwn(popup, 'offsetParent')) continue;
    const get = (): Element | null | undefined => {
      const told: Element | null = Reflect.get(HTMLElement.prototype, 'offsetParent', popup);
      const isInContent = told !== dialog && isWithin(told, dialog);
      if (isInContent || positionOf(popup) !== 'absolute' || !popup.checkVisibility()) return told;
      return ancestry(popup).find((each) => each !== popup && positionOf(each) !== 'static');
    };
    Object.defineProperty(popup, 'offsetParent', { get, configurable: true });
    onAbort(run, () => Reflect.deleteProperty(popup, 'offsetParent'));
  }
}
