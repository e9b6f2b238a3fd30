import { WxHelpEvent } from '../dom/events.js';
import { listen, swallow } from '../dom/listen.js';
import { hidePopover, showPopoverAt } from '../dom/popover.js';
import { ancestry, isDisabled, targetOf } from '../dom/tree.js';
import type { Host } from './host.js';

/** Context help: the `?` button's pointing mode, F1, and the tip. */
export class HelpController {
  readonly #host: Host<{ contextHelp: boolean }>;
  #pointing?: AbortController;

  constructor(host: Host<{ contextHelp: boolean }>) {
    this.#host = host;
  }

  get isPointing(): boolean {
    return !!this.#pointing;
  }

  get #tip(): HTMLElement | null {
    return this.#host.frame.querySelector('[role=tooltip]');
  }

  setPointing(on: boolean): void {
    const { frame, dialog } = this.#host;
    if (on === this.isPointing) return;
    this.#pointing?.abort();
    this.#pointing = on ? new AbortController() : undefined;
    this.#host.setState('help', on);
    dialog.requestUpdate();
    if (!this.#pointing) return;

    const intercept = (event: Event): void => {
      const target = targetOf(event);
      if (target.closest('.chrome')) return;
      swallow(event);
      // A disabled control gets no click.
      if (event.type !== (isDisabled(target) ? 'pointerup' : 'click')) return;
      this.setPointing(false);
      this.#explain(target);
    };
    const types = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];
    const listeners = Object.fromEntries(types.map((type) => [type, intercept]));
    listen(frame, this.#pointing.signal, listeners, true);
  }

  takeKey(event: KeyboardEvent): boolean {
    if (event.key === 'F1' && this.#host.dialog.contextHelp) this.#explain(targetOf(event));
    else if (event.key !== 'Escape' || !this.isPointing) return false;
    this.setPointing(false);
    return true;
  }

  end(): void {
    this.setPointing(false);
    hidePopover(this.#tip);
  }

  #explain(target: HTMLElement): void {
    const control = target.closest('label')?.control ?? target;
    const source = ancestry(control).find((each) => each.hasAttribute('data-wx-help'));
    const text = source?.getAttribute('data-wx-help') ?? '';
    const tip = this.#tip;
    if (!this.#host.dialog.dispatchEvent(new WxHelpEvent(control, text)) || !text || !tip) return;

    tip.textContent = text;
    showPopoverAt(tip, control);
  }
}
