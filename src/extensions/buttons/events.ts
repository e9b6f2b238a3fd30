import { WxDialogEvent } from '../../core/index.js';
import { CANCELABLE } from '../../core/internal.js';

/**
 * Fires when a button is pressed, by the user or by a key. `preventDefault()` skips what the button
 * would do.
 */
export class WxButtonEvent extends WxDialogEvent {
  constructor(
    /** The button's id. */
    readonly id: number,
  ) {
    super('wx-button', CANCELABLE);
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-button': WxButtonEvent;
  }
}
