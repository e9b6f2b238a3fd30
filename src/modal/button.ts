import { ID_CANCEL } from '../shared/ids.js';
import { parseId } from '../shared/parse-id.js';
import { contentsOf, isDisabled, isRendered, matches } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';
import type { ButtonFacts } from './button-rules.js';

export interface Button extends ButtonFacts {
  element?: HTMLElement;
  /** The `<form method="dialog">` that this press submits. */
  form?: HTMLFormElement;
  /** What a script's call on that form has already done, or asks to go without. */
  skips?: ('validate' | 'submit')[];
}

export const isSubmitter = (element: Element): element is HTMLButtonElement =>
  /^(submit|image)$/.test((element as HTMLButtonElement).type) &&
  !!(element as HTMLButtonElement).form;

/** Not `form.method`: a field of that name would stand in its place. */
export const isDialogForm = (form: Element): boolean => matches(form, '[method=dialog]');

export const isSearch = (form: Element): boolean =>
  matches(form, '[role=search],search *,[role=search] *');

export const formsIn = (frame: Element): HTMLFormElement[] =>
  contentsOf(frame).filter((each) => each instanceof HTMLFormElement);

export const submitsDialog = (element: Element): element is HTMLButtonElement =>
  isSubmitter(element) &&
  (element.hasAttribute('formmethod')
    ? element.matches('[formmethod="dialog" i]')
    : isDialogForm(element.form!));

/** `element` as a button of the dialog, if it is one. */
export function asButton(element: HTMLElement, affirmativeId: number): Button | undefined {
  const { wxId, wxStandard, wxEnd } = element.dataset ?? {};
  const submitter = submitsDialog(element);
  if (wxId === undefined) {
    if (!submitter) return;
    const discards = element.formNoValidate;
    const id = parseId(element.value) ?? (discards ? ID_CANCEL : affirmativeId);
    return { element, id, ends: true, submits: !discards, discards };
  }
  const id = parseId(wxId);
  if (id === undefined) {
    warnOnce(element, 'data-wx-id', wxId, 'an integer or a name such as "ok"');
    return;
  }
  return { element, id, standard: wxStandard !== undefined, ends: wxEnd !== undefined };
}

/** Only an enabled, shown button can be emulated. */
export const isUsable = ({ element }: Button): boolean =>
  !!element && !isDisabled(element) && isRendered(element);

/** The `submit` events that the dialog has fired itself. */
export const ownSubmits = new WeakSet<Event>();

/** Tells whether no listener has prevented it. */
export function fireSubmit(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
  ownSubmits.add(event);
  return form.dispatchEvent(event);
}
