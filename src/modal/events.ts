import { CANCELABLE, WxDialogEvent, WxWaitingEvent } from '../shared/event.js';
import type { EndReason } from './life-cycle.js';

/** A button is pressed or emulated. `preventDefault()` skips its default handler. */
export class WxButtonEvent extends WxDialogEvent {
  constructor(readonly id: number) {
    super('wx-button', CANCELABLE);
  }
}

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
  ) {
    super('wx-end');
  }
}

/** A key is pressed in the dialog. `preventDefault()` keeps the dialog from acting on it. */
export class WxCharHookEvent extends WxDialogEvent {
  readonly key: string;

  constructor(readonly keyboardEvent: KeyboardEvent) {
    super('wx-char-hook', CANCELABLE);
    this.key = keyboardEvent.key;
  }
}

/** The dialog has become, or ceased to be, the active one. */
export class WxActivateEvent extends WxDialogEvent {
  constructor(readonly active: boolean) {
    super('wx-activate');
  }
}

export interface WxModalEventMap {
  'wx-init-dialog': WxDialogEvent;
  'wx-show': WxDialogEvent;
  'wx-button': WxButtonEvent;
  'wx-close': WxCloseEvent;
  'wx-before-end': WxBeforeEndEvent;
  'wx-apply': WxBeforeEndEvent;
  'wx-end': WxEndEvent;
  'wx-after-hide': WxDialogEvent;
  'wx-char-hook': WxCharHookEvent;
  'wx-activate': WxActivateEvent;
  'wx-destroy': WxDialogEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two maps
  interface HTMLElementEventMap extends WxModalEventMap {}
}
