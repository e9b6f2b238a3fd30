import { CANCELABLE, WxDialogEvent } from '../../core/index.js';

/** Help is asked for a control. `preventDefault()` skips the tip. */
export class WxHelpEvent extends WxDialogEvent {
  constructor(
    readonly control: Element,
    readonly text: string,
  ) {
    super('wx-help', CANCELABLE);
  }
}

export interface HelpEventMap {
  'wx-help': WxHelpEvent;
}
