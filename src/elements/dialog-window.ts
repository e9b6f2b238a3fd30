import { NATURAL_SIZE } from '../controllers/geometry.js';
import { badArgument } from '../core/errors.js';
import { BOTH } from '../core/flags.js';
import { checkPoint, checkSize, type Point, type Size } from '../core/geometry.js';
import { shared } from '../dom/shared.js';
import { DialogAttributes } from './dialog-attributes.js';
import type { DialogControllers } from './dialog-controllers.js';
import type { WxDialog } from './wx-dialog.js';

/** The members that a wxDialog has as a top-level window: geometry, stacking and ownership. */
export abstract class DialogWindow extends DialogAttributes {
  /** The shown dialogs, bottom to top. */
  static get shownDialogs(): WxDialog[] {
    return shared().stack.map(({ dialog }) => dialog as WxDialog);
  }

  /** The dialog that the user is working in, if any. */
  static get activeDialog(): WxDialog | null {
    return (shared().active?.dialog as WxDialog | undefined) ?? null;
  }

  /** The owner of dialogs that have no other. By default the page's body. */
  static get topWindow(): Element {
    return shared().topWindow ?? document.body;
  }

  static set topWindow(element: Element | null) {
    if (element && !(element instanceof Element))
      throw badArgument('topWindow', element, 'an element');
    shared().topWindow = element;
  }

  /** @internal */
  protected abstract get controllers(): DialogControllers;

  /**
   * The explicit owner. Set it to an element or an element's id.
   * @attr parent
   */
  get parent(): Element | null {
    return this.controllers.ownership.parent;
  }

  set parent(parent: Element | string | null) {
    this.controllers.ownership.setParent(parent, !this.isConnected);
    this.requestUpdate();
  }

  /** `parent`, else the enclosing dialog, else the top modal dialog, else `WxDialog.topWindow`. */
  get owner(): Element | null {
    return this.controllers.ownership.owner;
  }

  /** The dialog that this one is nested in. */
  get enclosingDialog(): WxDialog | null {
    return (this.controllers.placement.enclosing as WxDialog | undefined) ?? null;
  }

  /** The top left corner in the viewport. -1 centres on that axis. */
  get position(): Point {
    const { x, y } = this.controllers.geometry.rect;
    return { x, y };
  }

  set position(position: Point) {
    this.controllers.geometry.change(checkPoint('position', position));
  }

  /** The size of the frame. -1 follows the content on that axis. */
  get size(): Size {
    const { width, height } = this.controllers.geometry.rect;
    return { width, height };
  }

  set size(size: Size) {
    this.controllers.geometry.change(checkSize('size', size));
  }

  /** The least size. -1 sets no limit. */
  get minSize(): Size {
    return { ...this.controllers.geometry.minSize };
  }

  set minSize(size: Size) {
    this.controllers.geometry.limit('minSize', checkSize('minSize', size));
  }

  /** The greatest size. -1 sets no limit. */
  get maxSize(): Size {
    return { ...this.controllers.geometry.maxSize };
  }

  set maxSize(size: Size) {
    this.controllers.geometry.limit('maxSize', checkSize('maxSize', size));
  }

  /** The element in the `toolbar` slot. */
  get toolBar(): Element | null {
    return this.controllers.slotted('toolbar');
  }

  /** Moves it, as far as its title bar stays on screen. */
  move(x: number, y: number): void {
    this.position = { x, y };
  }

  /** Centres it on its owner, which for the page or an orphan is the viewport. */
  centre(direction: number = BOTH): void {
    this.controllers.geometry.centre(direction, false);
  }

  /** The same as `centre()`. */
  center(direction: number = BOTH): void {
    this.centre(direction);
  }

  /** Centres it on the viewport. */
  centreOnScreen(direction: number = BOTH): void {
    this.controllers.geometry.centre(direction, true);
  }

  /** Lets the size follow the content again. */
  fit(): void {
    this.size = NATURAL_SIZE;
  }

  /** Brings it to the front, as far as ownership and `stay-on-top` allow. */
  raise(): void {
    this.controllers.stacking.raise();
  }

  /** Sends it to the back, as far as ownership and `stay-on-top` allow. */
  lower(): void {
    this.controllers.stacking.lower();
  }

  /** Puts it in the tray, with the dialogs that it owns. `false` restores and raises it. */
  iconize(on = true): void {
    this.controllers.windowState.iconize(on);
  }

  /** Whether it is in the tray, or out of sight with its owner. */
  isIconized(): boolean {
    return this.controllers.windowState.iconized;
  }

  /** Fills the viewport. `false` brings back the earlier geometry. */
  maximize(on = true): void {
    if (on && this.isIconized()) this.iconize(false);
    this.controllers.windowState.maximize(!!on);
  }

  /** Whether it fills the viewport. */
  isMaximized(): boolean {
    return this.controllers.windowState.maximized;
  }

  /** Takes it out of the tray, or else out of the maximized state. */
  restore(): void {
    if (this.isIconized()) this.iconize(false);
    else this.maximize(false);
  }

  /** Enables or disables the close box and the system menu's Close. */
  enableCloseButton(on = true): void {
    this.controllers.closeEnabled = !!on;
    this.requestUpdate();
  }

  /** Flashes the title bar, and keeps it lit until the user turns to the dialog. */
  requestUserAttention(): void {
    this.controllers.setState('attention', true);
  }
}
