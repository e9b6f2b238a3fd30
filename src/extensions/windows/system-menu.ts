import type { Context } from '../../core/index.js';
import { focusedElement, focusFirst } from '../../dom/focus.js';
import type { Point } from '../../dom/geometry.js';
import { showPopoverAt } from '../../dom/popover.js';
import { closest, targetOf } from '../../dom/tree.js';
import { focus } from '../../essentials/focus/index.js';

/** Opens the system menu and moves through it. The template says what its items do. */
export class SystemMenu {
  isOpen = false;
  readonly #context: Context;
  #openedFromButton = false;

  constructor(context: Context) {
    this.#context = context;
  }

  get #button(): HTMLElement | null {
    return this.#context.frame.querySelector('[part=system-menu]');
  }

  get #items(): HTMLElement[] {
    return [...this.#context.frame.querySelectorAll<HTMLElement>('[role=menuitem]:enabled')];
  }

  /** Opens the menu at `point`, or under its button. Returns whether the dialog has a menu. */
  open(point?: Point): boolean {
    const button = this.#button;
    if (!button) return false;
    this.#openedFromButton = focusedElement() === button;
    this.isOpen = true;
    this.#context.render();
    const menu = this.#context.frame.querySelector<HTMLElement>('[role=menu]')!;
    showPopoverAt(menu, point ?? button);
    focusFirst([...this.#items, menu]);
    return true;
  }

  close(refocus: boolean): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    if (refocus) this.#context.get(focus).resume();
    this.#context.element.requestUpdate();
  }

  /** Closes the menu without a choice. Focus goes back to where it was. */
  dismiss(toButton = this.#openedFromButton): void {
    this.close(!toButton);
    if (toButton) this.#button?.focus();
  }

  takeKey(event: KeyboardEvent): boolean {
    const { key, altKey, shiftKey } = event;
    if (!this.isOpen) {
      const onTitleBar = closest(targetOf(event), '.chrome');
      const asksForMenu = key === 'ContextMenu' || (shiftKey && key === 'F10');
      // Option and Space types a no-break space on a Mac, so `key` tells the two apart.
      return !!((altKey && key === ' ') || (onTitleBar && asksForMenu)) && this.open();
    }
    const items = this.#items;
    const at = items.indexOf(targetOf(event));
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[key];
    if (next !== undefined) items.at(next % items.length)?.focus();
    else if (key === 'Escape' || key === 'Tab') this.dismiss();
    else return false;
    return true;
  }
}
