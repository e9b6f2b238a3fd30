import { requireFullDom } from '../dom/define.js';
import { badArgument, invalidState } from '../dom/errors.js';
import { onAbort, swallow } from '../dom/listen.js';
import { isThenable } from '../dom/maybe-async.js';
import { slotted } from '../dom/tree.js';
import { Attempts } from './attempts.js';
import { WxDialogEvent } from './base-events.js';
import { Busy } from './busy.js';
import { frameOf } from './content.js';
import {
  MOMENTS,
  PLACES,
  STEPS,
  type Attempt,
  type ContextOf,
  type ExtensionOf,
  type Intent,
  type Moments,
  type Outcome,
  type Place,
  type Provider,
  type Registrations,
  type Services,
  type Trigger,
} from './context.js';
import { WxCloseEvent } from './events.js';
import { ExtensionHost } from './extension-host.js';
import type { Framed } from './frame/template.js';
import { enterFlatTree, leaveFlatTree } from './frame/flat-tree.js';
import { ID_CANCEL } from './ids.js';
import type { EndReason, LifeCycle } from './life-cycle.js';
import { Presenter } from './presenter.js';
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

/**
 * Takes a dialog through its runs, and calls on its extensions along the way. It is made on first use,
 * so a dialog that is never shown pays for none of it.
 */
