import { WxDialogEvent } from '../../core/index.js';
import type { Point, Size } from '../../dom/geometry.js';

/** Fires when the dialog has been moved. */
export class WxMoveEvent extends WxDialogEvent {
  constructor(
    /** The new position of the frame's top left corner. */
    readonly position: Point,
  ) {
    super('wx-move');
  }
}

/**
 * Fires whenever the pointer moves while it drags the dialog. In wxWidgets, this is `EVT_MOVING`.
 */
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

/** Fires when a drag that has fired `wx-moving` is over. In wxWidgets, this is `EVT_MOVE_END`. */
export class WxMoveEndEvent extends WxDialogEvent {
  constructor(
    /**
     * Whether the user gave the drag up, for example with Esc. The dialog is then back where it
     * was.
     */
    readonly cancelled: boolean,
  ) {
    super('wx-move-end');
  }
}

/** Fires when the dialog has been resized. */
export class WxSizeEvent extends WxDialogEvent {
  constructor(
    /** The frame's new size. */
    readonly size: Size,
  ) {
    super('wx-size');
  }
}

/** Fires when the dialog has been minimized, or restored from the tray. */
export class WxIconizeEvent extends WxDialogEvent {
  constructor(
    /** Whether the dialog is now minimized. */
    readonly iconized: boolean,
  ) {
    super('wx-iconize');
  }
}

/** Fires when the dialog has been maximized, or restored to its earlier size. */
export class WxMaximizeEvent extends WxDialogEvent {
  constructor(
    /** Whether the dialog is now maximized. */
    readonly maximized: boolean,
  ) {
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
