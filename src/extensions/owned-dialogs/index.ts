import { enclosingDialog, type Extension, type Mixin } from '../../core/index.js';
import { isDialog, type DialogLike } from '../../core/internal.js';

/** The owner given by `parent` or by nesting. */
export function authoredOwner(element: Element): Element | null | undefined {
  if (!isDialog(element)) return enclosingDialog(element);
  return element.parent ?? (element.noParent ? null : element.enclosingDialog);
}

/** The dialogs that are owned through nesting or the attribute. The rest hear `wx-destroy`. */
function ownedBy(dialog: Element): DialogLike[] {
  const named = (dialog.getRootNode() as ParentNode).querySelectorAll('[parent]');
  const nested = [dialog, dialog.shadowRoot].flatMap((root) => [
    ...(root?.querySelectorAll('*') ?? []),
  ]);
  return [...named, ...nested]
    .filter(isDialog)
    .filter((other) => other !== dialog && authoredOwner(other) === dialog);
}

const ownerMembers: Mixin<unknown> = (Base) =>
  class extends Base {
    override destroy(): void {
      const owned = ownedBy(this);
      super.destroy();
      for (const each of owned) each.destroy();
    }
  };

/** Makes `destroy()` also destroy the dialogs that this one owns. */
export const ownedDialogs: Extension = { name: 'ownedDialogs', members: ownerMembers, create() {} };
