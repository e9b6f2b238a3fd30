import { closest, matches } from '../dom/tree.js';

/** What a handler knows of its element that `xrcCtrl()` cannot read off the DOM. */
export interface Behaviour {
  value?: unknown;
  items?: unknown[];
  /** How many items can be selected, if that is not the number of `items`. */
  count?: number;
  selections?: number[];
  columns?: string[];
  /** Called on a sizer when one of its items is shown or hidden. */
  relayout?(): void;
}

export const behaviours = new WeakMap<Element, Behaviour>();

export function withBehaviour<T extends Element>(element: T, behaviour: Behaviour): T {
  behaviours.set(element, behaviour);
  return element;
}

/** The input inside a label or a wrapper, or else the element itself. */
export const controlOf = (element: HTMLElement): HTMLElement =>
  (matches(element, 'label,.xrc-slider') && element.querySelector('input')) || element;

const OFF = 'data-xrc-disabled';

export const isEnabled = (element: Element): boolean => !closest(element, `[${OFF}]`);

/** As in wx, a window keeps its own state while its parent is disabled. */
export function setEnabled(element: Element, on: boolean): void {
  element.toggleAttribute(OFF, !on);
  applyEnabled(element);
}

export function applyEnabled(element: Element): void {
  for (const each of [
    element,
    ...element.querySelectorAll(
      'input,select,textarea,button:not([role=tab]),a,[data-xrc-focusable]',
    ),
  ]) {
    const enabled = isEnabled(each);
    const { dataset } = each as HTMLElement;
    if (each.localName === 'a') {
      dataset.href ??= each.getAttribute('href') ?? '';
      if (enabled && dataset.href) each.setAttribute('href', dataset.href);
      else each.removeAttribute('href');
    } else if ('xrcFocusable' in dataset) {
      each.toggleAttribute('inert', !enabled);
    } else if ('disabled' in each) {
      each.disabled = !enabled;
    }
  }
}
