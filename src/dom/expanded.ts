// Controls that say that their list or menu is showing. That list may float, or be a lasting part of the content.

import { ancestry, floats, isRendered, matches, queryDeep } from './tree.js';

const EXPANDED = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';
const LIST = '[role=listbox],[role=menu],[role=tree],[role=grid],[role=dialog]';

/** Returns the expanded controls under `root`, also in open shadow roots. */
export const expandedControlsOf = (root: Element): Element[] => queryDeep(root, EXPANDED);

/** Whether one of these controls has closed its list since it was found. */
export const hasAnyCollapsed = (controls: Element[]): boolean =>
  controls.some((control) => !control.isConnected || !matches(control, EXPANDED));

/** The elements that a control names as its list. If it names none, any list beside it in `scope` may be meant. */
function listsOf(control: Element, scope: Element): Element[] {
  const root = control.getRootNode() as Document | ShadowRoot;
  const ids = ['aria-controls', 'aria-owns'].flatMap(
    (name) => control.getAttribute(name)?.match(/\S+/g) ?? [],
  );
  if (ids.length) return ids.flatMap((id) => root.getElementById(id) ?? []);
  return [...(scope.contains(control) ? scope : root).querySelectorAll(LIST)];
}

/** A list that floats is a popup. One that takes room, as a command palette's does, is content. */
export function hasFloatingList(control: Element, scope: Element): boolean {
  const around = ancestry(control);
  const floatsApart = (box: Element): boolean => !around.includes(box) && floats(box);
  return listsOf(control, scope).some(
    (list) => isRendered(list) && ancestry(list).some(floatsApart),
  );
}
