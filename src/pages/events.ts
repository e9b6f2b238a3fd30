import { WxDialogEvent, WxWaitingEvent } from '../core/index.js';
import type { WxPage } from './wx-page.js';

/** A page is about to be left. */
export class WxPageChangingEvent extends WxWaitingEvent {
  constructor(
    /** The page that is being left. */
    readonly page: WxPage,
    /** The page to come; `null` when a wizard finishes. */
    readonly to: WxPage | null,
    readonly forward: boolean,
    waits: unknown[],
  ) {
    super('wx-page-changing', waits);
  }
}

/** Another page is on show. */
export class WxPageChangedEvent extends WxDialogEvent {
  constructor(
    readonly page: WxPage,
    readonly forward: boolean,
  ) {
    super('wx-page-changed');
  }
}

export interface PageEventMap {
  'wx-page-changing': WxPageChangingEvent;
  'wx-page-changed': WxPageChangedEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two maps
  interface HTMLElementEventMap extends PageEventMap {}
}
