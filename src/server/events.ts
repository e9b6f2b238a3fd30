import { WxDialogEvent } from '../core/index.js';

/** A server's page has been put into the dialog. */
export class WxLoadEvent extends WxDialogEvent {
  constructor(
    /** The page's address, after any redirect. */
    readonly url: string,
    /** The element that holds its content. */
    readonly content: HTMLElement,
  ) {
    super('wx-load');
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-load': WxLoadEvent;
  }
}
