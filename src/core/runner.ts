import { requireFullDom } from '../dom/define.js';
import { invalidState } from '../dom/errors.js';
import { onAbort, swallow } from '../dom/listen.js';
import { isThenable } from '../dom/maybe-async.js';
import { slotted } from '../dom/tree.js';
import { Attempts } from './attempts.js';
import { WxDialogEvent } from './base-events.js';
import { Busy } from './busy.js';
import { frameOf } from './content.js';
import type { ExtensionOf, Moments, Place, Services } from './context.js';
import { WxCloseEvent } from './events.js';
import { ExtensionHost } from './extension-host.js';
import type { Mounting } from './frame/mounting.js';
import type { Framed } from './frame/template.js';
import { ID_CANCEL } from './ids.js';
import type { EndReason, LifeCycle } from './life-cycle.js';
import { createPresenter, type FrameServices } from './presenter.js';
import type { DialogLike, HookedDialog } from './protocols.js';
import { listenDuringRun, observeContent } from './run-listeners.js';

/** What the runner and its parts need of the element. */
export type RunElement = DialogLike &
  HookedDialog &
  Framed & {
    readonly hasUpdated: boolean;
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
  /** Gets the element ready to be shown, and returns its life cycle. */
  prepare(): LifeCycle;
  /** Whether the frame has been asked for. Until then, the element draws nothing. */
  readonly isFramed: boolean;
  /** What the extensions draw at a place. */
  viewsAt(place: Place): unknown[];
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
  let refusal: { error: unknown } | undefined;

  const presenter = createPresenter(element, {
    frame: drawnFrame,
    beforeRun,
    beginRun,
    flush,
    emit,
  });
  const { life, mounting } = presenter;
  const ownServices: Omit<Services<Dialog>, keyof FrameServices<Dialog>> = {
    get hasTitleBar() {
      return (element.caption != null || !!slotted(element, 'caption')) && !element.noTitleBar;
    },
    get allowsClosing() {
      return !element.noCloseBox && runner.closeEnabled;
    },
    get canClose() {
      return services.hasTitleBar && services.allowsClosing;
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
    setError: (text) => busy.setError(text),
    whileBusy: (work, interruptible) => busy.during(work, interruptible),
    attempt: (id, intent, trigger) => attempts.begin(id, intent, trigger),
    close,
    refuse(error) {
      refusal ??= { error };
    },
    prepare,
    showModeless,
    showModalAs: (mode, options) => prepare().showModal(mode, options?.signal),
  };
  const services: Services<Dialog> = Object.setPrototypeOf(ownServices, presenter.services);
  const extensions = new ExtensionHost(services, listExtensions);
  const busy = new Busy(services);
  const attempts = new Attempts(services, (name) => extensions.callbacks(name));
  const runner: Runner<Dialog> = {
    life,
    busy,
    mounting,
    services,
    closeEnabled: true,
    prepare,
    get isFramed() {
      return isFramed;
    },
    viewsAt: (place) => extensions.emit(place),
    updated() {
      frame ??= frameOf(element);
      if (frame) emit('update');
    },
  };
  return runner;

  function render(): void {
    element.requestUpdate();
    flush();
  }

  function drawnFrame(): HTMLDialogElement {
    if (!isFramed) {
      isFramed = true;
      element.dataset.wxKind = element.kind;
      extensions.start();
      render();
    }
    frame ??= frameOf(element);
    if (frame) return frame;
    throw invalidState('render() has left out the frame; override renderContent() instead');
  }

  function emit(moment: keyof Moments, ...parameters: unknown[]): unknown[] {
    return extensions.emit(moment, ...parameters);
  }

  function prepare(): LifeCycle {
    requireFullDom();
    mounting.endIfRemoved();
    // Applies properties that were set before the element was upgraded.
    if (!element.hasUpdated) flush();
    if (!life.run) extensions.start();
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
      // A minimized dialog's buttons are hidden, and a veto may have something to show.
      if (element.isIconized()) element.iconize(false);
      await (extensions.first('close', reason, isThenable) ??
        attempts.begin(ID_CANCEL, 'decline', { reason }));
    }
    return run.aborted;
  }

  function beforeRun(): void {
    refusal = undefined;
    extensions.start();
    if (isFramed) render();
  }

  function beginRun(run: AbortSignal): void {
    const goesOn = (): boolean => {
      if (refusal) throw refusal.error;
      return !run.aborted;
    };
    onAbort(run, () => {
      // A program that ends the dialog with another id has taken the data.
      attempts.giveUp(life.returnCode !== ID_CANCEL);
      busy.reset();
    });
    extensions.emit('run', run);
    if (!goesOn()) return;
    listenDuringRun(services, run, {
      keydown(event) {
        if (extensions.first('key', event, (used) => used === true)) swallow(event);
        else emit('unusedKey', event);
      },
      cancel: () => close('escape'),
      resize: () => emit('resize'),
    });
    observeContent(services, run, () => emit('content'));
    element.dispatchEvent(new WxDialogEvent('wx-init-dialog'));
    if (goesOn()) emit('init');
    goesOn();
  }
}
