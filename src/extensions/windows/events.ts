import { WxDialogEvent } from '../../core/index.js';
import type { Point, Size } from '../../dom/geometry.js';

/** The dialog has been moved. */
export class WxMoveEvent extends WxDialogEvent {
  constructor(readonly position: Point) {
    super('wx-move');
  }
}

/** The pointer has moved while it drags the dialog. It is wx's `EVT_MOVING`. */
export class WxMovingEvent extends WxDialogEvent {
  constructor(
    /** The pointer's distance from the left edge of the viewport. */
    readonly clientX: number,
    /** The pointer's distance from the top edge of the viewport. */
    readonly clientY: number,
    /** Where this move takes the dialog's top left corner. The dialog's own `position` changes only when the drag ends. */
    readonly position: Point,
  ) {
    super('wx-moving');
  }
}

/** A drag that has fired `wx-moving` is over. It is wx's `EVT_MOVE_END`. */
export class WxMoveEndEvent extends WxDialogEvent {
  constructor(
    /** Whether the drag was given up, as by Esc, so that the dialog is back where it was. */
    readonly cancelled: boolean,
  ) {
    super('wx-move-end');
  }
}

/** The dialog has been resized. */
export class WxSizeEvent extends WxDialogEvent {
  constructor(readonly size: Size) {
    super('wx-size');
  }
}

/** The dialog has gone into the tray or come out. */
export class WxIconizeEvent extends WxDialogEvent {
  constructor(readonly iconized: boolean) {
    super('wx-iconize');
  }
}

/** The dialog has been maximized or restored. */
export class WxMaximizeEvent extends WxDialogEvent {
  constructor(readonly maximized: boolean) {
    super('wx-maximize');
  }
}

export interface WindowEventMap {
  'wx-move': WxMoveEvent;
  'wx-moving': WxMovingEvent;
  'wx-move-end': WxMoveEndEvent;
  'wx-size': WxSizeEvent;
  'wx-iconize': WxIconizeEvent;
  'wx-maximize': WxMaximizeEvent;
  'wx-sys-colour-changed': WxDialogEvent;
}
