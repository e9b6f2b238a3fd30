// `wx-dialog/react`. It only re-exports, so that a bundler can put the host and the `Dialog` in different chunks.
// `'use client'` stands in each of those modules, because here it would make Next.js load them all.

export type { DialogState } from '../adapter/form-state.js';
export type { DialogResult } from '../adapter/result.js';
export { Dialog, useDialog, type DialogProps } from './full-dialog.js';
export { useDialogState, useField, useValues } from './hooks.js';
export { DialogHost } from './host.js';
export { defineDialog, openDialog, type DialogComponent } from './open-dialog.js';
