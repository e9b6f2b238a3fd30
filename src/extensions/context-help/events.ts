import { WxDialogEvent } from '../../core/index.js';
import { CANCELABLE } from '../../core/internal.js';

/**
 * Fires when the user asks for help with a control. `preventDefault()` keeps the tip from being
 * shown.
 */
export class WxHelpEvent extends WxDialogEvent {
  constructor(
    /** The control that the user wants help with. */
    readonly control: Element,
    /** The control's help text. */
    readonly text: string,
  ) {
    super('wx-help', CANCELABLE);
  }
}

export interface HelpEventMap {
  'wx-help': WxHelpEvent;
}
