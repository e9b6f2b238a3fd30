import type { PropertyDeclarations } from 'lit';
import { TRAY, type TrayMember } from '../../compat/protocols.js';
import { activeWindow, BOTH, DialogCore, type ShowModalOptions } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import type { Point, Size } from '../../dom/geometry.js';
import { slotted } from '../../dom/tree.js';
import { checkPoint, checkSize, sizeHintsOf } from './geometry-rules.js';
import { NATURAL_SIZE } from './geometry.js';
import type { DialogIcon } from './template.js';
import { WINDOWS } from './windows.js';

/**
 * @slot icon - The title bar's icon, in place of the attribute's image.
 * @slot toolbar - A bar between the title and the content.
 * @csspart icon - The box of the icon.
 * @csspart system-menu - The button around the icon, which opens the system menu.
 * @csspart menu - The open system menu.
 * @csspart menu-item - Each item of that menu.
 * @csspart ok-box - The title bar's OK button.
 * @csspart minimize-box - The button that iconizes and restores.
 * @csspart maximize-box - The button that maximizes and restores.
 * @csspart toolbar - The box of the `toolbar` slot.
 * @csspart resize-handle - Each of the eight edges.
 * @cssstate iconized - In the tray.
 * @cssstate maximized - Filling the viewport.
 * @cssstate attention - After `requestUserAttention()`.
 * @fires {WxMoveEvent} wx-move - It has been moved.
 * @fires {WxSizeEvent} wx-size - It has been resized.
 * @fires {WxIconizeEvent} wx-iconize - It has gone into the tray or come out.
 * @fires {WxMaximizeEvent} wx-maximize - It has been maximized or restored.
 * @fires {WxDialogEvent} wx-sys-colour-changed - The colour scheme or forced colours have changed.
 */
export abstract class WindowMembers extends DialogCore {
  /** @internal */
  static override properties: PropertyDeclarations = { icons: { attribute: false } };

