import { WxDialogEvent } from '../core/index.js';
import { CANCELABLE } from '../core/internal.js';

/** Fires when a server's page has been put into the dialog, or `update` has put a fresh part into the opening page. */
export class WxLoadEvent extends WxDialogEvent {
  constructor(
    /** The page's address, after any redirect. */
    readonly url: string,
    /** The element that holds the page's content. For a page in an iframe, it is in the iframe's document. */
    readonly content: HTMLElement,
  ) {
    super('wx-load');
  }
}

/** Fires when a reply has come from the server. `preventDefault()` makes the dialog ignore the reply. */
export class WxResponseEvent extends WxDialogEvent {
  constructor(
    /** The reply's address, after any redirect. */
    readonly url: string,
    /** The HTTP status. It is 0 if the browser does not tell, as WebKit does not for an iframe's first page. */
    readonly status: number,
    /** The whole page, or `null` if the reply is neither HTML nor plain text. */
    readonly document: Document | null,
  ) {
    super('wx-response', CANCELABLE);
  }
}

declare global {
  interface HTMLElementEventMap {
    'wx-load': WxLoadEvent;
    'wx-response': WxResponseEvent;
  }
}
