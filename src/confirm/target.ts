// While a question is up, a morph may give its button to another record, and a poll may draw the row anew.

import { isCsrfField } from '../dom/csrf.js';
import { ancestry, closest, isDisabled, matches, ROW } from '../dom/tree.js';

/** These attributes change with the focus and the pointer, and say nothing of what an element does. */
const PASSING = /^(class|style|tabindex|title|aria-.*)$|state|focus|hover|press|active/;

/** A form's field may hide any of the form's members, so this goes by the prototype. */
const attributesOf = (element: Element): string[][] =>
  [...Reflect.get(Element.prototype, 'attributes', element)]
    .filter(({ name, value }) => !PASSING.test(name) && !/^(true|false)?$/.test(value))
    .map(({ name, value }) => [name, value]);

export const formOf = (element: Element): HTMLFormElement | null =>
  matches(element, 'form')
    ? (element as HTMLFormElement)
    : ((element as HTMLButtonElement).form ?? null);

/** Returns what tells an element's row from others: its text, and attributes such as `data-id`. */
function describeRow(element: Element, row?: Element | null): string | undefined {
  const boxes = ancestry(element).slice(1, ancestry(element).indexOf(row!) + 1);
  return row ? JSON.stringify([row.textContent!.trim(), boxes.flatMap(attributesOf)]) : undefined;
}

/** Returns a text that says what a form would send, and where to. */
function describeForm(form: HTMLFormElement | null): string {
  const sent = [...(form ? new FormData(form) : [])]
    .filter(([name]) => !isCsrfField(name))
    .map(([name, value]) => [name, (value as File).name ?? value]);
  return JSON.stringify([form && attributesOf(form), sent]);
}

/** Returns a function that finds the buttons, links or forms which then do what `target` does now. */
function rememberAction(target: HTMLElement): () => HTMLElement[] {
  const root = target.getRootNode() as ParentNode;
  const tag = Reflect.get(Element.prototype, 'localName', target);
  const attributes = JSON.stringify(attributesOf(target));
  const sent = describeForm(formOf(target));
  return () => {
    const candidates = [...root.querySelectorAll<HTMLElement>(tag)].filter(
      (each) => JSON.stringify(attributesOf(each)) === attributes,
    );
    // Each form is read only once, as it may have a button in each of many rows.
    const forms = [...new Set(candidates.map(formOf))];
    const sameForms = new Set(forms.filter((form) => describeForm(form) === sent));
    return candidates.filter((each) => sameForms.has(formOf(each)));
  };
}

/** Describes each one's row, which is the largest box that holds none of the others. */
function rowTextsOf(alike: Element[]): (string | undefined)[] {
  const paths = alike.map(ancestry);
  const counts = new Map<Element, number>();
  for (const box of paths.flat()) counts.set(box, (counts.get(box) ?? 0) + 1);
  return paths.map((path) =>
    describeRow(
      path[0],
      path.findLast((box) => counts.get(box) === 1),
    ),
  );
}

/** A button that only a script knows has no address, so what it acts on shows only in the text around it. */
function textAround(element: Element): string | undefined {
  if (formOf(element) || element.hasAttribute('href')) return;
  const box = closest(element, ROW) ?? element.parentElement;
  return box === element.ownerDocument.body ? undefined : describeRow(element, box);
}

/**
 * Returns a function that finds the element which then does what this one does now. That is this
 * element, or one that has been drawn in its place, or none.
 */
export function rememberTarget(target: HTMLElement): () => HTMLElement | undefined {
  const findAlike = rememberAction(target);
  const before = findAlike();
  const textsOf = before.length > 1 ? rowTextsOf : (alike: Element[]) => alike.map(textAround);
  const textsBefore = textsOf(before);
  const text = textsBefore[before.indexOf(target)];
  const hadTwin = textsBefore.indexOf(text) !== textsBefore.lastIndexOf(text);
  return () => {
    const alike = findAlike();
    const texts = textsOf(alike);
    const same = alike.filter((_, index) => texts[index] === text);
    // Only its place tells a row from its twin, and any change to the list may have moved that.
    const isListUnchanged =
      alike.length === before.length &&
      alike.every((each, index) => each === before[index] && texts[index] === textsBefore[index]);
    const found = isListUnchanged ? target : !hadTwin && !same[1] ? same[0] : undefined;
    return found?.isConnected && !isDisabled(found) ? found : undefined;
  };
}
