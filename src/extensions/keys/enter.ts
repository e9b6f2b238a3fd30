import { contentOf, contentsOf, type Context } from '../../core/index.js';
import { isIgnored } from '../../dom/controls.js';
import { ancestry, closest, matches, targetOf } from '../../dom/tree.js';
import { isSearch, isSubmitter, isUsable, type Buttons } from '../buttons/index.js';

const SINGLE_LINE =
  'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]),select[size],[role=listbox]';

/**
 * Presses the default button, if Enter has no other meaning where it was pressed. A destructive button
 * is pressed only from the field that the user has `lastEdited`.
 */
export function pressDefaultButton(
  { frame }: Context,
  buttons: Buttons,
  event: KeyboardEvent,
  lastEdited?: Element,
): void {
  const { defaultButton, asButton, isDestructive, emulate } = buttons;
  const target: HTMLElement & { form?: HTMLFormElement } = targetOf(event);
  if (target !== frame && target !== contentOf(frame) && !matches(target, SINGLE_LINE)) return;
  const path = ancestry(target);
  if (path.slice(0, path.indexOf(frame)).some(isIgnored)) return;
  // In a server's page Enter does what it does in a tab. Only a form that posts may need the dialog's button.
  const posts = target.form && matches(target.form, '[method=post]');
  if (closest(target, '[data-wx-loaded]') && !posts) return;
  const button = !(target.form && isSearch(target.form)) && defaultButton();
  // The browser presses a form's first submit button. That is right for a form with a purpose
  // of its own, such as a coupon, but not if it is some other button of the dialog, such as Cancel.
  const submitter = contentsOf(frame).find(
    (each) => isSubmitter(each) && each.form === target.form,
  );
  const servesForm = (id: number): boolean =>
    !!submitter && !submitter.dataset.wxId && (asButton(submitter, id)?.id ?? id) === id;
  const ours = button && !servesForm(button.id) ? button : undefined;
  const pressed = ours?.element ?? submitter;
  const isHasty = !!pressed && isDestructive(pressed) && target !== lastEdited;
  if (ours || isHasty) event.preventDefault();
  if (ours && !isHasty && !event.repeat && isUsable(ours)) void emulate(ours);
}
