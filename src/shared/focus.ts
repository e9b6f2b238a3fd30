import { ancestry, contentsOf } from './tree.js';

export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Focuses the first candidate that takes focus: only the browser knows which ones can. */
export function focusFirst(candidates: (Element | null | undefined)[], scroll = false): boolean {
  return candidates.some((candidate) => {
    (candidate as HTMLElement | undefined)?.focus?.({ preventScroll: !scroll });
    return candidate && (candidate.getRootNode() as Document).activeElement === candidate;
  });
}

/** Focuses a control, or the one inside a component that does not delegate focus. */
export const focusControl = (control: Element, scroll = false): boolean =>
  focusFirst([control, ...(control.shadowRoot?.querySelectorAll('*') ?? [])], scroll);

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

/** A component counts, as its stops may be in its shadow root. */
export const isTabStop = (element: HTMLElement): boolean =>
  element.tabIndex >= 0 || !!element.shadowRoot;
