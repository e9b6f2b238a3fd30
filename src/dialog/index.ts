export { WxRevealEvent } from '../forms/events.js';
export type { FieldErrors, FieldName, FieldValue, FieldValues } from '../forms/field-types.js';
export type { FieldBinding } from '../forms/fields.js';
export { Validator, type ValidatorFunction, type Verdict } from '../forms/validator.js';
export { WxHelpEvent } from '../help/events.js';
export { WxIconizeEvent, WxMaximizeEvent, WxMoveEvent, WxSizeEvent } from '../windows/events.js';
export type { DialogIcon } from '../windows/template.js';
export { WxButtonSizer } from './wx-button-sizer.js';
export {
  WxDialog,
  type DialogDefaults,
  type DialogOptions,
  type WxDialogEventMap,
} from './wx-dialog.js';
