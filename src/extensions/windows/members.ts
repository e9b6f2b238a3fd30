import type { PropertyDeclarations } from 'lit';
import {
  activeWindow,
  BOTH,
  DialogCore,
  type Mixin,
  type ShowModalOptions,
} from '../../core/index.js';
import { TRAY, type TrayMember } from '../../core/internal.js';
import { declareAttributes } from '../../dom/attributes.js';
import type { Point, Size } from '../../dom/geometry.js';
import { copyMembers } from '../../dom/override.js';
import { slotted } from '../../dom/tree.js';
import { checkPoint, checkSize, sizeHintsOf } from './geometry-rules.js';
import { NATURAL_SIZE } from './geometry.js';
import type { DialogIcon } from './template.js';
import { WINDOWS } from './windows.js';

/**
 * What the `windows` extension adds to a dialog.
 *
 * @slot icon - The title bar's icon, which is shown in place of the `icon` attribute's image.
 * @slot toolbar - A bar between the title and the content.
 * @csspart icon - The box of the icon.
 * @csspart system-menu - The button around the icon, which opens the window menu.
 * @csspart menu - The open window menu.
 * @csspart menu-item - Each item of that menu.
 * @csspart ok-box - The title bar's OK button.
 * @csspart minimize-box - The button that minimizes and restores the dialog.
 * @csspart maximize-box - The button that maximizes and restores the dialog.
 * @csspart toolbar - The box of the `toolbar` slot.
 * @csspart resize-handle - Each of the four edges and four corners at which the user resizes the dialog.
 * @cssstate iconized - The dialog is minimized to the tray.
 * @cssstate maximized - The dialog is maximized.
 * @cssstate attention - `requestUserAttention()` has been called, and the user has not turned to the dialog yet.
 * @fires {WxMoveEvent} wx-move - Fires when the dialog has been moved.
 * @fires {WxMovingEvent} wx-moving - Fires whenever the pointer moves while it drags the title bar.
 * @fires {WxMoveEndEvent} wx-move-end - Fires when a drag of the title bar is over, or has been cancelled.
 * @fires {WxSizeEvent} wx-size - Fires when the dialog has been resized.
 * @fires {WxIconizeEvent} wx-iconize - Fires when the dialog has been minimized, or restored from the tray.
 * @fires {WxMaximizeEvent} wx-maximize - Fires when the dialog has been maximized, or restored to its earlier size.
 * @fires {WxDialogEvent} wx-sys-colour-changed - Fires when the colour scheme or the forced colours have changed.
 */
export class WindowMembers extends DialogCore {
  /**
   * The URL of the title bar's icon.
   * @attr icon
   */
  declare icon: string | null;
  /** The icon in several sizes. The browser picks one for the screen. */
  declare icons: DialogIcon[];
  /**
   * A key under which the dialog remembers its position and size. They are kept in `localStorage`,
   * with `wx-dialog:` before the key.
   * @attr persist
   */
  declare persist: string | null;
  /**
   * Makes `open` and `show()` show the dialog modally.
   * @attr modal
   */
  declare modal: boolean;
  /**
   * Puts an OK button in the title bar, which calls `doOK()`.
   * @attr ok-box
   */
  declare okBox: boolean;
  /**
   * Removes the window menu and its button in the title bar. It clears `SYSTEM_MENU` in
   * `windowStyle`.
   * @attr no-system-menu
   */
  declare noSystemMenu: boolean;
  /**
   * Keeps the user from moving the window.
   * @attr no-move
   */
  declare noMove: boolean;
  /**
   * Lets the user resize the dialog at its edges and corners. In wxWidgets, this is
   * `RESIZE_BORDER`.
   * @attr resize-border
   */
  declare resizeBorder: boolean;
  /**
   * Adds a button to the title bar that minimizes the dialog. In wxWidgets, this is `MINIMIZE_BOX`.
   * @attr minimize-box
   */
  declare minimizeBox: boolean;
  /**
   * Adds a button to the title bar that maximizes the dialog. In wxWidgets, this is `MAXIMIZE_BOX`.
   * @attr maximize-box
   */
  declare maximizeBox: boolean;
  /**
   * Keeps the dialog above the modeless dialogs that lack this attribute. In wxWidgets, this is
   * `STAY_ON_TOP`.
   * @attr stay-on-top
   */
  declare stayOnTop: boolean;
  /**
   * Gives the dialog no owner unless you set `parent`. In wxWidgets, this is `DIALOG_NO_PARENT`.
   * @attr no-parent
   */
  declare noParent: boolean;
  /**
   * Gives the frame and its controls flat borders. In wxWidgets 2, this is `NO_3D`.
   * @attr no-3d
   */
  declare no3d: boolean;
  /**
   * Gives the dialog a metallic look. In wxWidgets, this is `DIALOG_EX_METAL`.
   * @attr metal
   */
  declare metal: boolean;

