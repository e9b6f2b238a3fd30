import { nothing, type ReactiveElement } from 'lit';
import type { DialogLike, HookedDialog } from '../compat/protocols.js';
import { shared } from '../compat/shared-state.js';
import { requireFullDom } from '../dom/define.js';
import { invalidState } from '../dom/errors.js';
import { hasFocusWithin } from '../dom/focus.js';
import { onAbort } from '../dom/listen.js';
import { isThenable } from '../dom/maybe-async.js';
import { slotted } from '../dom/tree.js';
import { Attempts } from './attempts.js';
import { WxDialogEvent } from './base-events.js';
import { Busy } from './busy.js';
import { frameOf } from './content.js';
import type { ExtensionOf, Services } from './context.js';
import { WxCloseEvent, WxEndEvent } from './events.js';
import { ExtensionHost } from './extension-host.js';
import { Mounting } from './frame/mounting.js';
import { frameTemplate, type Framed } from './frame/template.js';
import { TopLayer } from './frame/top-layer.js';
import { HookChain } from './hooks/hook-chain.js';
import { ID_CANCEL } from './ids.js';
import { LifeCycle, type EndReason, type Mode } from './life-cycle.js';
import { listenDuringRun } from './run-listeners.js';
import { Entry } from './stack/entry.js';
import { activeWindow, setActiveWindow } from './stack/stack.js';
import { chooseAnimation } from './frame/motion.js';

/** What the runner and its parts need of the element. */
export type RunElement = DialogLike &
  HookedDialog &
  Framed &
  ReactiveElement & {
    readonly noTitleBar: boolean;
    readonly interruptible: boolean;
    onEnding(end: () => void): void;
  };

/** The parts that the element's own members call on. Extensions get `services` alone. */
export interface Runner<Dialog> {
  readonly life: LifeCycle;
  readonly busy: Busy;
  readonly mounting: Mounting;
  readonly services: Services<Dialog>;
  closeEnabled: boolean;
  /** Makes the element fit to be shown, and gives its life cycle. */
  prepare(): LifeCycle;
  /** The frame around `content`, or nothing until the frame has been asked for. */
  template(content: () => unknown): unknown;
  updated(): void;
}

/**
 * Takes a dialog through its runs, and calls on its extensions along the way. It is made on first use,
 * so a dialog that is never shown pays for none of it. `flush` applies the element's pending update.
 */
