export { ModalDialogHook } from '../hooks/modal-dialog-hook.js';
export { WxDialogEvent } from '../shared/event.js';
export * from '../shared/ids.js';
export { setLabels } from '../shared/labels.js';
export { toId } from '../shared/parse-id.js';
export * from './events.js';
export { WxModal } from './wx-modal.js';

export type { HookChain } from '../hooks/hook-chain.js';
export type { Labels, Locale, StockLabel } from '../shared/label-keys.js';
export type { IdLike } from '../shared/parse-id.js';
export type { HookAnswer, HookedDialog } from '../shared/protocols.js';
export type { ButtonOrder } from '../shared/platform.js';
export type { Placement } from './drawer.js';
export type { Outcome } from './feature.js';
export type { EndReason } from './life-cycle.js';
export type { DialogEvent, ModalOptions, ShowModalOptions } from './wx-modal.js';
