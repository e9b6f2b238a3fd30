export type { DialogResult } from '../adapter/props.js';
export { Dialog, useDialog, type DialogProps } from './dialog.js';
export { DialogHost, openDialog } from './host.js';
