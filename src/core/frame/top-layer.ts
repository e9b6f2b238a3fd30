import { focusedElement, focusFirst } from '../../dom/focus.js';
import { hidePopover } from '../../dom/popover.js';
import type { Mode } from '../life-cycle.js';
import { matches } from '../../dom/tree.js';
import { type MotionHost, chooseAnimation } from './motion.js';

/** The frames that are playing their exit animation. */
const leaving = new Set<TopLayer>();

/** Takes the leaving frames off the screen now. Returns whether one of them had a backdrop. */
export function finishExits(): boolean {
  const hadBackdrop = [...leaving].some(({ mode }) => mode === 'modal');
  for (const each of leaving) each.finishExit();
  return hadBackdrop;
}

/**
 * The native `<dialog>` and the top layer. A frame that is not natively modal is shown in a plain popover,
 * which escapes every ancestor and, unlike a `<dialog>` popover, leaves focus alone.
 */
export class TopLayer {
  mode: Mode = 'modeless';
  /** Whether a modal dialog is shown in the popover, so that things outside it can take input. */
  hasLeftNativeModal = false;
  /** Settles when the last exit animation is over. */
  exited?: Promise<unknown>;
  readonly #host: MotionHost;
  #afterExit?: () => void;

  constructor(host: MotionHost) {
    this.#host = host;
  }

  get isLifted(): boolean {
    return this.#isNativeModal
      ? matches(this.#host.frame, ':modal')
      : matches(this.#layer, ':popover-open');
  }

  get #isNativeModal(): boolean {
    return this.mode === 'modal' && !this.hasLeftNativeModal;
  }

  get #layer(): HTMLElement {
    return this.#host.layer;
  }

  open(): void {
    const { frame } = this.#host;
    // The class outlasts the run, because the closing animation needs it.
    frame.classList.toggle('modal', this.mode !== 'modeless');
    if (this.mode !== 'modal') frame.open = true;
  }

  /** Moves the frame to the top of the top layer. */
  lift(): void {
    const { frame } = this.#host;
    hidePopover(this.#layer);
    if (!this.#isNativeModal) return this.#layer.showPopover();
    frame.close();
    frame.showModal();
  }

  /**
   * Makes the frame natively modal or not, and returns whether anything has changed. While it is
   * not, the popover stands in for the backdrop.
   */
  setNativeModal(on: boolean): boolean {
    const { frame } = this.#host;
    if (this.mode !== 'modal' || on === this.#isNativeModal) return false;
    this.#copyBackdrop();
    this.hasLeftNativeModal = !on;
    this.#layer.classList.toggle('backdrop', !on);
    const focused = focusedElement();
    frame.close();
    frame.open = !on;
    // A dialog that is being moved is raised when it arrives.
    if (frame.isConnected) this.lift();
    focusFirst([focused]);
    return true;
  }

  /**
   * Starts the exit animation and returns it, if there is one. This reads styles, so call it before
   * unlocking the page makes all styles dirty.
   */
  beginExit(): Animation | undefined {
    const { frame } = this.#host;
    if (!frame.open || !frame.checkVisibility()) return;
    chooseAnimation(this.#host, 'exit');
    this.#layer.classList.add('leaving');
    // The layer has an animation of the same length, which no rule of the author's can make endless.
    const [exit] = this.#layer.getAnimations();
    if (exit && this.#isNativeModal) this.#copyBackdrop();
    return exit;
  }

  /**
   * Closes the frame, which frees the page at once. Only Chromium can hold a closed `<dialog>` in the
   * top layer, so the exit animation plays in the popover. `afterExit` is called when it is over.
   */
  close(exit: Animation | undefined, afterExit: () => void): void {
    const { frame } = this.#host;
    const layer = this.#layer;
    const wasNativeModal = this.#isNativeModal;
    frame.close();
    frame.ariaModal = null;
    this.hasLeftNativeModal = false;
    this.#afterExit = afterExit;
    // A listener of the opener's focus may have removed it.
    if (!exit || !layer.isConnected) return this.finishExit();
    leaving.add(this);
    layer.inert = true;
    layer.ariaHidden = 'true';
    if (wasNativeModal) {
      layer.classList.add('backdrop');
      layer.showPopover();
    }
    const finish = (): void => {
      if (this.#afterExit === afterExit) this.finishExit();
    };
    this.exited = exit.finished.then(finish, finish);
  }

  /** Takes the frame off the screen now, if it is still on its way out. */
  finishExit(): void {
    const afterExit = this.#afterExit;
    if (!afterExit) return;
    const layer = this.#layer;
    this.#afterExit = undefined;
    leaving.delete(this);
    hidePopover(layer);
    layer.classList.remove('backdrop', 'leaving');
    layer.inert = false;
    layer.ariaHidden = null;
    afterExit();
  }

  #copyBackdrop(): void {
    const { background, backdropFilter } = getComputedStyle(this.#host.frame, '::backdrop');
    this.#layer.style.setProperty('--_backdrop', background);
    this.#layer.style.setProperty('--_backdrop-filter', backdropFilter);
  }
}
