import { isWithin, matches } from '../../dom/tree.js';
import type { Moments, Services, StackEntry } from '../context.js';
import { WxActivateEvent } from '../events.js';
import type { Mounting } from '../frame/mounting.js';
import type { TopLayer } from '../frame/top-layer.js';
import { TRAY, type DialogLike, type ShownWindow } from '../protocols.js';
import { shared } from '../shared-state.js';
import { lineageOf } from './order-rules.js';
import {
  activeWindow,
  blockerOf,
  restack,
  setActiveWindow,
  shownWindows,
  topModal,
  usableWindows,
} from './stack.js';

type StackHost = Pick<Services<DialogLike>, 'element' | 'frame' | 'setState'>;
type Emit = (moment: keyof Moments) => unknown;

/**
 * Returns the full-screen element that a window must move into, because everything outside it is
 * inert. A video and the like cannot hold a window.
 */
function fullScreenHost(): Element | undefined {
  const element = document.fullscreenElement;
  return element && !matches(element, 'video,canvas,iframe,img') ? element : undefined;
}

/** The dialog's place in the stack: how high it lies, and whether it is active. */
export class StackedDialog implements StackEntry {
  shownAt = 0;
  stayOnTop = false;
  readonly dialog: DialogLike;
  readonly #host: StackHost;
  readonly #topLayer: TopLayer;
  readonly #mounting: Mounting;
  readonly #emit: Emit;
  #owner?: Element;
  #liftedAt = 0;

  constructor(host: StackHost, topLayer: TopLayer, mounting: Mounting, emit: Emit) {
    this.#host = host;
    this.#topLayer = topLayer;
    this.#mounting = mounting;
    this.#emit = emit;
    this.dialog = host.element;
  }

  get frame(): HTMLDialogElement {
    return this.#host.frame;
  }

  get modalRank(): number {
    return this.#topLayer.mode === 'modal' ? this.shownAt : 0;
  }

  get windowModal(): boolean {
    return this.#topLayer.mode === 'window-modal';
  }

  get hasLeftNativeModal(): boolean {
    return this.#topLayer.hasLeftNativeModal;
  }

  get welcomesGuests(): boolean {
    return this.dialog.noGuests === false;
  }

  get ownerWindow(): ShownWindow | undefined {
    return this.#owner && shownWindows().find(({ dialog }) => dialog === this.#owner);
  }

  get #others(): ShownWindow[] {
    return shownWindows().filter((window) => window !== this);
  }

  /**
   * Adds the dialog at the top of the stack. A modeless dialog that has become modal moves there.
   */
  add(): void {
    const state = shared();
    this.shownAt = ++state.clock;
    this.#liftedAt = 0;
    // The dialog joins the stack first, so that the windows that it owns can find it.
    state.stack = [...this.#others, this];
    restack(state.stack, true);
    // The dialog may be inside an element that another one has made inert.
    for (const window of shownWindows()) window.reblock();
  }

  /** Leaves the stack, along with the windows that cannot stay without it. */
  remove(): void {
    const blocker = blockerOf(this);
    const wasModeless = !this.modalRank;
    this.shownAt = 0;
    shared().stack = this.#others;
    restack(shownWindows(), wasModeless);
    for (const other of this.#others.reverse()) {
      if (other === blocker || isWithin(other.dialog, this.dialog)) other.dialog.hide();
    }
  }

  raise(): void {
    if (this.shownAt) restack([...this.#others, this], true);
  }

  lower(): void {
    if (this.shownAt) restack([this, ...this.#others], true);
  }

  keepAbove(owner: Element | undefined, stayOnTop: boolean): void {
    const changed = owner !== this.#owner || stayOnTop !== this.stayOnTop;
    this.#owner = owner;
    this.stayOnTop = stayOnTop;
    if (changed && this.shownAt) restack();
  }

  liftAbove(below: number, onlyOrder = false): number {
    if (onlyOrder && this.#liftedAt > below) return this.#liftedAt;
    const wasActive = activeWindow() === this;
    const root = lineageOf<ShownWindow>(this).at(-1)!;
    // A window that has left the document is about to end, unless it left along with its owner.
    if (this.dialog.parentNode)
      this.#mounting.mount(root.modalRank ? root.dialog : fullScreenHost());
    if (!this.dialog.isConnected) return below;

    const dropped = !this.#topLayer.isLifted;
    if (dropped || this.#liftedAt < below) {
      this.#topLayer.lift();
      this.#liftedAt = ++shared().clock;
      if (dropped && wasActive) this.#emit('focus');
    }
    if (topModal() === this) this.#emit('top');
    return this.#liftedAt;
  }

  setNativeModal(on: boolean): boolean {
    const changed = this.#topLayer.setNativeModal(on);
    if (changed) this.#liftedAt = ++shared().clock;
    return changed;
  }

  followOwner(iconized: boolean): void {
    this.dialog[TRAY]?.followOwner(iconized);
  }

  takeTrayPlace(index: number): boolean {
    return !!this.dialog[TRAY]?.takeTrayPlace(index);
  }

  reblock(): void {
    if (this.#topLayer.mode !== 'modeless' && !this.modalRank) this.#emit('windowShown');
  }

  setActive(active: boolean): void {
    this.#host.setState('active', active);
    this.dialog.dispatchEvent(new WxActivateEvent(active));
  }

  resumeFocus(): void {
    if (!usableWindows().includes(this)) return;
    if (!blockerOf(this)) this.#emit('focus');
    this.activate();
  }

  activate(): void {
    if (!this.shownAt) return;
    if (shownWindows().at(-1) !== this) this.raise();
    const blocker = blockerOf(this);
    if (blocker) blocker.resumeFocus();
    else setActiveWindow(this);
  }
}
