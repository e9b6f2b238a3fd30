'use client';

export type { DialogResult } from '../adapter/props.js';
export { useDialog } from './context.js';
export { Dialog, type DialogProps } from './dialog.js';
export { DialogHost, openDialog } from './host.js';
