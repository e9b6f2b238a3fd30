import type { LitElement } from 'lit';
import type { HookChain } from '../hooks/hook-chain.js';
import { ModalDialogHook } from '../hooks/modal-dialog-hook.js';
import { chainFrom } from '../shared/chain.js';
import { invalidState } from '../shared/errors.js';
import { WxDialogEvent } from '../shared/event.js';
import { onMutation } from '../shared/listen.js';
import { inOrder } from '../shared/maybe-async.js';
import type { DialogLike } from '../shared/protocols.js';
import { shared, topModal } from '../shared/state.js';
import { dropStrayInput } from '../shared/stray-input.js';
import { contentOf, frameOf, matches, slotted } from '../shared/tree.js';
import type { RowOwner } from './button-row-template.js';
import type { SpecialIds } from './button-rules.js';
import { Buttons } from './buttons.js';
import { Commands } from './commands.js';
import { dockOf } from './drawer.js';
import { WxEndEvent } from './events.js';
import type { Feature, FeatureType, Outcome } from './feature.js';
import { FocusKeeper } from './focus-keeper.js';
import { LifeCycle, type EndReason, type LifeHost, type Mode } from './life-cycle.js';
import { Mounting } from './mounting.js';
import { NativeFrame } from './native-frame.js';
import { StackEntry } from './stack-entry.js';
import { setActiveWindow } from './stack.js';

/** What the runner and its parts need of the element. */
export interface ModalElement extends DialogLike, LitElement, SpecialIds, RowOwner {
  readonly kind: string;
  readonly name: string;
  readonly returnCode: number;
  readonly caption: string | null;
  readonly frameRole: string;
  readonly noTitleBar: boolean;
  readonly noCloseBox: boolean;
  readonly lightDismiss: boolean;
  readonly noGuests: boolean;
  readonly placement: string | null;
  readonly phonePlacement: string | null;
  close(): unknown;
  onButton(id: number): Outcome;
  onOK(): Outcome;
  onApply(): Outcome;
  onCancel(): Outcome;
  onCharHook(event: KeyboardEvent): void;
}

/**
 * Takes a dialog through its runs, and calls on its features along the way.
 * It is made on first use, so a dialog that is never shown pays for none of it.
 */
export class Runner implements LifeHost {
  readonly life: LifeCycle = new LifeCycle(this);
  readonly native: NativeFrame = new NativeFrame(this);
  readonly entry: StackEntry = new StackEntry(this);
  readonly focus: FocusKeeper = new FocusKeeper(this);
  readonly buttons: Buttons = new Buttons(this);
  readonly commands: Commands = new Commands(this);
  readonly mounting: Mounting;

  closeEnabled = true;
  /** Draws a title bar even where the author wants none. */
  forceTitleBar = false;
  /** Whether the frame has been asked for. Until then the element renders nothing. */
  framed = false;
  readonly dialog: ModalElement;
  /** Applies the element's pending update now. */
  readonly flush: () => void;
  readonly #types: FeatureType[];
  readonly #made = new Map<FeatureType, Feature>();
  #frame?: HTMLDialogElement | null;
  #initialised = false;
  #endings = 0;

  constructor(dialog: ModalElement, types: FeatureType[], flush: () => void) {
    this.dialog = dialog;
    this.#types = types;
    this.flush = flush;
    this.mounting = new Mounting(this);
  }

  get features(): Feature[] {
    return this.#types.map((type) => this.feature(type));
  }

