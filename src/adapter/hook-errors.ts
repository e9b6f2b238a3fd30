import { invalidState } from '../dom/errors.js';
import type { WxDialog } from '../elements/wx-dialog.js';

export const outsideDialog = (hook: string): Error =>
  invalidState(`${hook}() works only inside a <Dialog>, or a component that openDialog() renders`);

export function requireForms(element: WxDialog, hook: string): void {
  if (typeof element.bindField !== 'function')
    throw invalidState(`${hook}() needs a dialog with the extension "forms"`);
}
