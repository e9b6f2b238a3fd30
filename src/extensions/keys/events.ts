import { CANCELABLE, WxDialogEvent } from '../../core/index.js';

/** A key is pressed in the dialog. `preventDefault()` keeps the dialog from acting on it. */
export class WxCharHookEvent extends WxDialogEvent {
  readonly key: string;

  constructor(readonly keyboardEvent: KeyboardEvent) {
    super('wx-char-hook', CANCELABLE);
    this.key = keyboardEvent.key;
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-char-hook': WxCharHookEvent;
  }
}