  feature<F extends Feature>(type: FeatureType<F>): F {
    if (!this.#made.has(type)) this.#made.set(type, new type(this as never));
    return this.#made.get(type) as F;
  }

  get frame(): HTMLDialogElement {
    if (!this.framed) {
      this.framed = true;
      this.dialog.dataset.wxKind = this.dialog.kind;
      this.render();
    }
    this.#frame ??= frameOf(this.dialog);
    if (this.#frame) return this.#frame;
    throw invalidState('render() has left out the frame; override renderContent() instead');
  }

  get hasTitleBar(): boolean {
    return (
      (this.dialog.caption != null || !!slotted(this.dialog, 'caption')) && !this.dialog.noTitleBar
    );
  }

  /** The edge that it fills, if it is a drawer. */
  get dock(): string | undefined {
    return dockOf(this.dialog);
  }

  get canClose(): boolean {
    return this.hasTitleBar && !this.dialog.noCloseBox && this.closeEnabled;
  }

  setState(name: string, on: boolean): void {
    const { states } = this.dialog.attachInternals();
    // Chromium restyles the frame on each call, change or no change.
    if (states.has(name) !== on) states[on ? 'add' : 'delete'](name);
  }

  render(): void {
    this.dialog.requestUpdate();
    this.flush();
  }

  createHookChain(): HookChain {
    return ModalDialogHook.createChain(this.dialog);
  }

  initialise(run: AbortSignal): void {
    const { dialog, mounting, commands, features } = this;
    mounting.endIfRemoved();
    if (run.aborted) return;
    if (this.framed) this.render();
    // Asked for first, so that a dialog without a frame fails before it has changed anything.
    void this.frame;
    this.#initialised = true;
    mounting.settle();
    // The order in which they hear an event.
    for (const each of [this.native, this.focus, this.entry, this.buttons, commands, ...features]) {
      each.attach?.(run);
    }
    this.#watchContent(run);
    dialog.dispatchEvent(new WxDialogEvent('wx-init-dialog'));
    if (run.aborted) return;
    commands.awaitHarmless(inOrder(features.map((feature) => () => feature.load?.())));
  }

  present(run: AbortSignal, mode: Mode, activate: boolean): void {
    const { dialog, native, entry, features } = this;
    if (activate) dropStrayInput();
    this.flush();
    for (const feature of features) feature.showing?.();
    dialog.toggleAttribute('open', true);
    this.setState('modal', mode !== 'modeless');
    // Ahead of time, so that the frame is styled and laid out once.
    if (activate) this.setState('active', true);
    native.open(mode);
    entry.add();
    if (run.aborted) return;
    if (mode !== 'modeless') native.checkRendered();
    for (const feature of features) feature.shown?.();
    if (activate) entry.resumeFocus();
    this.setState('active', shared().active === entry);
    if (!run.aborted) dialog.dispatchEvent(new WxDialogEvent('wx-show'));
  }

  /** The features have already undone themselves, as the run has aborted. */
  dismiss(): void {
    const { entry, focus } = this;
    this.dialog.removeAttribute('open');
    if (!this.#initialised) return;
    this.#initialised = false;
    const hadFocus = focus.isInside || shared().active === entry || !!entry.modalRank;

    if (hadFocus) dropStrayInput();
    entry.remove();
    this.native.close();
    this.setState('modal', false);
    this.setState('active', false);
    this.mounting.giveBack();
    if (shared().active === entry) setActiveWindow(undefined);
    if (hadFocus && !focus.giveBack()) topModal()?.resumeFocus();
  }

  announceEnd(id: number, reason: EndReason): void {
    const ending = ++this.#endings;
    this.dialog.dispatchEvent(new WxEndEvent(id, reason));
    // A task later, when the browser has to work out the styles of the closed frame anyway.
    setTimeout(async () => {
      await Promise.allSettled(this.#frame?.getAnimations().map(({ finished }) => finished) ?? []);
      if (ending === this.#endings && !this.life.run)
        this.dialog.dispatchEvent(new WxDialogEvent('wx-after-hide'));
    });
  }

  #watchContent(run: AbortSignal): void {
    const { dialog, frame } = this;
    const notice = (): void => {
      // The frame's name may be copied from the content.
      if (matches(dialog, '[aria-labelledby],[aria-describedby]')) dialog.requestUpdate();
      for (const feature of this.features) if (!run.aborted) feature.contentChanged?.();
    };
    // A component that passes its own children on through a slot holds them itself.
    const holders = chainFrom<Element>(
      dialog,
      (each) => each.querySelector('slot') && (each.getRootNode() as ShadowRoot).host,
    );
    const options = { subtree: true, childList: true, attributeFilter: ['name', 'value'] };
    onMutation([contentOf(frame), ...holders], options, run, notice);
  }
}
