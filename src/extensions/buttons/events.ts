import { CANCELABLE, WxDialogEvent } from '../../core/index.js';

/** A button is pressed or emulated. `preventDefault()` skips its default handler. */
export class WxButtonEvent extends WxDialogEvent {
  constructor(readonly id: number) {
    super('wx-button', CANCELABLE);
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-button': WxButtonEvent;
  }
}
