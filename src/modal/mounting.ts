import type { ReactiveController } from 'lit';
import { ID_CANCEL } from '../shared/ids.js';
import { isDialog, type DialogLike } from '../shared/protocols.js';
import { ancestry, enclosingDialog, isWithin } from '../shared/tree.js';
import type { Host } from './feature.js';
import { restack } from './stack.js';

/** Where the element is in the document: lends it a place for a run, and notices its removal. */
export class Mounting implements ReactiveController {
  readonly #host: Host;
  /** The parent that it has been lent to, and the marker that keeps its own place. */
  #loan?: { parent: Element; marker: Comment };
  #disconnected = false;

  constructor(host: Host) {
    this.#host = host;
    host.dialog.addController(this);
  }

  /** The dialog that the author nested this one in. */
  get enclosing(): DialogLike | undefined {
    if (!this.#loan) return enclosingDialog(this.#host.dialog);
    const home = this.#loan.marker.parentElement;
    return home ? ancestry(home).find(isDialog) : undefined;
  }

  hostConnected(): void {
    const moved = this.#disconnected;
    // The stack and the listeners of a run belong to this document.
    if (this.#host.dialog.ownerDocument !== document) return this.endIfRemoved();
    this.#disconnected = false;
    // Leaving the document took it out of the top layer.
    if (moved && this.#host.dialog.isShown()) restack();
  }

  hostDisconnected(): void {
    if (!this.#host.life.run) return;
    this.#disconnected = true;
    // Frameworks move an element by removing and inserting it, so wait for the task to end.
    setTimeout(() => this.endIfRemoved());
  }

  endIfRemoved(): void {
    if (this.#disconnected) this.#host.life.end(ID_CANCEL, 'removed');
  }

  /** Puts the element in the document, and inside `modal` if given, as all outside that is inert. */
  settle(modal?: Element): void {
    const { dialog } = this.#host;
    if (modal) {
      if (!isWithin(dialog, modal)) this.#lendTo(modal);
    } else if (this.#loan?.marker.isConnected && this.#loan.marker.ownerDocument === document) {
      this.giveBack();
    } else if (this.#loan || !dialog.isConnected || dialog.ownerDocument !== document) {
      this.#lendTo(document.body ?? document.documentElement);
    }
  }

  /** Ends a loan. If the author has moved or removed the element meanwhile, that stands. */
  giveBack(): void {
    const { dialog } = this.#host;
    const loan = this.#loan;
    this.#loan = undefined;
    if (loan && dialog.parentNode === loan.parent) {
      if (loan.marker.parentNode) loan.marker.replaceWith(dialog);
      else dialog.remove();
    }
    loan?.marker.remove();
    this.#disconnected = false;
  }

  #lendTo(parent: Element): void {
    const { dialog } = this.#host;
    if (this.#loan?.parent === parent) return;
    const marker = this.#loan?.marker ?? new Comment();
    if (!this.#loan) dialog.before(marker);
    this.#loan = { parent, marker };
    parent.append(dialog);
  }
}
