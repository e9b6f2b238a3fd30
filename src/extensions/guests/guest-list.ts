import { hasLeftNativeModal, leaveNativeModal } from '../../compat/older-names.js';
import { isDialog, type ShownWindow } from '../../compat/protocols.js';
import { shared } from '../../compat/shared-state.js';
import { topModal, whileLifting } from '../../core/index.js';
import { focusedElement } from '../../dom/focus.js';
import { everythingAround, InertSet } from '../../dom/inert.js';
import { undoAll } from '../../dom/override.js';
import { isWithin, matches } from '../../dom/tree.js';
import {
  allFloaters,
  floatersAt,
  isModal,
  outermost,
  showsSomething,
  toastersNear,
} from './finding.js';
import { focusGuest, liftGuest, raiseGuest } from './lifting.js';

/** Finds the guests of the top dialog, lifts them over it, and keeps the rest of the page blocked. */
export class GuestList {
  readonly #guests = new Map<Element, () => void>();
  /** What floated already when each modal dialog, or else the first window, was shown. It is page. */
  readonly #known = new Map<ShownWindow | undefined, Set<Element>>();
  readonly #block = new InertSet();
  #modal?: ShownWindow;

  get guests(): Element[] {
    return [...this.#guests.keys()];
  }

  /** A dialog has been shown, lifted or ended. */
  restacked(): void {
    const modal = topModal();
    if (modal !== this.#modal || !this.#known.size) {
      this.#modal = modal;
      this.clear();
      if (this.#known.has(modal)) this.#admit(allFloaters());
      else this.#known.set(modal, new Set(allFloaters()));
      for (const window of this.#known.keys())
        if (window && !shared().stack.includes(window)) this.#known.delete(window);
    }
    this.#reblock();
    this.guests.forEach(raiseGuest);
  }

  /** Looks for guests where the page has changed. */
  look(changed: Element[], added: Element[] = []): void {
    const toasters = added.flatMap((each) => toastersNear(each, true));
    const known = this.#known.get(this.#modal);
    // A new toast makes a guest of a toaster that was there before.
    for (const toaster of toasters) known?.delete(toaster);
    // What has been hidden meanwhile is new when it comes back.
    for (const each of known ?? [])
      if (
        changed.some((near) => near.contains(each) || each.contains(near)) &&
        !showsSomething(each)
      )
        known!.delete(each);

    for (const [guest, giveBack] of this.#guests) {
      if (guest.isConnected && showsSomething(guest)) {
        // Moving a popover closes it.
        if (!guest.matches(':popover-open')) raiseGuest(guest);
      } else {
        giveBack();
        this.#guests.delete(guest);
      }
    }
    const roots = new Set(
      [...changed, ...added].filter((each) => !matches(each, 'html,body')).map(outermost),
    );
    this.#admit([
      ...[...roots].flatMap(floatersAt),
      ...changed.flatMap((each) => toastersNear(each, false)),
      ...toasters,
    ]);
    this.#reblock();
  }

  /** Leaves the native modal, under which all else is inert. Tells whether guests can be had now. */
  leaveNativeModal(): boolean {
    const { stack } = shared();
    const modals = stack.filter(({ modalRank }) => modalRank);
    if (!(this.#modal ? [this.#modal] : stack).some(({ welcomesGuests }) => welcomesGuests))
      return false;
    if (modals.every(hasLeftNativeModal)) return true;
    // Under an older copy's modal dialog, or one of the page's own, ours would be inert itself.
    if (!modals.every((each) => each.stepDown) || document.querySelector('dialog:modal'))
      return false;

    // With the page inert first, closing the native modal cannot send focus back to it.
    this.#reblock(true);
    whileLifting(() =>
      stack.reduce((below, window) => (leaveNativeModal(window), window.liftAbove(below)), 0),
    );
    return true;
  }

  clear(): void {
    for (const giveBack of this.#guests.values()) giveBack();
    this.#guests.clear();
    this.#block.set([]);
  }

  #admit(floaters: Element[]): void {
    const known = this.#known.get(this.#modal);
    const wasInert = this.#modal && !hasLeftNativeModal(this.#modal);
    for (const each of floaters) {
      const isTaken = [...this.#guests.keys()].some((guest) => isWithin(each, guest));
      const holdsDialog = shared().stack.some(({ dialog }) => isWithin(dialog, each));
      if (known?.has(each) || isTaken || holdsDialog || !this.leaveNativeModal()) continue;
      this.#guests.set(each, liftGuest(each));
      if (wasInert && isModal(each)) this.#lendFocus(each, this.#modal!);
    }
  }

  /** To a guest that may have tried to take it, and could not. Its library will not know where to return it. */
  #lendFocus(guest: Element, lender: ShownWindow): void {
    this.#reblock();
    focusGuest(guest);
    const takeBack = (): unknown => focusedElement() === document.body && lender.resumeFocus();
    this.#guests.set(guest, undoAll([this.#guests.get(guest)!, takeBack]));
  }

  #reblock(isNeeded = this.#modal && hasLeftNativeModal(this.#modal)): void {
    const modal = this.#modal;
    if (!modal || !isNeeded) return this.#block.set([]);
    const { guests } = this;
    // A closed dialog may be opened over this one, and would then be inert.
    const isExempt = (each: Element): boolean =>
      isDialog(each)
        ? !each.isShown()
        : matches(each, 'head,script,style,dialog:is(:modal,:not([open]))');
    this.#block.set(
      everythingAround(document.documentElement, [modal.dialog, ...guests], isExempt),
    );
    // Screen readers hide all that is outside an `aria-modal` element, guests too.
    modal.frame.ariaModal = guests.length ? null : 'true';
  }
}
