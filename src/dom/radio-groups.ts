import type { Control } from './controls.js';
import { swallow } from './listen.js';
import { closest, matches } from './tree.js';
import { uniqueId } from './unique-id.js';

const OURS = 'data-wx-radios';

/** The author's form of a control. */
export function formOf(control?: Control): HTMLFormElement | undefined {
  const form = control && (control.form ?? closest<HTMLFormElement>(control, 'form'));
  return form && !matches(form, `[${OURS}]`) ? form : undefined;
}

/** An empty form that only gives radio buttons a group. */
export function makeRadioForm(id = uniqueId('radios')): HTMLFormElement {
  const form = Object.assign(document.createElement('form'), { id, hidden: true });
  form.toggleAttribute(OURS, true);
  form.addEventListener('submit', swallow);
  return form;
}

/** Outside any form, radio buttons share their groups with the page and with every other dialog. */
export const looseRadios = (elements: Element[]): Element[] =>
  elements.filter(
    (each) => each instanceof HTMLInputElement && each.type === 'radio' && !each.form,
  );
