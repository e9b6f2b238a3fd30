// `wx-dialog/modal`

export { DialogCore } from '../core/dialog-core.js';
export { WxDialogEvent } from '../core/base-events.js';
export { WxActivateEvent, WxBeforeEndEvent, WxCloseEvent, WxEndEvent } from '../core/events.js';
export { ModalDialogHook } from '../core/hooks/modal-dialog-hook.js';
export * from '../core/ids.js';
export { setLabels } from '../core/labels.js';
export { toId } from '../core/parse-id.js';
export { BasicDialog } from '../elements/basic-dialog.js';
export { WxModal } from '../elements/wx-modal.js';
export { basicSetup } from '../extensions/basic-setup.js';
export { WxButtonEvent } from '../extensions/buttons/index.js';
export { WxCharHookEvent } from '../extensions/keys/index.js';
export { modalSetup } from '../extensions/modal-setup.js';

export type {
  Context,
  DialogEvent,
  EndReason,
  Extension,
  HookAnswer,
  HookChain,
  HookedDialog,
  IdLike,
  Labels,
  Locale,
  Outcome,
  ShowModalOptions,
  StockLabel,
} from '../core/index.js';
export type { ButtonOrder } from '../dom/platform.js';
export type { BasicOptions } from '../elements/basic-dialog.js';
export type { ModalOptions, WxModalEventMap } from '../elements/wx-modal.js';
export { WxSnapEvent, type Placement } from '../extensions/drawer/index.js';
export { WxRequestEvent, type RequestResult } from '../extensions/requests/index.js';
