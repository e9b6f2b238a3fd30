import type { Data } from '../dom/objects.js';
import { invalidState } from '../dom/errors.js';
import type { WxDialog } from '../elements/wx-dialog.js';

export const outsideDialog = (hook: string): Error =>
  invalidState(`${hook}() works only inside a <Dialog>, or a component that openDialog() renders`);

/** Throws unless the dialog has forms. `what` names the hook or the prop that needs them. */
export function requireForms(element: WxDialog, what: string): void {
  if (typeof element.bindField === 'function') return;
  throw invalidState(`${what} needs the extension "forms"; call BasicDialog.use(formSetup) first`);
}

/** Without forms, these props would do nothing, and OK would end the dialog with nothing saved. */
export function checkFormProps(element: WxDialog, props: Data): void {
  for (const name of ['data', 'schema', 'onSave']) if (props[name]) requireForms(element, name);
}
