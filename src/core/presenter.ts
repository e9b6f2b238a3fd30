import { invalidState } from '../dom/errors.js';
import { hasFocusWithin } from '../dom/focus.js';
import { isThenable } from '../dom/maybe-async.js';
import { after } from '../dom/timers.js';
import { WxDialogEvent } from './base-events.js';
import type { ContextOf, Moments, Registrations } from './context.js';
import { WxEndEvent } from './events.js';
import { chooseAnimation } from './frame/motion.js';
import { Mounting } from './frame/mounting.js';
import { finishExits, TopLayer } from './frame/top-layer.js';
import { HookChain } from './hooks/hook-chain.js';
import { LifeCycle, type EndReason, type Mode } from './life-cycle.js';
import type { DialogLike, HookedDialog } from './protocols.js';
import { shared } from './shared-state.js';
import { activeWindow, setActiveWindow } from './stack/stack.js';
import { StackedDialog } from './stack/stacked-dialog.js';

/** The part of an extension's context that every dialog has, also one without Lit. */
export type FrameContext<Dialog = DialogLike> = Pick<
  ContextOf<Dialog>,
  | 'element'
  | 'frame'
  | 'layer'
  | 'run'
  | 'mode'
  | 'stackEntry'
  | 'setState'
  | 'end'
  | 'on'
  | 'onRun'
>;

/** An extension that needs no more than that part, so that a question can have it too. */
export interface FrameExtension<Api = unknown, Members = unknown> {
  readonly name: string;
  create(context: FrameContext<DialogLike & Members>): Api;
}

/**
 * Puts a dialog on screen and into the stack for each run, and takes it away again. It is also the
 * context of the dialog's extensions. They may destructure it, so its services are bound functions.
 */
export abstract class Presenter<
  Dialog extends DialogLike & HookedDialog,
> implements FrameContext<Dialog> {
  readonly element: Dialog;
  readonly life: LifeCycle;
  readonly mounting: Mounting;
  readonly stackEntry: StackedDialog;
  readonly #topLayer: TopLayer;
  #isInitialised = false;
  #endings = 0;
  /**
   * The set is kept here, because in WebKit it forgets its states once its wrapper is
   * garbage-collected.
   */
  #states?: CustomStateSet;

  constructor(element: Dialog) {
    this.element = element;
    this.mounting = new Mounting(this);
    this.#topLayer = new TopLayer(this);
    this.stackEntry = new StackedDialog(this, this.#topLayer, this.mounting, (moment) =>
      this.emit(moment),
    );
    this.life = new LifeCycle({
      createHookChain: () => new HookChain(shared(), element),
      initialise: (run) => this.#initialise(run),
      present: (run, mode, activate) => this.#present(run, mode, activate),
      dismiss: () => this.#dismiss(),
      announceEnd: (id, reason, value) => this.#announceEnd(id, reason, value),
    });
  }

  abstract readonly on: Registrations['on'];
  abstract readonly onRun: Registrations['onRun'];
  /** Draws the frame if need be, and returns it. */
  abstract get frame(): HTMLDialogElement;
  /** Is called before a run changes anything. */
  protected beforeRun?(): void;
  /** Is called when the frame has left the screen. */
  protected afterExit?(): void;
  /** Sets a run up, once the element is in the document. */
  protected abstract beginRun(run: AbortSignal): void;
  /** Applies what has changed since the frame was drawn. */
  protected abstract flush(): void;
  protected abstract emit(moment: keyof Moments, ...parameters: unknown[]): unknown[];

  get layer(): HTMLElement {
    return this.frame.parentElement!;
  }

  get run(): AbortSignal | undefined {
    return this.life.run;
  }

  get mode(): Mode {
    return this.#topLayer.mode;
  }

  readonly setState = (name: string, on: boolean): void => {
    this.#states ??= this.element.attachInternals().states;
    // Chromium restyles the frame on each call, even if nothing changes.
    if (this.#states.has(name) !== on) this.#states[on ? 'add' : 'delete'](name);
  };

  readonly end = (id: number, reason: EndReason, value?: unknown): void =>
    this.life.end(id, reason, value);

  #initialise(run: AbortSignal): void {
    // A dialog that is still leaving would show the same fields a second time, also to a test.
    const followsModal = finishExits();
    this.mounting.endIfRemoved();
    if (run.aborted) return;
    this.beforeRun?.();
    // The frame is asked for first, so that a dialog without one fails before it has changed
    // anything.
    this.layer.classList.toggle('follows', followsModal);
    this.#isInitialised = true;
    this.mounting.mount();
    // In WebKit, a frame is taken for hidden if this comes before the element is in the document.
    this.layer.style.setProperty('--_rem', `${unitOfLength()}px`);
    this.beginRun(run);
  }

  #present(run: AbortSignal, mode: Mode, activate: boolean): void {
    const { element, stackEntry, setState } = this;
    this.flush();
    this.#topLayer.mode = mode;
    this.emit('showing', activate);
    if (run.aborted) return;
    element.toggleAttribute('open', true);
    setState('modal', mode !== 'modeless');
    // The state is set ahead of time, so that the frame is styled and laid out only once.
    if (activate) setState('active', true);
    this.#topLayer.open();
    stackEntry.add();
    if (run.aborted) return;
    // A modal dialog that an ancestor hides would block the page without being seen.
    if (mode !== 'modeless' && !this.frame.checkVisibility())
      throw invalidState('an ancestor of the dialog is hidden (display: none) or closed');
    chooseAnimation(this, 'enter');
    this.emit('shown');
    if (activate) stackEntry.resumeFocus();
    setState('active', activeWindow() === stackEntry);
    if (!run.aborted) element.dispatchEvent(new WxDialogEvent('wx-show'));
  }

  /** The extensions have already undone themselves, as the run has aborted. */
  #dismiss(): void {
    const { element, stackEntry, setState } = this;
    if (!this.#isInitialised) return element.removeAttribute('open');
    this.#isInitialised = false;
    const hadFocus =
      hasFocusWithin(element) || activeWindow() === stackEntry || !!stackEntry.modalRank;
    const exit = this.life.is('destroyed') ? undefined : this.#topLayer.beginExit();
    // This changes the element's `display`, so reading styles after it would rebuild all the content.
    element.removeAttribute('open');
    stackEntry.remove();
    this.#topLayer.close(exit, () => {
      this.afterExit?.();
      this.mounting.moveBack();
    });
    setState('modal', false);
    setState('active', false);
    if (activeWindow() === stackEntry) setActiveWindow(undefined);
    this.emit('hidden', hadFocus);
  }

  #announceEnd(id: number, reason: EndReason, value: unknown): unknown[] {
    this.#endings++;
    const ending = this.#endings;
    const unfinished = this.emit('end', id, reason).filter(isThenable);
    this.element.dispatchEvent(new WxEndEvent(id, reason, value));
    after(0, async () => {
      await this.#topLayer.exited;
      if (ending === this.#endings && !this.run)
        this.element.dispatchEvent(new WxDialogEvent('wx-after-hide'));
    });
    return unfinished;
  }
}

/**
 * Returns what stands for `1rem` in the frame's sizes, in pixels. A page that makes its root's font
 * tiny or huge does so for its own arithmetic, and gives the size of its text on the body.
 */
function unitOfLength(): number {
  const usual = 16;
  const [root, body] = [document.documentElement, document.body ?? document.documentElement].map(
    (each) => parseFloat(getComputedStyle(each).fontSize),
  );
  return Math.max(usual, root < usual ? body : Math.min(root, body));
}
