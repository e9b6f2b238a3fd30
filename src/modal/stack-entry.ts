import { listen } from '../shared/listen.js';
import { isDialog, type DialogLike, type ShownWindow } from '../shared/protocols.js';
import { isInGuest, shared, topModal, usableWindows } from '../shared/state.js';
import { ancestry, isWithin, matches, targetOf, windowOf } from '../shared/tree.js';
import { WxActivateEvent } from './events.js';
import type { Host } from './feature.js';
import type { FocusKeeper } from './focus-keeper.js';
import type { Mounting } from './mounting.js';
import type { NativeFrame } from './native-frame.js';
import { pageWatcher } from './page-watcher.js';
import { lineageOf } from './stack-order.js';
import { blockerOf, restack, setActiveWindow } from './stack.js';

interface StackHost extends Host<{ noGuests: boolean }> {
  readonly native: NativeFrame;
  readonly mounting: Pick<Mounting, 'settle'>;
  readonly focus: Pick<FocusKeeper, 'resume'>;
}

const opensPopup = (node: EventTarget): boolean =>
  node instanceof Element &&
  matches(node, ':is([aria-haspopup],[role=combobox]):not([aria-haspopup=false],.chrome *)');

/** All outside a full-screen element is inert. A video and the like cannot hold a window. */
function fullScreenHost(): Element | undefined {
  const element = document.fullscreenElement;
  return element && !matches(element, 'video,canvas,iframe,img') ? element : undefined;
}

/** The dialog's entry in the shared stack: its height, and whether it is active. */
export class StackEntry implements ShownWindow {
  shownAt = 0;
  stayOnTop = false;
  ownerDialog?: Element;
  /** Only a window has a part in the tray. */
  tray?: Pick<ShownWindow, 'followOwner' | 'takeTrayPlace'>;
  reblock?: () => void;
  /** Called when it is, or is again, the top modal dialog. */
  onTop?: () => void;
  readonly #host: StackHost;
  #liftedAt = 0;

  constructor(host: StackHost) {
    this.#host = host;
  }

  get dialog(): DialogLike {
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

  get welcomesGuests(): boolean {
    return !this.#host.dialog.noGuests;
  }

  get steppedDown(): boolean {
    return this.#host.native.steppedDown;
  }

  get ownerWindow(): ShownWindow | undefined {
    return this.ownerDialog && shared().stack.find(({ dialog }) => dialog === this.ownerDialog);
  }

  get #others(): ShownWindow[] {
    return shared().stack.filter((window) => window !== this);
  }

  attach(run: AbortSignal): void {
    const { frame } = this;
    // Some widgets focus their popup at once, before an observer could make way for it.
    const expectGuest = (event: Event): unknown =>
      windowOf(event) === frame &&
      event.composedPath().some(opensPopup) &&
      pageWatcher().expectGuest();
    listen(
      frame,
      run,
      { pointerdown: expectGuest, keydown: expectGuest, click: expectGuest },
      true,
    );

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
          relatedTarget instanceof Element &&
          !ancestry(relatedTarget).some(isDialog) &&
          !isInGuest(relatedTarget) &&
          leave(),
      },
      true,
    );
    // A press on a blocked owner leaves its window-modal dialog active.
    listen(
      window,
      run,
      {
        pointerdown: (event) =>
          shared().active !== this ||
          windowOf(event) ||
          this.windowModal ||
          isInGuest(targetOf(event)) ||
          leave(),
      },
      true,
    );
  }

  /** Joins the stack at the top, or goes there as a promoted dialog. */
  add(): void {
    const state = shared();
    this.shownAt = ++state.clock;
    this.#liftedAt = 0;
    // In the stack first, so that the windows it owns can find it.
    restack((state.stack = [...this.#others, this]));
  }

  /** Leaves the stack, along with the windows that cannot stay without it. */
  remove(): void {
    const sheet = blockerOf(this);
    this.shownAt = 0;
    restack((shared().stack = this.#others));
    for (const other of this.#others.reverse()) {
      if (other === sheet || isWithin(other.dialog, this.dialog)) other.dialog.hide();
    }
  }

  raise(): void {
    if (this.shownAt) restack([...this.#others, this]);
  }

  lower(): void {
    if (this.shownAt) restack([this, ...this.#others]);
  }

  liftAbove(below: number, onlyOrder = false): number {
    if (onlyOrder && this.#liftedAt > below) return this.#liftedAt;
    const { native, mounting, focus } = this.#host;
    const state = shared();
    const wasActive = state.active === this;
    const root = lineageOf<ShownWindow>(this).at(-1)!;
    // One that has left the document is about to end, unless its lender took it out.
    if (this.dialog.parentNode) mounting.settle(root.modalRank ? root.dialog : fullScreenHost());
    if (!this.dialog.isConnected) return below;

    const dropped = !native.inTopLayer;
    if (dropped || this.#liftedAt < below) {
      native.lift();
      this.#liftedAt = ++state.clock;
      if (dropped && wasActive) focus.resume();
    }
    if (this.modalRank && topModal() === this) this.onTop?.();
    return this.#liftedAt;
  }

  stepDown(): boolean {
    const stepped = this.#host.native.stepDown();
    if (stepped) this.#liftedAt = ++shared().clock;
    return stepped;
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
    this.tray?.followOwner(iconized);
  }

  takeTrayPlace(index: number): boolean {
    return !!this.tray?.takeTrayPlace(index);
  }

  activate(): void {
    if (!this.shownAt) return;
    if (shared().stack.at(-1) !== this) this.raise();
    const blocker = blockerOf(this);
    if (blocker) blocker.resumeFocus();
    else setActiveWindow(this);
  }
}
