import { contentsOf } from '../../core/index.js';
import { focusFirst, isTabStop } from '../../dom/focus.js';
import { ancestry } from '../../dom/tree.js';

const OPEN_MENU_BUTTON = '[aria-haspopup][aria-expanded=true]';

/** Notes where `element` is. The result focuses it or, if it is gone by then, its menu's button or something near. */
export function rememberPlace(element: Element): () => boolean {
  const places = ancestry(element).flatMap((each) => [
    each,
    each.nextElementSibling,
    each.previousElementSibling,
  ]);
  const root = element.getRootNode() as ParentNode;
  const menuButtons = element.closest('[role=menu]')
    ? [...root.querySelectorAll(OPEN_MENU_BUTTON)]
    : [];
  return () =>
    focusFirst([element, ...menuButtons]) ||
    places.some(
      (place) =>
        place?.isConnected &&
        focusFirst([place as HTMLElement, ...contentsOf(place)].filter(isTabStop)),
    );
}
