import { WxDialogEvent } from '../../core/index.js';

/** Fires when a sheet has moved to another of its snap points. */
export class WxSnapEvent extends WxDialogEvent {
  constructor(
    /** The index of that point in `snap-points`. */
    readonly snapPoint: number,
  ) {
    super('wx-snap');
  }
}

export interface DrawerEventMap {
  'wx-snap': WxSnapEvent;
}
