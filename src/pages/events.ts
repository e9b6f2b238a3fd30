import { WxDialogEvent, WxWaitingEvent } from '../core/index.js';
import type { WxPage } from './wx-page.js';

/** Fires before a wizard or a notebook leaves a page. */
export class WxPageChangingEvent extends WxWaitingEvent {
  constructor(
    /** The page that is being left. */
    readonly page: WxPage,
    /** The page that comes next. It is `null` when a wizard finishes. */
    readonly to: WxPage | null,
    /** Whether the user is going to a later page. */
    readonly forward: boolean,
    waits: unknown[],
  ) {
    super('wx-page-changing', waits);
  }
}

/** Fires when a wizard or a notebook has turned to another page. */
export class WxPageChangedEvent extends WxDialogEvent {
  constructor(
    /** The page that is now shown. */
    readonly page: WxPage,
    /** Whether the user has gone to a later page. */
    readonly forward: boolean,
  ) {
    super('wx-page-changed');
  }
}

/** The events of a wizard or a notebook, by name. */
export interface PageEventMap {
  'wx-page-changing': WxPageChangingEvent;
  'wx-page-changed': WxPageChangedEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two maps
  interface HTMLElementEventMap extends PageEventMap {}
}
