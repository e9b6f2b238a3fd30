import { parseId } from '../shared/parse-id.js';
import { isDisabled, isRendered, matches } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';
import type { ButtonFacts } from './button-rules.js';

export interface Button extends ButtonFacts {
  element?: HTMLElement;
}

export const isSubmitter = (element: Element): element is HTMLButtonElement =>
  /^(submit|image)$/.test((element as HTMLButtonElement).type) &&
  !!(element as HTMLButtonElement).form;

/** Not `form.method`: a field of that name would stand in its place. */
export const isDialogForm = (form: Element): boolean => matches(form, '[method=dialog]');

export const submitsDialog = (element: Element): element is HTMLButtonElement =>
  isSubmitter(element) &&
  (element.formMethod ? element.formMethod === 'dialog' : isDialogForm(element.form!));

/** `element` as a button of the dialog, if it is one. */
export function asButton(element: HTMLElement, affirmativeId: number): Button | undefined {
  const { wxId, wxStandard, wxEnd } = element.dataset ?? {};
  const submitter = submitsDialog(element);
  if (wxId === undefined) {
    if (!submitter) return;
    const id = parseId(element.value) ?? affirmativeId;
    return { element, id, ends: true, submits: !element.formNoValidate };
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
