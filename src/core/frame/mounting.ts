import { after } from '../../dom/timers.js';
import { ancestry, isWithin } from '../../dom/tree.js';
import { enclosingDialog } from '../content.js';
import type { Services } from '../context.js';
import { ID_CANCEL } from '../ids.js';
import { isDialog, type DialogLike } from '../protocols.js';
import { restack } from '../stack/stack.js';

type MountingHost = Pick<Services<DialogLike>, 'element' | 'run' | 'end'>;

/** Marks a dialog that is in the document only for its run, so that a copy of it knows to leave. */
export const TEMPORARY = 'data-wx-temporary';

const isInDocument = (node?: Node): boolean => node?.getRootNode({ composed: true }) === document;

/** Unlike inserting, `moveBefore()` keeps the pages in iframes. It takes only what is in the document. */
function move(element: Element, parent: Node, next: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: Node['insertBefore'] };
  const canMove = moveBefore && [element, parent].every(isInDocument);
  (canMove ? moveBefore : parent.insertBefore).call(parent, element, next);
}

/**
 * Moves the element in the document for a run where that is needed, and notices when it is removed.
 */
export class Mounting {
  readonly #host: MountingHost;
  /**
   * The parent that the element has been moved to, and the marker that keeps its original place.
   */
  #moved?: { parent: Element; marker: Comment };
  #disconnected = false;

  constructor(host: MountingHost) {
    this.#host = host;
  }

  /** The dialog that the author nested this one in. */
  get enclosing(): DialogLike | undefined {
    if (!this.#moved) return enclosingDialog(this.#host.element);
    const home = this.#moved.marker.parentElement;
    return home ? ancestry(home).find(isDialog) : undefined;
  }

  hostConnected(): void {
    const { element } = this.#host;
    const wasMoved = this.#disconnected;
    // The stack and the listeners of a run belong to this document.
    if (element.ownerDocument !== document) return this.endIfRemoved();
    this.#disconnected = false;
    // Leaving the document took it out of the top layer.
    if (wasMoved && element.isShown()) restack();
  }

  hostDisconnected(): void {
    if (!this.#host.run) return;
    this.#disconnected = true;
    // Frameworks move an element by removing and inserting it, so wait for the task to end.
    after(0, () => this.endIfRemoved());
  }

  endIfRemoved(): void {
    if (this.#disconnected) this.#host.end(ID_CANCEL, 'removed');
  }

  /**
   * Puts the element in the document. It goes inside `modal` if there is one, because everything
   * outside a modal dialog is inert.
   */
  mount(modal?: Element): void {
    const { element } = this.#host;
    if (modal) {
      if (!isWithin(element, modal)) this.#moveTo(modal);
    } else if (isInDocument(this.#moved?.marker)) {
      this.moveBack();
    } else if (this.#moved || !isInDocument(element)) {
      this.#moveTo(document.body ?? document.documentElement);
    }
  }

  /** If the author has moved or removed the element meanwhile, that stands. */
  moveBack(): void {
    const { element } = this.#host;
    const moved = this.#moved;
    this.#moved = undefined;
    if (moved && element.parentNode === moved.parent) {
      if (moved.marker.parentNode) move(element, moved.marker.parentNode, moved.marker);
      else element.remove();
    }
    moved?.marker.remove();
    element.removeAttribute(TEMPORARY);
    this.#disconnected = false;
  }

  #moveTo(parent: Element): void {
    const { element } = this.#host;
    if (this.#moved?.parent === parent) return;
    const marker = this.#moved?.marker ?? document.createComment('');
    if (!this.#moved) element.before(marker);
    this.#moved = { parent, marker };
    element.toggleAttribute(TEMPORARY, !marker.parentNode);
    move(element, parent, null);
  }
}
