// A named widget that is no control is a field all the same, if ARIA gives its value.

import { isAriaChecked, textOf } from '../../dom/controls.js';
import { matches } from '../../dom/tree.js';
import { typedList } from './value-rules.js';

const TOGGLE = '[role=switch],[role=checkbox],[role=radio],[aria-pressed]';
const RANGE = '[aria-valuenow]:is([role=slider],[role=spinbutton])';
const GROUP = '[role=radiogroup],[role=listbox]';
const OPTION = '[role=radio],[role=option]';
const TEXT = '[role=textbox][contenteditable]';

export const isAriaWidget = (element: Element): boolean =>
  matches(element, `:is(${TOGGLE},${RANGE},${TEXT},:is(${GROUP}):has(${OPTION}))`);

const valueOf = (option: HTMLElement): string =>
  option.getAttribute('value') ?? option.dataset.value ?? option.textContent!.trim();

/** The things to choose among, unless the widgets are a single switch. */
function optionsOf(widgets: HTMLElement[]): HTMLElement[] | undefined {
  const [first, second] = widgets;
  if (matches(first, GROUP)) return [...first.querySelectorAll<HTMLElement>(OPTION)];
  return second || matches(first, OPTION) ? widgets : undefined;
}

/** What the widgets of one name show, in the type of `like`. */
export function readAria(widgets: HTMLElement[], like: unknown): unknown {
  const [first] = widgets;
  if (matches(first, RANGE)) return Number(first.getAttribute('aria-valuenow'));
  if (matches(first, TEXT)) return first.innerText.trim();
  const options = optionsOf(widgets);
  if (!options) return isAriaChecked(first);
  const chosen = typedList(options.filter(isAriaChecked).map(valueOf), like);
  return isList(first) ? chosen : (chosen[0] ?? null);
}

const isList = (widget: Element): boolean =>
  matches(widget, `[aria-multiselectable=true],:not(${GROUP},${OPTION})`);

/** Shows `value` by clicking, because only the widget's own code knows how it is drawn. */
export function writeAria(widgets: HTMLElement[], value: unknown): void {
  const [first] = widgets;
  const text = textOf(value);
  if (matches(first, RANGE)) {
    if (text) first.setAttribute('aria-valuenow', text);
  } else if (matches(first, TEXT)) {
    if (first.innerText.trim() !== text) first.innerText = text;
  } else {
    const options = optionsOf(widgets);
    const chosen = [value ?? []].flat().map(textOf);
    for (const each of options ?? widgets) {
      const wanted = options ? chosen.includes(valueOf(each)) : !/^(0|false|)$/.test(text);
      // A click on the new choice of a single-choice widget takes the old one back.
      const needsClick = wanted || !options || isList(first);
      if (needsClick && wanted !== isAriaChecked(each)) each.click();
    }
  }
}
