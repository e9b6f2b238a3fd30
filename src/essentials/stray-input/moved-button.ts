import { windowOf } from '../../core/index.js';
import { listen } from '../../dom/listen.js';
import { matches, pathOf } from '../../dom/tree.js';

/**
 * Pressing a button blurs a field, whose message can push the button from under the pointer.
 * A release where the button was is still a click on it.
 */
export function followMovedButton(frame: Element, run: AbortSignal): void {
  let pressed: { button: HTMLElement; box: DOMRect } | undefined;
  function mousedown(event: MouseEvent): void {
    const button = pathOf(event).find((each) => matches(each, 'button,[data-wx-id],[type=submit]'));
    pressed =
      button && !event.button && windowOf(event) === frame
        ? { button, box: button.getBoundingClientRect() }
        : undefined;
  }
  function mouseup(event: MouseEvent): void {
    if (!pressed) return;
    const { button, box } = pressed;
    const { clientX: x, clientY: y } = event;
    const isWhereItWas = x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    const hasMoved = button.getBoundingClientRect().top !== box.top;
    pressed = undefined;
    if (isWhereItWas && hasMoved && button.isConnected && !pathOf(event).includes(button))
      button.click?.();
  }
  listen(window, run, { mousedown, mouseup }, true);
}
