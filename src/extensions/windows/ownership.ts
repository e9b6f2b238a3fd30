import { topModal, type Context } from '../../core/index.js';
import { isDialog, shared, type DialogLike } from '../../core/internal.js';
import { chainFrom } from '../../dom/chain.js';
import { badArgument } from '../../dom/errors.js';
import { catching } from '../../dom/maybe-async.js';
import { ancestry, elementById } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { authoredOwner } from '../owned-dialogs/index.js';
import { CONTAINER } from './window-state.js';

const KNOWN = 'an element, or the id of one in the document';
const NO_CYCLE = 'one that this dialog does not own, as ownership cannot form a cycle';

type OwnershipContext = Context<{ stayOnTop: boolean; noParent: boolean }>;

/** Works out which element owns the dialog, and which dialogs are destroyed along with it. */
export class Ownership {
  readonly #context: OwnershipContext;
  /** The parent that has been set through the property. Without one, the attribute counts. */
  #parent: Element | string | null = null;
  /** The modal dialog that was on top when this run began. */
  #modalAtStart?: DialogLike;
  readonly #destroyWithParent = (): void => this.#context.element.destroy();

  constructor(context: OwnershipContext) {
    this.#context = context;
  }

  get parent(): Element | null {
    return this.#resolve(this.#parent ?? this.#context.element.getAttribute('parent'));
  }

  get owner(): Element | null {
    const { element: dialog, run } = this.#context;
    const parent = this.#context.find(CONTAINER)?.element() ?? this.parent;
    if (parent && !this.#owns(parent)) return parent;
    if (dialog.noParent) return null;
    const modal = run ? this.#modalAtStart : topModal()?.dialog;
    const candidates: unknown[] = [
      dialog.enclosingDialog,
      modal?.isShown() && modal,
      shared().topWindow,
    ];
    return (
      candidates.find((each): each is Element => !!each && !this.#owns(each as Element)) ??
      document.body
    );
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
    const { element: dialog } = this.#context;
    this.#modalAtStart = topModal()?.dialog;
    if (this.#parent) {
      void catching(() => this.setParent(this.#parent), this.#context.refuse);
      return;
    }
    const id = dialog.getAttribute('parent');
    const { parent } = this;
    if (id && (!parent || this.#owns(parent)))
      warnOnce(dialog, 'parent', id, parent ? NO_CYCLE : KNOWN);
  }

  /** Gives the stack what decides the window's height. */
  informStack(): void {
    const { stackEntry, element } = this.#context;
    const { owner } = this;
    stackEntry.keepAbove(owner ? ancestry(owner).find(isDialog) : undefined, element.stayOnTop);
  }

  #resolve(parent: unknown): Element | null {
    if (typeof parent === 'string') return elementById(this.#context.element, parent);
    return parent instanceof Element ? parent : null;
  }

  #owns(element: Element): boolean {
    return chainFrom(element, authoredOwner).includes(this.#context.element);
  }
}
