import type { PropertyDeclarations } from 'lit';
import { TRAY, type TrayMember } from '../../compat/protocols.js';
import {
  activeWindow,
  BOTH,
  type DialogCore,
  type Mixin,
  type ShowModalOptions,
} from '../../core/index.js';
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
 * @fires {WxMovingEvent} wx-moving - The pointer has moved while it drags the title bar.
 * @fires {WxMoveEndEvent} wx-move-end - That drag is over, or has been cancelled.
 * @fires {WxSizeEvent} wx-size - It has been resized.
 * @fires {WxIconizeEvent} wx-iconize - It has gone into the tray or come out.
 * @fires {WxMaximizeEvent} wx-maximize - It has been maximized or restored.
 * @fires {WxDialogEvent} wx-sys-colour-changed - The colour scheme or forced colours have changed.
 */
export declare class WindowMembers extends DialogCore {
  /**
   * The URL of the title bar's icon.
   * @attr icon
   */
  icon: string | null;
  /** The icon in several sizes. The browser picks one for the screen. */
  icons: DialogIcon[];
  /**
   * Remembers position and size in `localStorage` under `wx-dialog:` and this key.
   * @attr persist
   */
  persist: string | null;
  /**
   * Makes `open` and `show()` modal.
   * @attr modal
   */
  modal: boolean;
  /**
   * Puts an OK button in the title bar, which calls `doOK()`.
   * @attr ok-box
   */
  okBox: boolean;
  /**
   * Removes the window menu, and its button in the title bar. It clears `SYSTEM_MENU`.
   * @attr no-system-menu
   */
  noSystemMenu: boolean;
  /**
   * Keeps the user from moving the window.
   * @attr no-move
   */
  noMove: boolean;
  /**
   * `RESIZE_BORDER`: resizable at eight edges.
   * @attr resize-border
   */
  resizeBorder: boolean;
  /**
   * `MINIMIZE_BOX`: a title-bar button that iconizes.
   * @attr minimize-box
   */
  minimizeBox: boolean;
  /**
   * `MAXIMIZE_BOX`: a title-bar button that maximizes.
   * @attr maximize-box
   */
  maximizeBox: boolean;
  /**
   * `STAY_ON_TOP`: above every modeless dialog without it.
   * @attr stay-on-top
   */
  stayOnTop: boolean;
  /**
   * `DIALOG_NO_PARENT`: takes no owner but an explicit `parent`.
   * @attr no-parent
   */
  noParent: boolean;
  /**
   * `NO_3D`: flat borders on the frame and its controls.
   * @attr no-3d
   */
  no3d: boolean;
  /**
   * `DIALOG_EX_METAL`: a metallic look.
   * @attr metal
   */
  metal: boolean;

  /** Like `showModal()`, but blocks its owner alone. */
  showWindowModal(options?: ShowModalOptions): Promise<number>;

  /** Shows it, modally with `modal`, or restores and raises it. Returns whether anything changed. */
  show(show?: boolean): boolean;

  /** Shows it modeless and leaves focus where it is. */
  showWithoutActivating(): boolean;

  /** Called when the colour scheme or forced colours change while it is shown. */
  onSysColourChanged(): void;

  /**
   * The explicit owner. Set it to an element or an element's id.
   * @attr parent
   */
  get parent(): Element | null;
  set parent(parent: Element | string | null);

  /** `parent`, else the enclosing dialog, else the top modal dialog, else `WxDialog.topWindow`. */
  get owner(): Element | null;

  /** The frame's top left corner in the viewport. Write -1 to centre it on that axis. A shown dialog gives measured pixels. */
  get position(): Point;
  set position(position: Point);

  /** The size of the frame. Write -1 to let it follow the content on that axis. A shown dialog gives measured pixels. */
  get size(): Size;
  set size(size: Size);

  /** The least size. -1 sets no limit. */
  get minSize(): Size;
  set minSize(size: Size);

  /** The greatest size. -1 sets no limit. */
  get maxSize(): Size;
  set maxSize(size: Size);

  /** The element in the `toolbar` slot. */
  get toolBar(): Element | null;

  /** Moves it, as far as its title bar stays on screen. */
  move(x: number, y: number): void;

  /** Centres it on its owner, which for the page or an orphan is the viewport. */
  centre(direction?: number): void;

  /** The same as `centre()`. */
  center(direction?: number): void;

  /** Centres it on the viewport. */
  centreOnScreen(direction?: number): void;

  /** The same as `centreOnScreen()`. */
  centerOnScreen(direction?: number): void;

  /** Sets `minSize` and `maxSize`, from two sizes or from four lengths. */
  setSizeHints(minSize: Size, maxSize?: Size): void;
  setSizeHints(minWidth: number, minHeight: number, maxWidth?: number, maxHeight?: number): void;

  /** Lets the size follow the content again. */
  fit(): void;

  /** Brings it to the front, as far as ownership and `stay-on-top` allow. */
  raise(): void;

