import type { ReactiveController } from 'lit';
import { lineageOf } from '../core/stacking.js';
import { blockAround } from '../dom/blocking.js';
import { listen } from '../dom/listen.js';
import { shared, topModal, usableWindows, type ShownWindow } from '../dom/shared.js';
import { WxActivateEvent } from '../dom/events.js';
import { ancestry, isDialog, isWithin, windowOf } from '../dom/tree.js';
import { blockerOf, layOutTray, restack, setActiveWindow } from '../dom/window-stack.js';
import type { FocusController } from './focus.js';
import type { Host } from './host.js';
import type { NativeDialogController } from './native-dialog.js';
import type { PlacementController } from './placement.js';
import type { WindowStateController } from './window-state.js';

interface StackingHost extends Host<{ stayOnTop: boolean }> {
  readonly native: NativeDialogController;
  readonly placement: Pick<PlacementController, 'settle'>;
  readonly focus: Pick<FocusController, 'resume'>;
  readonly windowState: Pick<WindowStateController, 'followOwner' | 'takeTrayPlace'>;
}

/** The dialog's entry in the shared stack: its height, what it blocks, and whether it is active. */
export class StackingController implements ReactiveController, ShownWindow {
  shownAt = 0;
  stayOnTop = false;
  readonly #host: StackingHost;
  #liftedAt = 0;
  /** Looked up when it may have changed, not on each comparison of a sort. */
  #ownerDialog?: Element;
  #unblockOwner?: () => void;

  constructor(host: StackingHost) {
    this.#host = host;
    host.dialog.addController(this);
  }

  get dialog(): StackingHost['dialog'] {
    return this.#host.dialog;
  }

  get frame(): HTMLDialogElement {
    return this.#host.frame;
  }

  get modalRank(): number {
    return this.#host.native.mode === 'modal' ? this.shownAt : 0;
  }

  get windowModal(): boolean {
    return this.#host.native.mode === 'window-modal';
  }

  get ownerWindow(): ShownWindow | undefined {
    return this.#ownerDialog && shared().stack.find(({ dialog }) => dialog === this.#ownerDialog);
  }

  get #others(): ShownWindow[] {
    return shared().stack.filter((window) => window !== this);
  }

  hostUpdated(): void {
    if (this.shownAt && this.#readRules()) restack();
  }

  attach(run: AbortSignal): void {
    const { frame } = this;
    const activateIfOurs = (event: Event): void => {
      if (windowOf(event) === frame && !shared().restacking) this.activate();
    };
    const leave = (): void => {
      if (shared().active === this && !shared().restacking) setActiveWindow(topModal());
    };
    listen(
      frame,
      run,
      {
        focusin: activateIfOurs,
        pointerdown: activateIfOurs,
        focusout: ({ relatedTarget }) =>
          relatedTarget instanceof Element && !ancestry(relatedTarget).some(isDialog) && leave(),
      },
      true,
    );
    // A press on a blocked owner leaves its window-modal dialog active.
    listen(
      window,
      run,
      { pointerdown: (event) => windowOf(event) || this.windowModal || leave() },
      true,
    );
  }

  /** Joins the stack at the top, or goes there as a promoted dialog. */
  add(): void {
    const state = shared();
    this.shownAt = ++state.clock;
    this.#liftedAt = 0;
    this.#readRules();
    // In the stack first, so that the windows it owns can find it.
    restack((state.stack = [...this.#others, this]));
    const blocked = this.windowModal && (this.ownerWindow?.frame ?? this.dialog.owner);
    if (blocked) {
      this.#unblockOwner = blockAround(
        blocked,
        state.stack.map(({ frame }) => frame),
      );
    }
  }

  /** Leaves the stack, along with the windows that cannot stay without it. */
  remove(): void {
    const sheet = blockerOf(this);
    this.shownAt = 0;
    this.#unblockOwner?.();
    this.#unblockOwner = undefined;
    restack((shared().stack = this.#others));
    for (const other of this.#others.reverse()) {
      if (other === sheet || isWithin(other.dialog, this.dialog)) other.dialog.hide();
    }
    layOutTray();
  }

  raise(): void {
    if (this.shownAt) restack([...this.#others, this]);
  }

  lower(): void {
    if (this.shownAt) restack([this, ...this.#others]);
  }

  liftAbove(below: number): number {
    const { native, placement, focus } = this.#host;
    const state = shared();
    const wasActive = state.active === this;
    const root = lineageOf<ShownWindow>(this).at(-1)!;
    // One that has left the document is about to end, unless its lender took it out.
    if (this.dialog.parentNode) placement.settle(root.modalRank ? root.dialog : undefined);
    if (!this.dialog.isConnected) return below;

    const dropped = !native.inTopLayer;
    if (dropped || this.#liftedAt < below) {
      native.lift();
      this.#liftedAt = ++state.clock;
      if (dropped && wasActive) focus.resume();
    }
    return this.#liftedAt;
  }

  setActive(active: boolean): void {
    this.#host.setState('active', active);
    this.dialog.dispatchEvent(new WxActivateEvent(active));
  }

  resumeFocus(): void {
    if (!usableWindows().includes(this)) return;
    if (!blockerOf(this)) this.#host.focus.resume();
    this.activate();
  }

  followOwner(iconized: boolean): void {
    this.#host.windowState.followOwner(iconized);
  }

  takeTrayPlace(index: number): boolean {
    return this.#host.windowState.takeTrayPlace(index);
  }

  activate(): void {
    if (!this.shownAt) return;
    this.#host.setState('attention', false);
    if (shared().stack.at(-1) !== this) this.raise();
    const blocker = blockerOf(this);
    if (blocker) blocker.resumeFocus();
    else setActiveWindow(this);
  }

  /** Tells whether anything that decides the window's height has changed. */
  #readRules(): boolean {
    const { owner, stayOnTop } = this.dialog;
    const ownerDialog = owner ? ancestry(owner).find(isDialog) : undefined;
    const changed = ownerDialog !== this.#ownerDialog || stayOnTop !== this.stayOnTop;
    this.#ownerDialog = ownerDialog;
    this.stayOnTop = stayOnTop;
    return changed;
  }
}
