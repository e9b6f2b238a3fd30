import { invalidState } from '../dom/errors.js';
import { hasFocusWithin } from '../dom/focus.js';
import { isThenable } from '../dom/maybe-async.js';
import { WxDialogEvent } from './base-events.js';
import type { Moments, Services } from './context.js';
import { WxEndEvent } from './events.js';
import { chooseAnimation } from './frame/motion.js';
import { Mounting } from './frame/mounting.js';
import { finishExits, TopLayer } from './frame/top-layer.js';
import { HookChain } from './hooks/hook-chain.js';
import { LifeCycle, type EndReason, type Mode } from './life-cycle.js';
import type { DialogLike, HookedDialog } from './protocols.js';
import { shared } from './shared-state.js';
import { Entry } from './stack/entry.js';
import { activeWindow, setActiveWindow } from './stack/stack.js';

/** What the presenter needs of the code that draws the dialog. */
export interface PresenterHost {
  /** Draws the frame if need be, and returns it. */
  frame(): HTMLDialogElement;
  /** Is called before a run changes anything. */
  beforeRun?(): void;
  /** Sets a run up, once the element is in the document. */
  beginRun(run: AbortSignal): void;
  /** Applies what has changed since the frame was drawn. */
  flush(): void;
  emit(moment: keyof Moments, ...parameters: unknown[]): unknown[];
}

/** The part of an extension's context that every dialog has, also one without Lit. */
export type FrameServices<Dialog> = Pick<
  Services<Dialog>,
  'element' | 'frame' | 'layer' | 'run' | 'mode' | 'stackEntry' | 'setState' | 'end'
>;

export interface Presenter<Dialog> {
  readonly life: LifeCycle;
  readonly mounting: Mounting;
  readonly services: FrameServices<Dialog>;
}

/** Puts a dialog on screen and into the stack for each run, and takes it away again. */
export function createPresenter<Dialog extends DialogLike & HookedDialog>(
  element: Dialog,
  host: PresenterHost,
): Presenter<Dialog> {
  const { emit } = host;
  let isInitialised = false;
  let endings = 0;
  /**
   * The set is kept here, because in WebKit it forgets its states once its wrapper is
   * garbage-collected.
   */
  let states: CustomStateSet | undefined;

  const services: FrameServices<Dialog> = {
    element,
    get frame() {
      return host.frame();
    },
    get layer() {
      return host.frame().parentElement!;
    },
    get run() {
      return life.run;
    },
    get mode() {
      return topLayer.mode;
    },
    get stackEntry() {
      return entry;
    },
    setState,
    end: (id, reason, value) => life.end(id, reason, value),
  };
  const mounting = new Mounting(services);
  const topLayer = new TopLayer(services);
  const entry = new Entry(services, topLayer, mounting, emit);
  const life = new LifeCycle({
    createHookChain: () => new HookChain(shared(), element),
    initialise,
    present,
    dismiss,
    announceEnd,
  });
  return { life, mounting, services };

  function setState(name: string, on: boolean): void {
    states ??= element.attachInternals().states;
    // Chromium restyles the frame on each call, even if nothing changes.
    if (states.has(name) !== on) states[on ? 'add' : 'delete'](name);
  }

  function initialise(run: AbortSignal): void {
    // A dialog that is still leaving would show the same fields a second time, also to a test.
    const followsModal = finishExits();
    mounting.endIfRemoved();
    if (run.aborted) return;
    host.beforeRun?.();
    // The frame is asked for first, so that a dialog without one fails before it has changed
    // anything.
    services.layer.classList.toggle('follows', followsModal);
    isInitialised = true;
    mounting.mount();
    host.beginRun(run);
  }

  function present(run: AbortSignal, mode: Mode, activate: boolean): void {
    host.flush();
    topLayer.mode = mode;
    emit('showing', activate);
    if (run.aborted) return;
    element.toggleAttribute('open', true);
    setState('modal', mode !== 'modeless');
    // The state is set ahead of time, so that the frame is styled and laid out only once.
    if (activate) setState('active', true);
    topLayer.open();
    entry.add();
    if (run.aborted) return;
    // A modal dialog that an ancestor hides would block the page without being seen.
    if (mode !== 'modeless' && !services.frame.checkVisibility())
      throw invalidState('an ancestor of the dialog is hidden (display: none) or closed');
    chooseAnimation(services, 'enter');
    emit('shown');
    if (activate) entry.resumeFocus();
    setState('active', activeWindow() === entry);
    if (!run.aborted) element.dispatchEvent(new WxDialogEvent('wx-show'));
  }

  /** The extensions have already undone themselves, as the run has aborted. */
  function dismiss(): void {
    element.removeAttribute('open');
    if (!isInitialised) return;
    isInitialised = false;
    const hadFocus = hasFocusWithin(element) || activeWindow() === entry || !!entry.modalRank;
    const exit = life.is('destroyed') ? undefined : topLayer.beginExit();
    entry.remove();
    topLayer.close(exit, () => mounting.moveBack());
    setState('modal', false);
    setState('active', false);
    if (activeWindow() === entry) setActiveWindow(undefined);
    emit('hidden', hadFocus);
  }

  function announceEnd(id: number, reason: EndReason, value: unknown): unknown[] {
    endings++;
    const ending = endings;
    const unfinished = emit('end', id, reason).filter(isThenable);
    element.dispatchEvent(new WxEndEvent(id, reason, value));
    setTimeout(async () => {
      await topLayer.exited;
      if (ending === endings && !life.run)
        element.dispatchEvent(new WxDialogEvent('wx-after-hide'));
    });
    return unfinished;
  }
}
