import { isWithin } from './tree.js';

export function focusedElement(root = document): HTMLElement | null {
  let element = root.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export const hasFocusWithin = (element: Element): boolean => isWithin(focusedElement(), element);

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

/**
 * Returns whether Tab may stop at the element. A component counts, because its stops may be in its
 * shadow root.
 */
export const isTabStop = (element: HTMLElement): boolean =>
  element.tabIndex >= 0 || !!element.shadowRoot;
