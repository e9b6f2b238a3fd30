// `wx-dialog`

export { openDialog } from './adapter/open-dialog.js';
export type { DialogResult } from './adapter/result.js';
export * from './core/flags.js';
export type { Data } from './dom/objects.js';
export type { Point, Size } from './dom/geometry.js';
export { platformOrder } from './dom/platform.js';
export { WxButtonSizer } from './elements/wx-button-sizer.js';
export {
  WxDialog,
  type DialogDefaults,
  type DialogOptions,
  type WxDialogEventMap,
} from './elements/wx-dialog.js';
export { BUTTON_ORDERS } from './extensions/buttons/index.js';
export { WxHelpEvent } from './extensions/context-help/index.js';
export { dialogSetup } from './extensions/dialog-setup.js';
export {
  Validator,
  WxRevealEvent,
  type FieldBinding,
  type FieldErrors,
  type FieldName,
  type FieldValue,
  type FieldValues,
  type Saver,
  type StandardSchema,
  type ValidatorFunction,
  type Verdict,
} from './extensions/forms/index.js';
export {
  WxIconizeEvent,
  WxMaximizeEvent,
  WxMoveEndEvent,
  WxMoveEvent,
  WxMovingEvent,
  WxSizeEvent,
  type DialogIcon,
} from './extensions/windows/index.js';
export * from './modal/index.js';
