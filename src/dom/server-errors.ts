// Reads the messages in a form that a server has sent back, as Django, Rails, Bootstrap and ARIA mark them.

import type { Control } from './controls.js';
import { ancestry, isRendered, matches } from './tree.js';

const ERROR =
  '.errorlist,.invalid-feedback,.error,.errors,#error_explanation,.errornote,.alert-danger';
/** Messages about the form as a whole, whichever field they are near. */
const GENERAL = '.nonfield,#error_explanation,.errornote,.alert-danger';
const MARKED = '[aria-invalid=true],.is-invalid,.field_with_errors *';
const FIELD = ':is(input,select,textarea):not([type=hidden],[type=submit])';

export interface ServerErrors {
  /** The messages by field name. Those that belong to no field are under `''`. */
  errors: Record<string, string>;
  badField?: Control;
  firstMessage?: Element;
  /** Whether anything is marked as wrong. An alert alone may as well say "Saved". */
  isMarked: boolean;
}

function fieldOf(message: Element, fields: Control[]): Control | undefined {
  const described = fields.find(
    (each) => message.id && each.getAttribute('aria-describedby')?.split(' ').includes(message.id),
  );
  if (described || !matches(message, ERROR) || matches(message, GENERAL)) return described;
  // Django puts its list before the field.
  if (matches(message, '.errorlist'))
    return fields.find(
      (each) => message.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
  const group = ancestry(message).find((each) => each.querySelector(FIELD));
  const near = fields.filter((each) => group?.contains(each));
  return near.every(({ name }) => name === near[0].name) ? near[0] : undefined;
}

export function serverErrorsIn(root: Element): ServerErrors {
  const fields = [...root.querySelectorAll<Control>(FIELD)];
  const messages = [...root.querySelectorAll<HTMLElement>(`${ERROR},[role=alert]`)].filter(
    (each) =>
      !matches(each, `${FIELD},[data-wx-message]`) &&
      !each.querySelector(`${FIELD},${ERROR}`) &&
      isRendered(each) &&
      each.textContent!.trim(),
  );
  const errors: Record<string, string> = {};
  for (const message of messages) {
    const name = fieldOf(message, fields)?.name ?? '';
    errors[name] = `${Object.hasOwn(errors, name) ? errors[name] : ''} ${message.innerText}`
      .replace(/\s+/g, ' ')
      .trim();
  }
  const badField = fields.find(
    (each) => matches(each, MARKED) || (each.name && Object.hasOwn(errors, each.name)),
  );
  return {
    errors,
    badField,
    firstMessage: messages[0],
    isMarked: !!badField || messages.some((each) => matches(each, ERROR)),
  };
}
