import { contentsOf, ID_CANCEL, parseId } from '../../core/index.js';
import { abortQuietly, asDefaultAction, listenToAll } from '../../dom/listen.js';
import { matches } from '../../dom/tree.js';
import { isSubmitter, type Button } from '../buttons/index.js';

/** This avoids `form.method`, because a field of that name would hide the property. */
export const isDialogForm = (form: Element): boolean => matches(form, '[method=dialog]');

/** React gives a form whose action is a function an address that throws, and no method. */
export const posts = (form: Element): boolean =>
  matches(form, '[method=post],[action^="javascript:throw"]');

export const formsIn = (frame: Element): HTMLFormElement[] =>
  contentsOf(frame).filter((each) => each instanceof HTMLFormElement);

export const submitsDialog = (element: Element): element is HTMLButtonElement =>
  isSubmitter(element) &&
  (element.hasAttribute('formmethod')
    ? matches(element, '[formmethod="dialog" i]')
    : isDialogForm(element.form!));

/**
 * Describes a submit button as a button of the dialog. If its value is an id, the button has that
 * id.
 */
export function submitterAsButton(element: HTMLElement, affirmativeId: number): Button | undefined {
  if (!submitsDialog(element)) return;
  const discards = element.formNoValidate;
  const id = parseId(element.value) ?? (discards ? ID_CANCEL : affirmativeId);
  return { element, id, ends: true, submits: !discards, discards };
}

/** The `submit` events that a dialog has fired itself. */
export const ownSubmits = new WeakSet<Event>();

/** Fires `submit` on the form, and returns whether the listeners have let it go on. */
export function fireSubmit(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
  ownSubmits.add(event);
  const dispatching = new AbortController();
  const { signal } = dispatching;
  let isAllowed = false;
  // Firefox sends the form even on a script's event, unless that is prevented.
  const hold = (): void => {
    isAllowed = true;
    event.preventDefault();
  };
  listenToAll(form, signal, ['submit'], () => asDefaultAction(event, signal, hold));
  const isUnprevented = form.dispatchEvent(event);
  abortQuietly(dispatching);
  return isUnprevented || isAllowed;
}
