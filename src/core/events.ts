import { WxDialogEvent, WxWaitingEvent } from './base-events.js';
import type { EndReason } from './life-cycle.js';

/** Fires when the user or the program asks the dialog to close. */
export class WxCloseEvent extends WxDialogEvent {
  constructor(
    /** Whether `veto()` can keep the dialog open. It is false after `close(true)`. */
    readonly canVeto: boolean,
  ) {
    super('wx-close', { cancelable: canVeto });
  }

  /** Keeps the dialog open, unless the close is forced. */
  veto(): void {
    this.preventDefault();
  }
}

/**
 * Fires just before the user ends the dialog (`wx-before-end`) or applies its changes (`wx-apply`).
 * It is the last chance to refuse.
 */
export class WxBeforeEndEvent extends WxWaitingEvent {
  constructor(
    type: 'wx-before-end' | 'wx-apply',
    /** The id that the dialog is about to end with, or `ID_APPLY` for Apply. */
    readonly id: number,
    /** What the user did, such as `button` or `escape`. */
    readonly reason: EndReason,
    /** A signal that aborts if the dialog is ended while it waits. */
    readonly signal: AbortSignal,
    waits: unknown[],
  ) {
    super(type, waits);
  }
}

/** Fires when the dialog has ended, however that happened. */
export class WxEndEvent extends WxDialogEvent {
  constructor(
    /** The id that the dialog has ended with. */
    readonly id: number,
    /** What ended the dialog, such as `button` or `escape`. */
    readonly reason: EndReason,
    /** The value that was given to `resolve()`, or that the saver returned. */
    readonly value?: unknown,
  ) {
    super('wx-end');
  }
}

/** Fires when the dialog has become the active one, or has stopped being it. */
export class WxActivateEvent extends WxDialogEvent {
  constructor(
    /** Whether the dialog is now the active one. */
    readonly active: boolean,
  ) {
    super('wx-activate');
  }
}

/** The events that every dialog fires, by name. */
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
