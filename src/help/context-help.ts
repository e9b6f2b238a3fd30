import { css, html } from 'lit';
import type { Feature, Host, Place } from '../modal/feature.js';
import { titleBox } from '../modal/template.js';
import { listen, onAbort, swallow } from '../shared/listen.js';
import { hidePopover, showPopoverAt } from '../shared/popover.js';
import { ancestry, isDisabled, targetOf } from '../shared/tree.js';
import { WxHelpEvent } from './events.js';

const QUESTION_MARK = 'M5.5 5.5a2.5 2.5 0 1 1 4 2Q8 8.5 8 10m0 3h0';

/** Context help: the `?` button's pointing mode, F1, and the tip. */
export class ContextHelp implements Feature {
  static labels = { contextHelp: 'What’s this?' };
  static styles = css`
    :host(:state(help)) dialog,
    :host(:state(help)) ::slotted(*) {
      cursor: help;
    }

    [part='help-tip'] {
      padding-inline: 10px;
    }
  `;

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

  attach(run: AbortSignal): void {
    onAbort(run, () => {
      this.setPointing(false);
      hidePopover(this.#tip);
    });
  }

  render(place: Place): unknown {
    const { dialog } = this.#host;
    if (!dialog.contextHelp) return;
    if (place === 'frame-end') {
      return html`<div
        part="help-tip"
        class="float"
        role="tooltip"
        aria-live="polite"
        popover
      ></div>`;
    }
    if (place !== 'title-end' || dialog.isIconized()) return;
    const pressed = this.isPointing;
    const toggle = (): void => this.setPointing(!this.isPointing);
    return titleBox('help-box', dialog.label('contextHelp'), QUESTION_MARK, toggle, { pressed });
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
