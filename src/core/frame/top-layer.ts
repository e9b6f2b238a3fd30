import { focusedElement, focusFirst } from '../../dom/focus.js';
import { hidePopover } from '../../dom/popover.js';
import type { Mode } from '../life-cycle.js';

/**
 * The native `<dialog>` and the top layer. A frame that is not natively modal is shown in a plain popover,
 * which escapes every ancestor and, unlike a `<dialog>` popover, leaves focus alone.
 */
export class TopLayer {
  mode: Mode = 'modeless';
  /** Whether a modal dialog is shown in the popover, so that things outside it can take input. */
  hasLeftNativeModal = false;
  readonly #host: { readonly frame: HTMLDialogElement };

  constructor(host: { readonly frame: HTMLDialogElement }) {
    this.#host = host;
  }

  get isLifted(): boolean {
    return this.#isNativeModal
      ? this.#host.frame.matches(':modal')
      : this.#layer.matches(':popover-open');
  }

  get #isNativeModal(): boolean {
    return this.mode === 'modal' && !this.hasLeftNativeModal;
  }

  get #layer(): HTMLElement {
    return this.#host.frame.parentElement!;
  }

  open(): void {
    const { frame } = this.#host;
    // Outlasts the run, for the closing animation.
    frame.classList.toggle('modal', this.mode === 'modal');
    if (this.mode !== 'modal') frame.open = true;
  }

  /** Goes to the top of the top layer. */
  lift(): void {
    const { frame } = this.#host;
    hidePopover(this.#layer);
    if (!this.#isNativeModal) return this.#layer.showPopover();
    frame.close();
    frame.showModal();
  }

  /** Tells whether anything has changed. Out of the native modal, the popover stands in for the backdrop. */
  setNativeModal(on: boolean): boolean {
    const { frame } = this.#host;
    const { style, classList } = this.#layer;
    if (this.mode !== 'modal' || on === this.#isNativeModal) return false;
    const { background, backdropFilter } = getComputedStyle(frame, '::backdrop');
    style.setProperty('--_backdrop', background);
    style.setProperty('--_backdrop-filter', backdropFilter);
    this.hasLeftNativeModal = classList.toggle('backdrop', !on);
    frame.classList.toggle('modal', on);
    const focused = focusedElement();
    frame.close();
    frame.open = !on;
    // One that is being moved is lifted when it arrives.
    if (frame.isConnected) this.lift();
    focusFirst([focused]);
    return true;
  }

  close(): void {
    const { frame } = this.#host;
    frame.close();
    frame.ariaModal = null;
    hidePopover(this.#layer);
    this.#layer.classList.remove('backdrop');
    this.hasLeftNativeModal = false;
  }
}