export function createRunner<Dialog extends RunElement>(
  element: Dialog,
  flush: () => void,
  listExtensions: () => readonly ExtensionOf<unknown, Dialog>[],
): Runner<Dialog> {
  let frame: HTMLDialogElement | null | undefined;
  let isFramed = false;
  let isInitialised = false;
  let refusal: { error: unknown } | undefined;
  let endings = 0;
  /** Held on to, because in WebKit the set forgets what it has once its wrapper is garbage-collected. */
  let states: CustomStateSet | undefined;

  const services: Services<Dialog> = {
    element,
    get frame() {
      if (!isFramed) {
        isFramed = true;
        element.dataset.wxKind = element.kind;
        extensions.start();
        render();
      }
      frame ??= frameOf(element);
      if (frame) return frame;
      throw invalidState('render() has left out the frame; override renderContent() instead');
    },
    get layer() {
      return services.frame.parentElement!;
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
    get hasTitleBar() {
      return (element.caption != null || !!slotted(element, 'caption')) && !element.noTitleBar;
    },
    get canClose() {
      return services.hasTitleBar && !element.noCloseBox && runner.closeEnabled;
    },
    get canInterrupt() {
      return attempts.canInterrupt ?? (element.interruptible || busy.isInterruptible);
    },
    get error() {
      return busy.error;
    },
    get: (extension) => extensions.get(extension),
    find: (extension) => extensions.find(extension),
    render,
    setState,
    setError: (text) => busy.setError(text),
    whileBusy: (work, interruptible) => busy.during(work, interruptible),
    attempt: (id, intent, trigger) => attempts.begin(id, intent, trigger),
    close,
    end: (id, reason, value) => life.end(id, reason, value),
    refuse: (error) => (refusal ??= { error }),
    prepare,
    showModeless,
    showModalAs: (mode, options) => prepare().showModal(mode, options?.signal),
  };
  const extensions = new ExtensionHost(services, listExtensions);
  const emit = extensions.emit.bind(extensions);
  const busy = new Busy(services);
  const attempts = new Attempts(services, (name) => extensions.callbacks(name));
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
  const runner: Runner<Dialog> = {
    life,
    busy,
    mounting,
    services,
    closeEnabled: true,
    prepare,
    template: (content) =>
      isFramed
        ? frameTemplate(services, (place) => emit(place).map((view) => view || nothing), content())
        : nothing,
    updated() {
      frame ??= frameOf(element);
      if (frame) emit('update');
    },
  };
  element.addController(mounting);
  return runner;

  function render(): void {
    element.requestUpdate();
    flush();
  }

  function setState(name: string, on: boolean): void {
    states ??= element.attachInternals().states;
    // Chromium restyles the frame on each call, change or no change.
    if (states.has(name) !== on) states[on ? 'add' : 'delete'](name);
  }

  function prepare(): LifeCycle {
    requireFullDom();
    mounting.endIfRemoved();
    // Applies properties that were set before the element was upgraded.
    if (!element.hasUpdated) flush();
    return life;
  }

  function showModeless(activate: boolean): boolean {
    if (prepare().run) return false;
    life.showModeless(activate);
    return true;
  }

  async function close(reason: EndReason, force = false): Promise<boolean> {
    const { run } = life;
    if (!run || (busy.isBusy && !force && !services.canInterrupt)) return false;
    if (!element.dispatchEvent(new WxCloseEvent(!force)) || run.aborted) return run.aborted;
    if (force) {
      life.end(ID_CANCEL, reason);
    } else {
      // Its buttons are hidden in the tray, and a veto may have something to show.
      if (element.isIconized()) element.iconize(false);
      await (extensions.first('close', reason, isThenable) ??
        attempts.begin(ID_CANCEL, 'decline', { reason }));
    }
    return run.aborted;
  }

  function initialise(run: AbortSignal): void {
    const goesOn = (): boolean => {
      if (refusal) throw refusal.error;
      return !run.aborted;
    };
    refusal = undefined;
    topLayer.finishExit();
    mounting.endIfRemoved();
    if (!goesOn()) return;
    extensions.start();
    if (isFramed) render();
    // Asked for first, so that a dialog without a frame fails before it has changed anything.
    void services.frame;
    isInitialised = true;
    mounting.mount();
    onAbort(run, () => {
      // A program that ends the dialog with another id has taken the data.
      attempts.giveUp(life.returnCode !== ID_CANCEL);
      busy.reset();
    });
    emit('run', run);
    if (!goesOn()) return;
    listenDuringRun(services, extensions, run);
    element.dispatchEvent(new WxDialogEvent('wx-init-dialog'));
    if (goesOn()) emit('init');
    goesOn();
  }

  function present(run: AbortSignal, mode: Mode, activate: boolean): void {
    flush();
    topLayer.mode = mode;
    emit('showing', activate);
    if (run.aborted) return;
    element.toggleAttribute('open', true);
    setState('modal', mode !== 'modeless');
    // Ahead of time, so that the frame is styled and laid out once.
    if (activate) setState('active', true);
    topLayer.open();
    entry.add();
    if (run.aborted) return;
    // It would block the page unseen.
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

  function announceEnd(id: number, reason: EndReason, value: unknown): void {
    const ending = ++endings;
    // A run that a hook has answered has not needed them so far.
    extensions.start();
    emit('end', id, reason);
    element.dispatchEvent(new WxEndEvent(id, reason, value));
    setTimeout(async () => {
      await topLayer.exited;
      if (ending === endings && !life.run)
        element.dispatchEvent(new WxDialogEvent('wx-after-hide'));
    });
  }
}
