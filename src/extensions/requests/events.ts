import { WxDialogEvent } from '../../core/index.js';

/** What a server has made of a save. */
export interface RequestResult {
  refused: boolean;
  /** Its messages by field name. Those of no field are under `''`. */
  errors: Record<string, string>;
}

/** A save has gone to a server from inside the dialog. */
export class WxRequestEvent extends WxDialogEvent {
  /** `result` resolves once the reply is on show. */
  constructor(readonly result: Promise<RequestResult>) {
    super('wx-request');
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-request': WxRequestEvent;
  }
}
