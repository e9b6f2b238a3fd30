import { badArgument } from '../core/errors.js';
import { chainFrom } from '../core/stacking.js';
import { shared, topModal } from '../dom/shared.js';
import { enclosingDialog, isDialog, type DialogLike } from '../dom/tree.js';
import { warnOnce } from '../dom/warn.js';
import type { Host } from './host.js';
import type { PlacementController } from './placement.js';

const KNOWN = 'an element, or the id of one in the document';
const NO_CYCLE = 'one that this dialog does not own, as ownership cannot form a cycle';

interface OwnershipHost extends Host {
  readonly placement: Pick<PlacementController, 'enclosing'>;
}

/** Who owns the dialog, and whom it takes along when it is destroyed. */
export class OwnershipController {
  readonly #host: OwnershipHost;
  /** Set through the property. Without it, the attribute counts. */
  #parent: Element | string | null = null;
  /** The modal dialog that was on top when this run began. */
  #modalAtStart?: DialogLike;
  readonly #destroyWithParent = (): void => this.#host.dialog.destroy();

  constructor(host: OwnershipHost) {
    this.#host = host;
  }

  get parent(): Element | null {
    return this.#resolve(this.#parent ?? this.#host.dialog.getAttribute('parent'));
  }

  get owner(): Element | null {
    const { dialog, life, placement } = this.#host;
    const { parent } = this;
    if (parent && !this.#owns(parent)) return parent;
    if (dialog.noParent) return null;
    const modal = life.run ? this.#modalAtStart : topModal()?.dialog;
    const candidates = [placement.enclosing, modal?.isShown() && modal, shared().topWindow];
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

  /** Destroys the dialogs owned through nesting or the attribute; the rest hear `wx-destroy`. */
  destroyOwned(): void {
    const { dialog } = this.#host;
    const named = (dialog.getRootNode() as ParentNode).querySelectorAll('[parent]');
    const nested = [dialog, dialog.shadowRoot].flatMap((root) => [
      ...(root?.querySelectorAll('*') ?? []),
    ]);
    for (const other of [...named, ...nested].filter(isDialog)) {
      if (other !== dialog && authoredOwner(other) === dialog) other.destroy();
    }
    this.setParent(null);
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

/** The owner given by `parent` or by nesting. */
function authoredOwner(element: Element): Element | null | undefined {
  if (!isDialog(element)) return enclosingDialog(element);
  return element.parent ?? (element.noParent ? null : element.enclosingDialog);
}
