import { badArgument } from '../dom/errors.js';
import type { BasicDialog } from '../elements/basic-dialog.js';
import type { WxDialog } from '../elements/wx-dialog.js';

/** The element that an entry of an adapter renders unless it is told another. */
export type DefaultElement = typeof BasicDialog;

/** The default element of each `Dialog` that has been loaded, by its tag. A host imports none of them. */
export const loadedDefaults = new Map<string, DefaultElement>();

/** The class for a tag. Constructing registers the default one, in case nothing else has. */
export function dialogClass(Default: DefaultElement, tag = Default.tag): typeof WxDialog {
  const found = customElements.get(tag) ?? (tag === Default.tag && new Default().constructor);
  if (!found) throw badArgument('as', tag, 'the tag of a dialog that has been defined');
  return found as typeof WxDialog;
}
