import { contentsOf } from '../../core/index.js';
import { focusFirst, isTabStop } from '../../dom/focus.js';
import { ancestry, childrenOf, closest } from '../../dom/tree.js';

const OPEN_MENU_BUTTON = '[aria-haspopup][aria-expanded=true]';

/** Gives what finds the element that stands in the same place, counted from the nearest id. */
function counterpartOf(element: Element): () => Element | null | undefined {
  // Not `parentElement`: in a form, a field of that name would stand in its place.
  const parent = Reflect.get(Node.prototype, 'parentElement', element) as Element | null;
  const id = element.getAttribute('id');
  const root = element.getRootNode() as Partial<Document>;
  if (id || !parent) return () => root.getElementById?.(id ?? '');
  const index = childrenOf(parent).indexOf(element);
  const findParent = counterpartOf(parent);
  return () => {
    const found = findParent();
    // A parent that has stayed has lost the element, and what moved up is another.
    return found && found !== parent ? childrenOf(found)[index] : undefined;
  };
}

/** Notes where `element` is. The result focuses it or, if it is gone by then, its new rendering, its menu's button or something near. */
export function rememberPlace(element: Element): () => boolean {
  const places = ancestry(element).flatMap((each) => [
    each,
    each.nextElementSibling,
    each.previousElementSibling,
  ]);
  const root = element.getRootNode() as ParentNode;
  const menuButtons = closest(element, '[role=menu]')
    ? [...root.querySelectorAll(OPEN_MENU_BUTTON)]
    : [];
  const counterpart = counterpartOf(element);
  return () =>
    focusFirst([element, counterpart(), ...menuButtons]) ||
    places.some(
      (place) =>
        place?.isConnected &&
        focusFirst([place as HTMLElement, ...contentsOf(place)].filter(isTabStop)),
    );
}
