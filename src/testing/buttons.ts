// Finds the button that a reply names.

import { parseId, type IdLike } from '../core/index.js';
import { isDisabled, isRendered, matches } from '../dom/tree.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { everythingIn } from './contents.js';
import { fitsText, isByLabel, nameOfButton, tidy, type ButtonName } from './vocabulary.js';

const STANDARD = ['backward', 'forward', 'ok', 'cancel', 'yes', 'no', 'apply', 'close', 'help'];
const BUTTON =
  'button,[role=button],[data-wx-id],input:is([type=submit],[type=button],[type=reset])';

/** Component libraries name their buttons `md-filled-button`, `wa-button` and so on. */
const isButton = (element: Element): boolean =>
  matches(element, BUTTON) || element.localName.endsWith('-button');

/** A button that shows only an icon goes by its accessible name. */
function labelOf(button: Element): string {
  const text =
    button.localName === 'input' ? (button as HTMLInputElement).value : button.textContent;
  return tidy(text ?? '') || (button.getAttribute('aria-label') ?? '');
}

const visibleButtons = (dialog: WxDialog): HTMLElement[] =>
  everythingIn(dialog).filter(isButton).filter(isRendered);

export function findByLabel(dialog: WxDialog, label: string | RegExp): HTMLElement | undefined {
  const fitting = visibleButtons(dialog).filter((each) => fitsText(label, labelOf(each)));
  return fitting.find((each) => !isDisabled(each)) ?? fitting[0];
}

function idsIn(dialog: WxDialog): IdLike[] {
  const ids = everythingIn(dialog).flatMap(({ dataset }) => dataset?.wxId ?? []);
  return ids.map((id) => STANDARD.find((name) => parseId(name) === parseId(id)) ?? id);
}

const labelsIn = (dialog: WxDialog): string[] =>
  visibleButtons(dialog).map((each) => `"${labelOf(each)}"`);

/** Returns the button that a reply names. Throws if no user could press it. */
export function usableButton(dialog: WxDialog, name: ButtonName): HTMLElement {
  const button = isByLabel(name) ? findByLabel(dialog, name.label) : dialog.findButton(name);
  const shown = nameOfButton(name);
  if (!button) {
    const present = isByLabel(name) ? labelsIn(dialog) : idsIn(dialog);
    throw new Error(
      `it has no button "${shown}"; its buttons are: ${present.join(', ') || 'none'}`,
    );
  }
  if (isDisabled(button)) throw new Error(`its button "${shown}" is disabled`);
  if (!isRendered(button)) throw new Error(`its button "${shown}" is hidden`);
  return button;
}
