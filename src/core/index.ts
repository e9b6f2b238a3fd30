// `wx-dialog/core`

export { WxDialogEvent, WxWaitingEvent } from './base-events.js';
export { contentOf, contentsOf, enclosingDialog, frameOf, windowOf } from './content.js';
export { DialogCore } from './dialog-core.js';
export { WxActivateEvent, WxBeforeEndEvent, WxCloseEvent, WxEndEvent } from './events.js';
export { showFieldMessage } from './field-message.js';
export * from './flags.js';
export { titleBox } from './frame/template.js';
export { ModalDialogHook } from './hooks/modal-dialog-hook.js';
export * from './ids.js';
export { labelFor, setLabels } from './labels.js';
export { parseId, toId } from './parse-id.js';
export { activeWindow, shownWindows, topModal } from './stack/stack.js';
export * from './tokens.js';

export type { HookAnswer, HookedDialog } from './protocols.js';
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