  /** Does what `showModal()` does, but blocks only the dialog's owner. */
  showWindowModal(options?: ShowModalOptions): Promise<number> {
    return this.owner
      ? this.extension(WINDOWS).context.showModalAs('window-modal', options)
      : this.showModal(options);
  }

  /**
   * Shows the dialog, which is modeless unless it has `modal`. A dialog that is shown already is
   * restored and raised. Returns whether anything changed.
   */
  show(show = true): boolean {
    if (!show) return this.hide();
    const { context } = this.extension(WINDOWS);
    context.prepare();
    if (context.run) {
      // Besides restoring the dialog, this raises it and gives it focus.
      this.iconize(false);
      return false;
    }
    if (this.modal) this.showModal().catch(reportError);
    else context.showModeless(true);
    return true;
  }

  /** Shows the dialog modeless, and leaves focus where it is. */
  showWithoutActivating(): boolean {
    return this.extension(WINDOWS).context.showModeless(false);
  }

  /** Is called when the colour scheme or the forced colours change while the dialog is shown. */
  onSysColourChanged(): void {}

  /**
   * The element that owns the dialog. Set it to an element or to an element's id.
   * @attr parent
   */
  get parent(): Element | null {
    return this.extension(WINDOWS).ownership.parent;
  }

  set parent(parent: Element | string | null) {
    this.extension(WINDOWS).ownership.setParent(parent, !this.isConnected);
    this.requestUpdate();
  }

  /**
   * The dialog's owner. It is the first that exists of `parent`, the enclosing dialog, the topmost
   * modal dialog and `WxDialog.topWindow`.
   */
  get owner(): Element | null {
    return this.extension(WINDOWS).ownership.owner;
  }

  /**
   * The position of the frame's top left corner in the viewport. A coordinate of -1 centres the
   * dialog on that axis. While the dialog is shown, you read its measured position.
   */
  get position(): Point {
    const { x, y } = this.extension(WINDOWS).geometry.rect;
    return { x, y };
  }

  set position(position: Point) {
    this.extension(WINDOWS).geometry.change(checkPoint('position', position));
  }

  /**
   * The size of the frame. A length of -1 follows the content. While the dialog is shown, you read
   * its measured size.
   */
  get size(): Size {
    const { width, height } = this.extension(WINDOWS).geometry.rect;
    return { width, height };
  }

  set size(size: Size) {
    this.extension(WINDOWS).geometry.change(checkSize('size', size));
  }

  /** The smallest size that the dialog can have. A length of -1 sets no limit. */
  get minSize(): Size {
    return { ...this.extension(WINDOWS).geometry.minSize };
  }

  set minSize(size: Size) {
    this.extension(WINDOWS).geometry.limit('minSize', checkSize('minSize', size));
  }

  /** The largest size that the dialog can have. A length of -1 sets no limit. */
  get maxSize(): Size {
    return { ...this.extension(WINDOWS).geometry.maxSize };
  }

  set maxSize(size: Size) {
    this.extension(WINDOWS).geometry.limit('maxSize', checkSize('maxSize', size));
  }

  /** The element in the `toolbar` slot. */
  get toolBar(): Element | null {
    return slotted(this, 'toolbar');
  }

