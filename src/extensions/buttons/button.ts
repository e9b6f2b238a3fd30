import { parseId, type Trigger } from '../../core/index.js';
import { isDisabled, isRendered, matches } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import type { ButtonFacts } from './button-rules.js';

export interface Button extends ButtonFacts, Pick<Trigger, 'form' | 'submitted' | 'noValidate'> {
  element?: HTMLElement;
}

export const isSubmitter = (element: Element): element is HTMLButtonElement =>
  /^(submit|image)$/.test((element as HTMLButtonElement).type) &&
  !!(element as HTMLButtonElement).form;

export const isSearch = (form: Element): boolean =>
  matches(form, '[role=search],search *,[role=search] *');

export const ID_HINT = 'an integer or a name such as "ok"';

/** `element` as a button of the dialog, if it has a `data-wx-id`. */
export function buttonById(element: HTMLElement): Button | undefined {
  const { wxId, wxStandard, wxEnd } = element.dataset ?? {};
  const id = parseId(wxId);
  if (id !== undefined)
    return { element, id, standard: wxStandard !== undefined, ends: wxEnd !== undefined };
  if (wxId !== undefined) warnOnce(element, 'data-wx-id', wxId, ID_HINT);
}

/** Only an enabled, shown button can be emulated. */
export const isUsable = ({ element }: Button): boolean =>
  !!element && !isDisabled(element) && isRendered(element);
