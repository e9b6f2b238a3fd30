// `wx-dialog/react/core`. It only re-exports, as `index.ts` does.

export type { DialogResult } from '../adapter/result.js';
export { BasicDialog } from '../elements/basic-dialog.js';
export { Dialog, useDialog, type DialogProps } from './basic-dialog.js';
export { DialogHost } from './host.js';
export {
  defineDialog,
  openBasicDialog as openDialog,
  type DialogComponent,
} from './open-dialog.js';
