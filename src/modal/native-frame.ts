import { invalidState } from '../shared/errors.js';
import { ID_CANCEL } from '../shared/ids.js';
import { listen } from '../shared/listen.js';
import { hidePopover } from '../shared/popover.js';
import type { Host } from './feature.js';
import type { Mode } from './life-cycle.js';

/**
 * The native `<dialog>` and the top layer. A modeless frame rides in a plain popover,
 * which escapes every ancestor and, unlike a `<dialog>` popover, leaves focus alone.
 */
export class NativeFrame {
  mode: Mode = 'modeless';
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  get inTopLayer(): boolean {
    const { frame } = this.#host;
    return this.mode === 'modal' ? frame.matches(':modal') : this.#layer.matches(':popover-open');
  }

  get #layer(): HTMLElement {
    return this.#host.frame.parentElement!;
  }

  attach(run: AbortSignal): void {
    const { frame, dialog, life } = this.#host;
    listen(frame, run, {
      // Esc has its own route. A file input's `cancel` bubbles to here and is not ours.
      cancel: (event) => event.target === frame && event.preventDefault(),
      // `close` arrives late, so it may be left over from the last run.
      close: () => dialog.isShown() && !frame.open && life.end(ID_CANCEL, 'close'),
    });
  }

  open(mode: Mode): void {
    const { frame } = this.#host;
    this.mode = mode;
    // Outlasts the run, for the closing animation.
    frame.classList.toggle('modal', mode === 'modal');
    if (mode !== 'modal') frame.open = true;
  }

  /** Goes to the top of the top layer. */
  lift(): void {
    if (this.mode === 'modal') {
      if (this.#host.frame.open) this.close();
      this.#host.frame.showModal();
    } else {
      hidePopover(this.#layer);
      this.#layer.showPopover();
    }
  }

  close(): void {
    this.#host.frame.close();
    hidePopover(this.#layer);
  }

  /** A modal dialog that is not rendered would block the page unseen. */
  checkRendered(): void {
    if (this.#host.frame.checkVisibility()) return;
    throw invalidState('an ancestor of the dialog is hidden (display: none) or closed');
  }
}
