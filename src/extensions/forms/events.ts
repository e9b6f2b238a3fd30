import { WxDialogEvent } from '../../core/index.js';

/**
 * Fires before a message is shown at a field that is out of sight. Turn to the field's tab in the
 * listener.
 */
export class WxRevealEvent extends WxDialogEvent {
  constructor(
    /**
     * The field's control. If your framework has unmounted the field, the control is not in the
     * document.
     */
    readonly field: HTMLElement,
    /** The field's name. */
    readonly name: string,
  ) {
    super('wx-reveal');
  }
}

export interface FormEventMap {
  'wx-reveal': WxRevealEvent;
}