  /** Moves the dialog, but only so far that its title bar stays on screen. */
  move(x: number, y: number): void {
    this.position = { x, y };
  }

  /**
   * Centres the dialog on its owner. If the owner is the page, or there is none, it is centred in
   * the viewport.
   */
  centre(direction: number = BOTH): void {
    this.extension(WINDOWS).geometry.centre(direction, false);
  }

  /** Does the same as `centre()`. */
  center(direction: number = BOTH): void {
    this.centre(direction);
  }

  /** Centres the dialog in the viewport. */
  centreOnScreen(direction: number = BOTH): void {
    this.extension(WINDOWS).geometry.centre(direction, true);
  }

  /** Does the same as `centreOnScreen()`. */
  centerOnScreen(direction: number = BOTH): void {
    this.centreOnScreen(direction);
  }

  /** Sets `minSize` and `maxSize`, from two sizes or from four lengths. */
  setSizeHints(minSize: Size, maxSize?: Size): void;
  setSizeHints(minWidth: number, minHeight: number, maxWidth?: number, maxHeight?: number): void;
  setSizeHints(...hints: (Size | number | undefined)[]): void {
    [this.minSize, this.maxSize] = sizeHintsOf(hints);
  }

  /** Lets the dialog's size follow its content again. */
  fit(): void {
    this.size = NATURAL_SIZE;
  }

  /** Brings the dialog to the front, as far as the dialogs that it owns and `stay-on-top` allow. */
  raise(): void {
    this.extension(WINDOWS).context.stackEntry.raise();
  }

  /** Sends the dialog to the back, as far as its owner and `stay-on-top` allow. */
  lower(): void {
    this.extension(WINDOWS).context.stackEntry.lower();
  }

  /**
   * Minimizes the dialog to the tray, and hides the dialogs that it owns. `false` restores and
   * raises it.
   */
  override iconize(on = true): void {
    this.extension(WINDOWS).state.iconize(on);
  }

  /** Returns whether the dialog is minimized, or is hidden because its owner is. */
  override isIconized(): boolean {
    return this.extension(WINDOWS).state.iconized;
  }

  /** Makes the dialog fill the viewport. `false` brings back its earlier position and size. */
  maximize(on = true): void {
    if (on && this.isIconized()) this.iconize(false);
    this.extension(WINDOWS).state.maximize(!!on);
  }

  /** Returns whether the dialog is maximized. */
  isMaximized(): boolean {
    return this.extension(WINDOWS).state.maximized;
  }

  /** Takes the dialog out of the tray if it is minimized. Otherwise, it undoes `maximize()`. */
  restore(): void {
    if (this.isIconized()) this.iconize(false);
    else this.maximize(false);
  }

  /** Enables or disables the minimize button, and Minimize in the window menu. */
  enableMinimizeButton(on = true): void {
    this.extension(WINDOWS).enable('minimize', !!on);
  }

  /**
   * Enables or disables the maximize button, Maximize in the window menu, and the double click on
   * the title bar.
   */
  enableMaximizeButton(on = true): void {
    this.extension(WINDOWS).enable('maximize', !!on);
  }

  /** Returns whether the user is working in this dialog. */
  isActive(): boolean {
    return activeWindow()?.dialog === this;
  }

  /** Flashes the title bar, and keeps it lit until the user turns to the dialog. */
  requestUserAttention(): void {
    this.extension(WINDOWS).context.setState('attention', true);
  }
}

export const windowMembers: Mixin<WindowMembers> = (Base) =>
  class extends Base {
    static override properties: PropertyDeclarations = { icons: { attribute: false } };

    static {
      copyMembers(WindowMembers, this);
      declareAttributes(this, {
        icon: null,
        persist: null,
        modal: false,
        okBox: false,
        noSystemMenu: false,
        noMove: false,
        resizeBorder: false,
        minimizeBox: false,
        maximizeBox: false,
        stayOnTop: false,
        noParent: false,
        no3d: false,
        metal: false,
      });
    }

    get [TRAY](): TrayMember {
      return this.extension(WINDOWS).state;
    }

    override showByAttribute(): void {
      this.show();
    }
  };
