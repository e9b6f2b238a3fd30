import { WxDialogEvent } from '../../core/index.js';

/** A message is about to be shown at a field that is out of sight. Turn to its tab now. */
export class WxRevealEvent extends WxDialogEvent {
  constructor(
    /** Its control. That of an unmounted field is no longer in the document. */
    readonly field: HTMLElement,
    readonly name: string,
  ) {
    super('wx-reveal');
  }
}

export interface FormEventMap {
  'wx-reveal': WxRevealEvent;
}
