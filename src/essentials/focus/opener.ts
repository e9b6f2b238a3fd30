import { contentsOf } from '../../core/index.js';
import { focusedElement, focusFirst, isTabStop } from '../../dom/focus.js';
import { ancestry, childrenOf, closest } from '../../dom/tree.js';

const OPEN_MENU_BUTTON = '[aria-haspopup][aria-expanded=true]';

/**
 * Returns a function that finds the element in the same place, counted from the nearest ancestor
 * with an id.
 */
function counterpartOf(element: Element): () => Element | null | undefined {
  // This avoids `parentElement`, because in a form a field of that name would hide the property.
  const parent = Reflect.get(Node.prototype, 'parentElement', element) as Element | null;
  const id = element.getAttribute('id');
  const root = element.getRootNode() as Partial<Document>;
  if (id || !parent) return () => root.getElementById?.(id ?? '');
  const index = childrenOf(parent).indexOf(element);
  const findParent = counterpartOf(parent);
  return () => {
    const found = findParent();
    // If the parent is still the same, the element was removed from it, and the one in its place is
    // a different element.
    return found && found !== parent ? childrenOf(found)[index] : undefined;
  };
}

/**
 * Notes where `element` is, and returns a function that focuses it. If the element is gone by then,
 * the function focuses its new rendering, its menu's button or something near.
 */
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
  // An iframe's page forgets its focused element when focus leaves it.
  const { contentDocument } = element as Partial<HTMLIFrameElement>;
  const inner = contentDocument && focusedElement(contentDocument);
  const focusInner = inner && inner !== contentDocument.body ? rememberPlace(inner) : undefined;
  return () =>
    (inner?.ownerDocument.defaultView && focusInner?.()) ||
    focusFirst([element, counterpart(), ...menuButtons]) ||
    places.some(
      (place) =>
        place?.isConnected &&
        focusFirst([place as HTMLElement, ...contentsOf(place)].filter(isTabStop)),
    );
}
