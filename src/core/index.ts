// `wx-dialog/core`. Our extensions import nothing else of the core.

export { askListeners, CANCELABLE, WxDialogEvent, WxWaitingEvent } from './base-events.js';
export {
  contentOf,
  contentsOf,
  enclosingDialog,
  frameOf,
  isButtonSizer,
  replaces,
  windowOf,
} from './content.js';
export { DialogCore } from './dialog-core.js';
export { WxActivateEvent, WxBeforeEndEvent, WxCloseEvent, WxEndEvent } from './events.js';
export { innerControlsOf, placeOfMessage, showFieldMessage } from './field-message.js';
export * from './flags.js';
export { popupStyles } from './frame/popup-styles.js';
export { baseStyles } from './frame/element-styles.js';
export { glyph, TITLE_BAR_CONTROL, titleBox } from './frame/template.js';
export { ModalDialogHook } from './hooks/modal-dialog-hook.js';
export * from './ids.js';
export { labelFor, setLabels } from './labels.js';
export { parseId, toId } from './parse-id.js';
export {
  guestAround,
  isInForeignDialog,
  isInGuest,
  isInToast,
  LIVE,
  openPopupOf,
  POPUP,
  sendEscape,
} from './popups.js';
export {
  activeWindow,
  blockerOf,
  isLifting,
  restack,
  setActiveWindow,
  shownWindows,
  topModal,
  usableWindows,
  whileLifting,
} from './stack/stack.js';
export * from './tokens.js';

export type { HookAnswer, HookedDialog } from '../compat/protocols.js';
export type {
  Attempt,
  Intent,
  Moments,
  Outcome,
  Place,
  Provider,
  Registrations,
  Services,
  ShowModalOptions,
  StackEntry,
  StepName,
  Trigger,
} from './context.js';
export type { Context, CoreOptions, Extension, Mixin } from './dialog-core.js';
export type { DialogEvent } from './dialog-element.js';
export type { CoreEventMap } from './events.js';
export type { HookChain } from './hooks/hook-chain.js';
export type { Labels, Locale, MoreStockLabel, StockLabel, WizardLabel } from './label-keys.js';
export type { EndReason, Mode } from './life-cycle.js';
export type { IdLike } from './parse-id.js';
