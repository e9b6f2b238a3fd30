import { WxDialogEvent } from '../../core/index.js';

/** How a server has replied to a save. */
export interface RequestResult {
  /** Whether the server has refused the save. */
  refused: boolean;
  /** The server's messages by field name. Those that belong to no field are under `''`. */
  errors: Record<string, string>;
}

/** Fires when a save has been sent to a server from inside the dialog. */
export class WxRequestEvent extends WxDialogEvent {
  /** `result` resolves once the reply is on show. */
  constructor(
    /** Resolves when the server has replied. */
    readonly result: Promise<RequestResult>,
  ) {
    super('wx-request');
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-request': WxRequestEvent;
  }
}