  static {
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

  /**
   * The URL of the title bar's icon.
   * @attr icon
   */
  declare icon: string | null;
  /** The icon in several sizes. The browser picks one for the screen. */
  declare icons: DialogIcon[];
  /**
   * Remembers position and size in `localStorage` under `wx-dialog:` and this key.
   * @attr persist
   */
  declare persist: string | null;
  /**
   * Makes `open` and `show()` modal.
   * @attr modal
   */
  declare modal: boolean;
  /**
   * Puts an OK button in the title bar, which calls `doOK()`.
   * @attr ok-box
   */
  declare okBox: boolean;
  /**
   * Clears `SYSTEM_MENU`.
   * @attr no-system-menu
   */
  declare noSystemMenu: boolean;
  /**
   * The title bar does not drag.
   * @attr no-move
   */
  declare noMove: boolean;
  /**
   * `RESIZE_BORDER`: resizable at eight edges.
   * @attr resize-border
   */
  declare resizeBorder: boolean;
  /**
   * `MINIMIZE_BOX`: a title-bar button that iconizes.
   * @attr minimize-box
   */
  declare minimizeBox: boolean;
  /**
   * `MAXIMIZE_BOX`: a title-bar button that maximizes.
   * @attr maximize-box
   */
  declare maximizeBox: boolean;
  /**
   * `STAY_ON_TOP`: above every modeless dialog without it.
   * @attr stay-on-top
   */
  declare stayOnTop: boolean;
  /**
   * `DIALOG_NO_PARENT`: takes no owner but an explicit `parent`.
   * @attr no-parent
   */
  declare noParent: boolean;
  /**
   * `NO_3D`: flat borders on the frame and its controls.
   * @attr no-3d
   */
  declare no3d: boolean;
  /**
   * `DIALOG_EX_METAL`: a metallic look.
   * @attr metal
   */
  declare metal: boolean;

  /** Like `showModal()`, but blocks its owner alone. */
  showWindowModal(options?: ShowModalOptions): Promise<number> {
    return this.owner
      ? this.extension(WINDOWS).context.showModalAs('window-modal', options)
      : this.showModal(options);
  }

  /** Shows it, modally with `modal`, or restores and raises it. Returns whether anything changed. */
  show(show = true): boolean {
    if (!show) return this.hide();
    const { context } = this.extension(WINDOWS);
    context.prepare();
    if (context.run) {
      // This restores it, raises it and gives it focus.
      this.iconize(false);
      return false;
    }
    if (this.modal) this.showModal().catch(reportError);
    else context.showModeless(true);
    return true;
  }

  /** Shows it modeless and leaves focus where it is. */
  showWithoutActivating(): boolean {
    return this.extension(WINDOWS).context.showModeless(false);
  }

  /** Called when the colour scheme or forced colours change while it is shown. */
  onSysColourChanged(): void {}

  /**
   * The explicit owner. Set it to an element or an element's id.
   * @attr parent
   */
  get parent(): Element | null {
    return this.extension(WINDOWS).ownership.parent;
  }

  set parent(parent: Element | string | null) {
    this.extension(WINDOWS).ownership.setParent(parent, !this.isConnected);
    this.requestUpdate();
  }

  /** `parent`, else the enclosing dialog, else the top modal dialog, else `WxDialog.topWindow`. */
  get owner(): Element | null {
    return this.extension(WINDOWS).ownership.owner;
  }

  /** The top left corner in the viewport. -1 centres on that axis. */
  get position(): Point {
    const { x, y } = this.extension(WINDOWS).geometry.rect;
    return { x, y };
  }

  set position(position: Point) {
    this.extension(WINDOWS).geometry.change(checkPoint('position', position));
  }

  /** The size of the frame. -1 follows the content on that axis. */
  get size(): Size {
    const { width, height } = this.extension(WINDOWS).geometry.rect;
    return { width, height };
  }

  set size(size: Size) {
    this.extension(WINDOWS).geometry.change(checkSize('size', size));
  }

  /** The least size. -1 sets no limit. */
  get minSize(): Size {
    return { ...this.extension(WINDOWS).geometry.minSize };
  }

  set minSize(size: Size) {
    this.extension(WINDOWS).geometry.limit('minSize', checkSize('minSize', size));
  }

  /** The greatest size. -1 sets no limit. */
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

  /** Moves it, as far as its title bar stays on screen. */
  move(x: number, y: number): void {
    this.position = { x, y };
  }

  /** Centres it on its owner, which for the page or an orphan is the viewport. */
  centre(direction: number = BOTH): void {
    this.extension(WINDOWS).geometry.centre(direction, false);
  }

  /** The same as `centre()`. */
  center(direction: number = BOTH): void {
    this.centre(direction);
  }

  /** Centres it on the viewport. */
  centreOnScreen(direction: number = BOTH): void {
    this.extension(WINDOWS).geometry.centre(direction, true);
  }

  /** The same as `centreOnScreen()`. */
  centerOnScreen(direction: number = BOTH): void {
    this.centreOnScreen(direction);
  }

  /** Sets `minSize` and `maxSize`, from two sizes or from four lengths. */
  setSizeHints(minSize: Size, maxSize?: Size): void;
  setSizeHints(minWidth: number, minHeight: number, maxWidth?: number, maxHeight?: number): void;
  setSizeHints(...hints: (Size | number | undefined)[]): void {
    [this.minSize, this.maxSize] = sizeHintsOf(hints);
  }

  /** Lets the size follow the content again. */
  fit(): void {
    this.size = NATURAL_SIZE;
  }

  /** Brings it to the front, as far as ownership and `stay-on-top` allow. */
  raise(): void {
    this.extension(WINDOWS).context.stackEntry.raise();
  }

  /** Sends it to the back, as far as ownership and `stay-on-top` allow. */
  lower(): void {
    this.extension(WINDOWS).context.stackEntry.lower();
  }

  /** Puts it in the tray, with the dialogs that it owns. `false` restores and raises it. */
  override iconize(on = true): void {
    this.extension(WINDOWS).state.iconize(on);
  }

  /** Whether it is in the tray, or out of sight with its owner. */
  override isIconized(): boolean {
    return this.extension(WINDOWS).state.iconized;
  }

  /** Fills the viewport. `false` brings back the earlier geometry. */
  maximize(on = true): void {
    if (on && this.isIconized()) this.iconize(false);
    this.extension(WINDOWS).state.maximize(!!on);
  }

  /** Whether it fills the viewport. */
  isMaximized(): boolean {
    return this.extension(WINDOWS).state.maximized;
  }

  /** Takes it out of the tray, or else out of the maximized state. */
  restore(): void {
    if (this.isIconized()) this.iconize(false);
    else this.maximize(false);
  }

  /** Enables or disables the minimize box and the system menu's Minimize. */
  enableMinimizeButton(on = true): void {
    this.extension(WINDOWS).enable('minimize', !!on);
  }

  /** Enables or disables the maximize box, the system menu's Maximize and the double click. */
  enableMaximizeButton(on = true): void {
    this.extension(WINDOWS).enable('maximize', !!on);
  }

  /** Whether the user is working in it. */
  isActive(): boolean {
    return activeWindow()?.dialog === this;
  }

  /** Flashes the title bar, and keeps it lit until the user turns to the dialog. */
  requestUserAttention(): void {
    this.extension(WINDOWS).context.setState('attention', true);
  }

  /** @internal */
  get [TRAY](): TrayMember {
    return this.extension(WINDOWS).state;
  }

  /** @internal */
  override showByAttribute(): void {
    this.show();
  }
}
