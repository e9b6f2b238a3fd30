// `wx-dialog/react/core`. It only re-exports, as `index.ts` does.

export type { DialogState } from '../adapter/form-state.js';
export type { CoreDialog } from '../adapter/props.js';
export type { DialogResult } from '../adapter/result.js';
export { BasicDialog } from '../elements/basic-dialog.js';
export { formSetup } from '../extensions/form-setup.js';
export { Dialog, useDialog, type DialogProps } from './basic-dialog.js';
export { useDialogState, useField, useValues } from './hooks.js';
export { DialogHost } from './host.js';
export {
  defineDialog,
  openBasicDialog as openDialog,
  type DialogComponent,
} from './open-dialog.js';
