import type { ReactiveController } from 'lit';
import type { Host } from '../modal/feature.js';
import type { Mounting } from '../modal/mounting.js';
import { authoredOwner } from '../modal/owned.js';
import type { StackEntry } from '../modal/stack-entry.js';
import { restack } from '../modal/stack.js';
import { chainFrom } from '../shared/chain.js';
import { badArgument } from '../shared/errors.js';
import { isDialog, type DialogLike } from '../shared/protocols.js';
import { shared, topModal } from '../shared/state.js';
import { ancestry } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';

const KNOWN = 'an element, or the id of one in the document';
const NO_CYCLE = 'one that this dialog does not own, as ownership cannot form a cycle';

interface OwnershipHost extends Host<{ stayOnTop: boolean }> {
  readonly entry: StackEntry;
  readonly mounting: Pick<Mounting, 'enclosing'>;
}

/** Who owns the dialog, and whom it takes along when it is destroyed. */
export class Ownership implements ReactiveController {
  readonly #host: OwnershipHost;
  /** Set through the property. Without it, the attribute counts. */
  #parent: Element | string | null = null;
  /** The modal dialog that was on top when this run began. */
  #modalAtStart?: DialogLike;
  readonly #destroyWithParent = (): void => this.#host.dialog.destroy();

  constructor(host: OwnershipHost) {
    this.#host = host;
    host.dialog.addController(this);
  }

  get parent(): Element | null {
    return this.#resolve(this.#parent ?? this.#host.dialog.getAttribute('parent'));
  }

  get owner(): Element | null {
    const { dialog, life, mounting } = this.#host;
    const { parent } = this;
    if (parent && !this.#owns(parent)) return parent;
    if (dialog.noParent) return null;
    const modal = life.run ? this.#modalAtStart : topModal()?.dialog;
    const candidates = [mounting.enclosing, modal?.isShown() && modal, shared().topWindow];
    return candidates.find((each): each is Element => !!each && !this.#owns(each)) ?? document.body;
  }

  /** Frameworks set properties before the parent is in the document, so an id may be `pending`. */
  setParent(parent: Element | string | null, pending = false): void {
    const element = this.#resolve(parent);
    if (parent && !element && !(pending && typeof parent === 'string')) {
      throw badArgument('parent', parent, KNOWN);
    }
    if (element && this.#owns(element)) throw badArgument('parent', element.id, NO_CYCLE);
    this.parent?.removeEventListener('wx-destroy', this.#destroyWithParent);
    this.#parent = parent || null;
    element?.addEventListener('wx-destroy', this.#destroyWithParent);
  }

  /** Settles the owner for a run, and reports a `parent` that cannot be one. */
  begin(): void {
    const { dialog } = this.#host;
    this.#modalAtStart = topModal()?.dialog;
    if (this.#parent) return this.setParent(this.#parent);
    const id = dialog.getAttribute('parent');
    const { parent } = this;
    if (id && (!parent || this.#owns(parent)))
      warnOnce(dialog, 'parent', id, parent ? NO_CYCLE : KNOWN);
  }

  hostUpdated(): void {
    if (this.#host.entry.shownAt && this.informStack()) restack();
  }

  /** Gives the stack what decides the window's height. Tells whether any of it has changed. */
  informStack(): boolean {
    const {
      entry,
      dialog: { stayOnTop },
    } = this.#host;
    const { owner } = this;
    const ownerDialog = owner ? ancestry(owner).find(isDialog) : undefined;
    const changed = ownerDialog !== entry.ownerDialog || stayOnTop !== entry.stayOnTop;
    Object.assign(entry, { ownerDialog, stayOnTop });
    return changed;
  }

  #resolve(parent: unknown): Element | null {
    if (typeof parent !== 'string') return parent instanceof Element ? parent : null;
    const root = this.#host.dialog.getRootNode() as Partial<Document>;
    return root.getElementById?.(parent) ?? document.getElementById(parent);
  }

  #owns(element: Element): boolean {
    return chainFrom(element, authoredOwner).includes(this.#host.dialog);
  }
}