export class Runner<Dialog extends RunElement>
  extends Presenter<Dialog>
  implements ContextOf<Dialog>
{
  readonly busy = new Busy(this);
  closeEnabled = true;
  /** Whether the frame has been asked for. Until then, the element draws nothing. */
  isFramed = false;
  protected readonly flush: () => void;
  readonly #extensions: ExtensionHost<Dialog>;
  readonly #attempts = new Attempts(this, (name) => this.#extensions.callbacks(name));
  #frame?: HTMLDialogElement | null;
  #refusal?: { error: unknown };

  /** `flush` applies the element's pending update. */
  constructor(
    element: Dialog,
    flush: () => void,
    listExtensions: () => readonly ExtensionOf<unknown, Dialog>[],
  ) {
    super(element);
    this.flush = flush;
    this.#extensions = new ExtensionHost(this, listExtensions);
  }

  get frame(): HTMLDialogElement {
    if (!this.isFramed) {
      this.isFramed = true;
      this.element.dataset.wxKind = this.element.kind;
      this.#extensions.start();
      this.render();
    }
    this.#frame ??= frameOf(this.element);
    if (this.#frame) return this.#frame;
    throw invalidState('render() has left out the frame; override renderContent() instead');
  }

  get hasTitleBar(): boolean {
    const { element } = this;
    return (element.caption != null || !!slotted(element, 'caption')) && !element.noTitleBar;
  }

  get allowsClosing(): boolean {
    return !this.element.noCloseBox && this.closeEnabled;
  }

  get canClose(): boolean {
    return this.hasTitleBar && this.allowsClosing;
  }

  get canInterrupt(): boolean {
    const { busy, element } = this;
    return (
      busy.isOverdue ||
      (this.#attempts.canInterrupt ?? (element.interruptible || busy.isInterruptible))
    );
  }

  get error(): string {
    return this.busy.error;
  }

  get ending(): Attempt | undefined {
    return this.#attempts.ending;
  }

  readonly on: Registrations['on'] = (moment, listener) =>
    this.#extensions.register(checked('moment', moment, MOMENTS), listener);
  readonly onRun: Registrations['onRun'] = (begin) => this.#extensions.register('run', begin);
  readonly onKey: Registrations['onKey'] = (handler) => this.#extensions.register('key', handler);
  readonly addStep: Registrations['addStep'] = (name, step) =>
    this.#extensions.register(checked('step', name, STEPS), step);
  readonly addView: Registrations['addView'] = (place, view) =>
    this.#extensions.register(checked('place', place, PLACES), view);

  readonly get = <Api>(extension: Provider<Api>): Api => this.#extensions.get(extension);
  readonly find = <Api>(extension: Provider<Api>): Api | undefined =>
    this.#extensions.find(extension);
  readonly setError = (text: string): void => this.busy.setError(text);
  readonly whileBusy = (work: () => Outcome, interruptible?: boolean): Outcome =>
    this.busy.during(work, interruptible);
  readonly attempt = (id: number, intent: Intent, trigger: Trigger): Outcome =>
    this.#attempts.begin(id, intent, trigger);
  readonly giveUp = (): void => this.#attempts.giveUp(false);

  readonly render = (): void => {
    this.element.requestUpdate();
    this.flush();
  };

  readonly refuse = (error: unknown): void => {
    this.#refusal ??= { error };
  };

  /** Gets the element ready to be shown, and returns its life cycle. */
  readonly prepare = (): LifeCycle => {
    requireFullDom();
    this.mounting.endIfRemoved();
    // Applies properties that were set before the element was upgraded.
    if (!this.element.hasUpdated) this.flush();
    if (!this.run) this.#extensions.start();
    return this.life;
  };

  readonly showModeless = (activate: boolean): boolean => {
    if (this.prepare().run) return false;
    this.life.showModeless(activate);
    return true;
  };

  readonly showModalAs: Services<Dialog>['showModalAs'] = (mode, options) =>
    this.prepare().showModal(mode, options?.signal);

  readonly close = async (reason: EndReason, force = false): Promise<boolean> => {
    const { element, run } = this;
    if (!run || (this.busy.isBusy && !force && !this.canInterrupt)) return false;
    if (!element.dispatchEvent(new WxCloseEvent(!force)) || run.aborted) return run.aborted;
    if (force) {
      this.end(ID_CANCEL, reason);
    } else {
      // A minimized dialog's buttons are hidden, and a veto may have something to show.
      if (element.isIconized()) element.iconize(false);
      await (this.#extensions.first('close', reason, isThenable) ??
        this.attempt(ID_CANCEL, 'decline', { reason }));
    }
    return run.aborted;
  };

  /** Returns what the extensions draw at a place. */
  viewsAt(place: Place): unknown[] {
    return this.#extensions.emit(place);
  }

  updated(): void {
    this.#frame ??= frameOf(this.element);
    if (this.#frame) this.emit('update');
  }

  protected emit(moment: keyof Moments, ...parameters: unknown[]): unknown[] {
    return this.#extensions.emit(moment, ...parameters);
  }

  protected override beforeRun(): void {
    this.#refusal = undefined;
    this.#extensions.start();
    if (this.isFramed) this.render();
    enterFlatTree(this.layer.parentElement!);
  }

  protected override afterExit(): void {
    leaveFlatTree(this.layer.parentElement!);
  }

  protected beginRun(run: AbortSignal): void {
    const goesOn = (): boolean => {
      if (this.#refusal) throw this.#refusal.error;
      return !run.aborted;
    };
    onAbort(run, () => {
      // A program that ends the dialog with another id has taken the data.
      this.#attempts.giveUp(this.life.returnCode !== ID_CANCEL);
      this.busy.reset();
    });
    this.#extensions.emit('run', run);
    if (!goesOn()) return;
    listenDuringRun(this, run, {
      keydown: (event) => this.#onKeyDown(event),
      cancel: () => this.close('escape'),
      resize: () => this.emit('resize'),
    });
    observeContent(this, run, () => this.emit('content'));
    this.element.dispatchEvent(new WxDialogEvent('wx-init-dialog'));
    if (goesOn()) this.emit('init');
    goesOn();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (this.#extensions.first('key', event, (used) => used === true)) swallow(event);
    else this.emit('unusedKey', event);
  }
}

function checked<Name>(argument: string, name: Name, known: readonly Name[]): Name {
  if (!known.includes(name)) throw badArgument(argument, name, known.join(', '));
  return name;
}
