// Reads htmx's attributes. The library is not imported.

import { matches } from './tree.js';

export const htmxAttribute = (element: Element, name: string): string | null =>
  element.getAttribute(`hx-${name}`) ?? element.getAttribute(`data-hx-${name}`);

/** Whether htmx saves something when this form is submitted, or this button is pressed. */
export function sentByHtmx(element: Element): boolean {
  // The attributes do nothing until htmx has processed the element.
  const isProcessed = 'htmx-internal-data' in element;
  const saves = ['post', 'put', 'patch', 'delete'].some(
    (verb) => htmxAttribute(element, verb) !== null,
  );
  const onPress = /\b(submit|click)\b/.test(htmxAttribute(element, 'trigger') ?? 'submit');
  return (isProcessed && saves && onPress) || isSentByButton(element);
}

/** A form may leave the sending to its first submit button. */
function isSentByButton(element: Element): boolean {
  const button =
    matches(element, 'form') &&
    element.querySelector('button:not([type=button],[type=reset]),input[type=submit]');
  return !!button && sentByHtmx(button);
}
