import { invalidState } from '../shared/errors.js';
import { focusedElement, focusFirst } from '../shared/focus.js';
import { ID_CANCEL } from '../shared/ids.js';
import { listen, onAbort, onResize } from '../shared/listen.js';
import { hidePopover } from '../shared/popover.js';
import { ancestry } from '../shared/tree.js';
import type { Feature, Host } from './feature.js';
import type { Mode } from './life-cycle.js';

/**
 * The native `<dialog>` and the top layer. A frame that is not natively modal rides in a plain popover,
 * which escapes every ancestor and, unlike a `<dialog>` popover, leaves focus alone.
 */
export class NativeFrame implements Feature {
  mode: Mode = 'modeless';
  /** Whether a modal dialog has left the native modal, for the sake of guests. */
  steppedDown = false;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  get inTopLayer(): boolean {
    return this.#isNativeModal
      ? this.#host.frame.matches(':modal')
      : this.#layer.matches(':popover-open');
  }

  get #isNativeModal(): boolean {
    return this.mode === 'modal' && !this.steppedDown;
  }

  get #layer(): HTMLElement {
    return this.#host.frame.parentElement!;
  }

  attach(run: AbortSignal): void {
    const { frame, dialog, life } = this.#host;
    // `close` arrives late, so it may be left over from the last run.
    listen(frame, run, {
      close: () => dialog.isShown() && !frame.open && life.end(ID_CANCEL, 'close'),
    });

    // A modal dialog that an ancestor hides would block the page unseen.
    const endIfHidden = (): unknown =>
      life.inModalRun &&
      frame.open &&
      dialog.isConnected &&
      !frame.checkVisibility() &&
      life.end(ID_CANCEL, 'removed');
    const observer = new IntersectionObserver(endIfHidden);
    observer.observe(frame);
    onAbort(run, () => observer.disconnect());
    onResize(frame, run, endIfHidden);
    for (const each of ancestry(dialog))
      if (each.localName === 'details') listen(each, run, { toggle: endIfHidden });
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
    const { frame } = this.#host;
    hidePopover(this.#layer);
    if (!this.#isNativeModal) return this.#layer.showPopover();
    frame.close();
    frame.showModal();
  }

  /** The layer stands in for the backdrop, as a popover's own takes no clicks. */
  stepDown(): boolean {
    const { frame } = this.#host;
    if (!this.#isNativeModal) return false;
    const { background, backdropFilter } = getComputedStyle(frame, '::backdrop');
    this.steppedDown = true;
    this.#layer.style.setProperty('--_backdrop', background);
    this.#layer.style.setProperty('--_backdrop-filter', backdropFilter);
    this.#layer.classList.add('down');
    frame.classList.remove('modal');
    const focused = focusedElement();
    frame.close();
    frame.open = true;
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
    this.#layer.classList.remove('down');
    this.steppedDown = false;
  }

  /** A modal dialog that is not rendered would block the page unseen. */
  checkRendered(): void {
    if (this.#host.frame.checkVisibility()) return;
    throw invalidState('an ancestor of the dialog is hidden (display: none) or closed');
  }
}