  /** Sends it to the back, as far as ownership and `stay-on-top` allow. */
  lower(): void;

  /** Puts it in the tray, with the dialogs that it owns. `false` restores and raises it. */
  override iconize(on?: boolean): void;

  /** Whether it is in the tray, or out of sight with its owner. */
  override isIconized(): boolean;

  /** Fills the viewport. `false` brings back the earlier geometry. */
  maximize(on?: boolean): void;

  /** Whether it fills the viewport. */
  isMaximized(): boolean;

  /** Takes it out of the tray, or else out of the maximized state. */
  restore(): void;

  /** Enables or disables the minimize box and the system menu's Minimize. */
  enableMinimizeButton(on?: boolean): void;

  /** Enables or disables the maximize box, the system menu's Maximize and the double click. */
  enableMaximizeButton(on?: boolean): void;

  /** Whether the user is working in it. */
  isActive(): boolean;

  /** Flashes the title bar, and keeps it lit until the user turns to the dialog. */
  requestUserAttention(): void;
}

export const windowMembers: Mixin<WindowMembers> = (Base) =>
  class extends Base {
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

    override showWindowModal(options?: ShowModalOptions): Promise<number> {
      return this.owner
        ? this.extension(WINDOWS).context.showModalAs('window-modal', options)
        : this.showModal(options);
    }

    override show(show = true): boolean {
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

    override showWithoutActivating(): boolean {
      return this.extension(WINDOWS).context.showModeless(false);
    }

    override onSysColourChanged(): void {}

    override get parent(): Element | null {
      return this.extension(WINDOWS).ownership.parent;
    }

    override set parent(parent: Element | string | null) {
      this.extension(WINDOWS).ownership.setParent(parent, !this.isConnected);
      this.requestUpdate();
    }

    override get owner(): Element | null {
      return this.extension(WINDOWS).ownership.owner;
    }

    override get position(): Point {
      const { x, y } = this.extension(WINDOWS).geometry.rect;
      return { x, y };
    }

    override set position(position: Point) {
      this.extension(WINDOWS).geometry.change(checkPoint('position', position));
    }

    override get size(): Size {
      const { width, height } = this.extension(WINDOWS).geometry.rect;
      return { width, height };
    }

    override set size(size: Size) {
      this.extension(WINDOWS).geometry.change(checkSize('size', size));
    }

    override get minSize(): Size {
      return { ...this.extension(WINDOWS).geometry.minSize };
    }

    override set minSize(size: Size) {
      this.extension(WINDOWS).geometry.limit('minSize', checkSize('minSize', size));
    }

    override get maxSize(): Size {
      return { ...this.extension(WINDOWS).geometry.maxSize };
    }

    override set maxSize(size: Size) {
      this.extension(WINDOWS).geometry.limit('maxSize', checkSize('maxSize', size));
    }

    override get toolBar(): Element | null {
      return slotted(this, 'toolbar');
    }

    override move(x: number, y: number): void {
      this.position = { x, y };
    }

    override centre(direction: number = BOTH): void {
      this.extension(WINDOWS).geometry.centre(direction, false);
    }

    override center(direction: number = BOTH): void {
      this.centre(direction);
    }

    override centreOnScreen(direction: number = BOTH): void {
      this.extension(WINDOWS).geometry.centre(direction, true);
    }

    override centerOnScreen(direction: number = BOTH): void {
      this.centreOnScreen(direction);
    }

    override setSizeHints(...hints: (Size | number | undefined)[]): void {
      [this.minSize, this.maxSize] = sizeHintsOf(hints);
    }

    override fit(): void {
      this.size = NATURAL_SIZE;
    }

    override raise(): void {
      this.extension(WINDOWS).context.stackEntry.raise();
    }

    override lower(): void {
      this.extension(WINDOWS).context.stackEntry.lower();
    }

    override iconize(on = true): void {
      this.extension(WINDOWS).state.iconize(on);
    }

    override isIconized(): boolean {
      return this.extension(WINDOWS).state.iconized;
    }

    override maximize(on = true): void {
      if (on && this.isIconized()) this.iconize(false);
      this.extension(WINDOWS).state.maximize(!!on);
    }

    override isMaximized(): boolean {
      return this.extension(WINDOWS).state.maximized;
    }

    override restore(): void {
      if (this.isIconized()) this.iconize(false);
      else this.maximize(false);
    }

    override enableMinimizeButton(on = true): void {
      this.extension(WINDOWS).enable('minimize', !!on);
    }

    override enableMaximizeButton(on = true): void {
      this.extension(WINDOWS).enable('maximize', !!on);
    }

    override isActive(): boolean {
      return activeWindow()?.dialog === this;
    }

    override requestUserAttention(): void {
      this.extension(WINDOWS).context.setState('attention', true);
    }

    get [TRAY](): TrayMember {
      return this.extension(WINDOWS).state;
    }

    override showByAttribute(): void {
      this.show();
    }
  };
