import { contentOf, contentsOf, type Context } from '../../core/index.js';
import { isIgnored } from '../../dom/controls.js';
import { ancestry, closest, matches, targetOf } from '../../dom/tree.js';
import { isSearch, isSubmitter, isUsable, type Buttons } from '../buttons/index.js';

const SINGLE_LINE =
  'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]),select[size],[role=listbox]';

/** Presses the default button, if Enter has no other meaning where it was pressed. */
export function pressDefaultButton(
  { frame }: Context,
  buttons: Buttons,
  event: KeyboardEvent,
): void {
  const { defaultButton, asButton, press } = buttons;
  const target: HTMLElement & { form?: HTMLFormElement } = targetOf(event);
  if (target !== frame && target !== contentOf(frame) && !matches(target, SINGLE_LINE)) return;
  const path = ancestry(target);
  if (path.slice(0, path.indexOf(frame)).some(isIgnored)) return;
  // In a server's page Enter does what it does in a tab. Only a form that posts may need the dialog's button.
  const posts = target.form && matches(target.form, '[method=post]');
  if (closest(target, '[data-wx-loaded]') && !posts) return;
  const button = !(target.form && isSearch(target.form)) && defaultButton();
  if (!button) return;
  // The browser presses a form's first submit button. That is right for a form with a purpose
  // of its own, such as a coupon, but not if it is some other button of the dialog, such as Cancel.
  const submitter = contentsOf(frame).find(
    (each) => isSubmitter(each) && each.form === target.form,
  );
  const { id } = button;
  if (submitter && !submitter.dataset.wxId && (asButton(submitter, id)?.id ?? id) === id) return;
  event.preventDefault();
  if (!event.repeat && isUsable(button)) void press(button);
}
