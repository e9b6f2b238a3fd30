import { WxDialogEvent, WxWaitingEvent } from './base-events.js';
import type { EndReason } from './life-cycle.js';

/** The dialog is asked to close. */
export class WxCloseEvent extends WxDialogEvent {
  constructor(readonly canVeto: boolean) {
    super('wx-close', { cancelable: canVeto });
  }

  /** Keeps the dialog open, unless the close is forced. */
  veto(): void {
    this.preventDefault();
  }
}

/** The last word before the user ends the dialog (`wx-before-end`) or applies it (`wx-apply`). */
export class WxBeforeEndEvent extends WxWaitingEvent {
  constructor(
    type: 'wx-before-end' | 'wx-apply',
    readonly id: number,
    readonly reason: EndReason,
    /** Aborts if the dialog is ended while it waits. */
    readonly signal: AbortSignal,
    waits: unknown[],
  ) {
    super(type, waits);
  }
}

/** A run has ended, by `button`, `escape`, `close`, `backdrop`, `program`, `hook`, `removed`, `abort` or `timeout`. */
export class WxEndEvent extends WxDialogEvent {
  constructor(
    readonly id: number,
    readonly reason: EndReason,
    /** What `resolve()` was given. */
    readonly value?: unknown,
  ) {
    super('wx-end');
  }
}

/** The dialog has become, or ceased to be, the active one. */
export class WxActivateEvent extends WxDialogEvent {
  constructor(readonly active: boolean) {
    super('wx-activate');
  }
}

export interface CoreEventMap {
  'wx-init-dialog': WxDialogEvent;
  'wx-show': WxDialogEvent;
  'wx-close': WxCloseEvent;
  'wx-before-end': WxBeforeEndEvent;
  'wx-apply': WxBeforeEndEvent;
  'wx-end': WxEndEvent;
  'wx-after-hide': WxDialogEvent;
  'wx-activate': WxActivateEvent;
  'wx-destroy': WxDialogEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two maps
  interface HTMLElementEventMap extends CoreEventMap {}
}
