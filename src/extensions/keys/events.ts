import { WxDialogEvent } from '../../core/index.js';
import { CANCELABLE } from '../../core/internal.js';

/**
 * Fires when a key is pressed in the dialog. `preventDefault()` keeps the dialog from acting on the
 * key.
 */
export class WxCharHookEvent extends WxDialogEvent {
  /** The key's name, as in `KeyboardEvent.key`. */
  readonly key: string;

  constructor(
    /** The browser's own `keydown` event. */
    readonly keyboardEvent: KeyboardEvent,
  ) {
    super('wx-char-hook', CANCELABLE);
    this.key = keyboardEvent.key;
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-char-hook': WxCharHookEvent;
  }
}
