// Reads htmx's attributes. The library is not imported.

import { matches } from './tree.js';

export const htmxAttribute = (element: Element, name: string): string | null =>
  element.getAttribute(`hx-${name}`) ?? element.getAttribute(`data-hx-${name}`);

/** Whether the attributes tell htmx to save something when this form is submitted, or this button is pressed. */
export function asksForHtmx(element: Element): boolean {
  const verb = htmxAttribute(element, 'method')?.toLowerCase();
  const saves = ['post', 'put', 'patch', 'delete'].some(
    (each) => each === verb || htmxAttribute(element, each) !== null,
  );
  return saves && /\b(submit|click)\b/.test(htmxAttribute(element, 'trigger') ?? 'submit');
}

/** The attributes do nothing until htmx 2 or htmx 4 has processed the element. */
const isProcessed = (element: Element): boolean =>
  'htmx-internal-data' in element || '_htmx' in element;

export const sentByHtmx = (element: Element): boolean =>
  (isProcessed(element) && asksForHtmx(element)) || isSentByButton(element);

/** A form may leave the sending to its first submit button. */
function isSentByButton(element: Element): boolean {
  const button =
    matches(element, 'form') &&
    element.querySelector('button:not([type=button],[type=reset]),input[type=submit]');
  return !!button && sentByHtmx(button);
}
