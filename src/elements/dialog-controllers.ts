import { ButtonsController } from '../controllers/buttons.js';
import { CommandsController } from '../controllers/commands.js';
import { DataController } from '../controllers/data.js';
import { DragController } from '../controllers/drag.js';
import { FocusController } from '../controllers/focus.js';
import { GeometryController } from '../controllers/geometry.js';
import { HelpController } from '../controllers/help.js';
import { KeyboardController } from '../controllers/keyboard.js';
import { NativeDialogController } from '../controllers/native-dialog.js';
import { OwnershipController } from '../controllers/ownership.js';
import { PlacementController } from '../controllers/placement.js';
import { StackingController } from '../controllers/stacking.js';
import { SurroundingsController } from '../controllers/surroundings.js';
import { SystemMenuController } from '../controllers/system-menu.js';
import { ValidationController } from '../controllers/validation.js';
import { WindowStateController } from '../controllers/window-state.js';
import type { Edge } from '../core/geometry.js';
import type { HookChain } from '../core/hook-chain.js';
import { LifeCycle, type EndReason, type LifeHost, type Mode } from '../core/life-cycle.js';
import { andThen } from '../core/maybe-async.js';
import { WxDialogEvent, WxEndEvent } from '../dom/events.js';
import { ModalDialogHook } from '../dom/modal-dialog-hook.js';
import { shared, topModal } from '../dom/shared.js';
import { setActiveWindow } from '../dom/window-stack.js';
import type { WxDialog } from './wx-dialog.js';

/**
 * A dialog's controllers, and the order in which a run calls on them.
 * It is made on first use, so a dialog that is never shown pays for none of it.
 */
export class DialogControllers implements LifeHost {
  readonly life: LifeCycle = new LifeCycle(this);
  readonly placement: PlacementController;
  readonly stacking: StackingController;
  readonly ownership: OwnershipController = new OwnershipController(this);
  readonly native: NativeDialogController = new NativeDialogController(this);
  readonly focus: FocusController = new FocusController(this);
  readonly buttons: ButtonsController = new ButtonsController(this);
  readonly commands: CommandsController = new CommandsController(this);
  readonly data: DataController = new DataController(this);
  readonly validation: ValidationController = new ValidationController(this);
  readonly geometry: GeometryController = new GeometryController(this);
  readonly windowState: WindowStateController = new WindowStateController(this);
  readonly drag: DragController = new DragController(this);
  readonly menu: SystemMenuController = new SystemMenuController(this);
  readonly help: HelpController = new HelpController(this);
  readonly #keyboard: KeyboardController = new KeyboardController(this);
  readonly #surroundings: SurroundingsController = new SurroundingsController(this);

  closeEnabled = true;
  /** Whether the frame has been asked for. Until then the element renders nothing. */
  framed = false;
  readonly dialog: WxDialog;
  /** Applies the element's pending update now. */
  readonly flush: () => void;
  readonly #states: CustomStateSet;
  #frame?: HTMLDialogElement;
  #initialised = false;

  constructor(dialog: WxDialog, flush: () => void) {
    this.dialog = dialog;
    this.flush = flush;
    this.#states = dialog.attachInternals().states;
    this.placement = new PlacementController(this);
    this.stacking = new StackingController(this);
  }

  get frame(): HTMLDialogElement {
    if (!this.framed) {
      this.framed = true;
      this.dialog.dataset.wxKind = this.dialog.kind;
      this.render();
    }
    return (this.#frame ??= this.dialog.renderRoot.querySelector('dialog')!);
  }

  get hasTitleBar(): boolean {
    return (this.dialog.caption != null || !!this.slotted('caption')) && !this.dialog.noTitleBar;
  }

  get canClose(): boolean {
    return this.hasTitleBar && !this.dialog.noCloseBox && this.closeEnabled;
  }

  slotted(name: string): Element | null {
    return this.dialog.querySelector(`:scope>[slot=${name}]`);
  }

  setState(name: string, on: boolean): void {
    this.#states[on ? 'add' : 'delete'](name);
  }

  render(): void {
    this.dialog.requestUpdate();
    this.flush();
  }

  /** A press on the title bar or an edge. */
  grab(event: PointerEvent, edge?: Edge): void {
    // Focus and selection stay where they were in the dialog.
    event.currentTarget!.addEventListener('mousedown', (down) => down.preventDefault(), {
      once: true,
    });
    this.menu.close(true);
    if (!this.focus.isInside) this.stacking.resumeFocus();
    this.drag.startByPointer(event, edge);
  }

  createHookChain(): HookChain {
    return ModalDialogHook.createChain(this.dialog);
  }

  initialise(run: AbortSignal): void {
    const { dialog, commands, data } = this;
    this.placement.endIfRemoved();
    if (run.aborted) return;
    this.ownership.begin();
    this.#initialised = true;
    this.placement.settle();
    if (this.framed) this.render();
    // The order in which they hear an event.
    const { native, focus, stacking, buttons, validation } = this;
    for (const each of [
      native,
      focus,
      stacking,
      buttons,
      validation,
      this.#keyboard,
      this.#surroundings,
    ]) {
      each.attach(run);
    }
    data.begin();
    dialog.dispatchEvent(new WxDialogEvent('wx-init-dialog'));
    if (run.aborted) return;
    const loading = dialog.transferDataToWindow();
    void commands.whileBusy(() => andThen(loading, () => data.markClean()));
  }

  present(run: AbortSignal, mode: Mode, activate: boolean): void {
    const { dialog, native, stacking, geometry, windowState } = this;
    this.flush();
    geometry.begin();
    dialog.toggleAttribute('open', true);
    this.setState('modal', mode !== 'modeless');
    native.open(mode);
    stacking.add();
    if (run.aborted) return;
    if (mode !== 'modeless') native.checkRendered();
    windowState.begin();
    geometry.place();
    if (activate) stacking.resumeFocus();
    if (!run.aborted) dialog.dispatchEvent(new WxDialogEvent('wx-show'));
  }

  dismiss(): void {
    const { stacking, focus } = this;
    this.dialog.removeAttribute('open');
    if (!this.#initialised) return;
    this.#initialised = false;
    const hadFocus = focus.isInside || shared().active === stacking || !!stacking.modalRank;

    this.drag.finish(false);
    this.menu.close(false);
    this.help.end();
    this.commands.reset();
    this.validation.clear();
    this.data.end();
    this.windowState.end();
    stacking.remove();
    this.native.close();
    this.setState('modal', false);
    this.setState('attention', false);
    this.placement.giveBack();
    if (shared().active === stacking) setActiveWindow(undefined);
    if (hadFocus && !focus.giveBack()) topModal()?.resumeFocus();
  }

  announceEnd(id: number, reason: EndReason): void {
    this.dialog.dispatchEvent(new WxEndEvent(id, reason));
  }
}
