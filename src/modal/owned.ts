import { isDialog } from '../shared/protocols.js';
import { enclosingDialog } from '../shared/tree.js';

/** The owner given by `parent` or by nesting. */
export function authoredOwner(element: Element): Element | null | undefined {
  if (!isDialog(element)) return enclosingDialog(element);
  return element.parent ?? (element.noParent ? null : element.enclosingDialog);
}

/** Destroys the dialogs owned through nesting or the attribute; the rest hear `wx-destroy`. */
export function destroyOwned(dialog: Element): void {
  const named = (dialog.getRootNode() as ParentNode).querySelectorAll('[parent]');
  const nested = [dialog, dialog.shadowRoot].flatMap((root) => [
    ...(root?.querySelectorAll('*') ?? []),
  ]);
  for (const other of [...named, ...nested].filter(isDialog)) {
    if (other !== dialog && authoredOwner(other) === dialog) other.destroy();
  }
}
