import { WxDialogEvent } from '../../core/index.js';
import type { Point, Size } from '../../dom/geometry.js';

/** The dialog has been moved. */
export class WxMoveEvent extends WxDialogEvent {
  constructor(readonly position: Point) {
    super('wx-move');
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
  'wx-size': WxSizeEvent;
  'wx-iconize': WxIconizeEvent;
  'wx-maximize': WxMaximizeEvent;
  'wx-sys-colour-changed': WxDialogEvent;
}
