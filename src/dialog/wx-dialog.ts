import type { CSSResultGroup, PropertyDeclarations } from 'lit';
import type { FormEventMap } from '../forms/events.js';
import type { FieldErrors, FieldName, FieldValue, FieldValues } from '../forms/field-types.js';
import type { FieldBinding } from '../forms/fields.js';
import { Forms } from '../forms/forms.js';
import type { Validator, ValidatorFunction } from '../forms/validator.js';
import { ContextHelp } from '../help/context-help.js';
import type { HelpEventMap } from '../help/events.js';
import { affirmativeOfRow, formatRow } from '../modal/button-row.js';
import type { WxModalEventMap } from '../modal/events.js';
import type { FeatureType, Outcome } from '../modal/feature.js';
import { sheetFor, WxModal, type ModalOptions, type ShowModalOptions } from '../modal/wx-modal.js';
import { assignDeclared, declareAttributes } from '../shared/attributes.js';
import type { Data } from '../shared/data-path.js';
import { adoptEarlyProperties, ensureDefined } from '../shared/define.js';
import { badArgument, checkFlags } from '../shared/errors.js';
import { BOTH, DEFAULT_DIALOG_STYLE } from '../shared/flags.js';
import type { Point, Size } from '../shared/geometry.js';
import { ID_ANY } from '../shared/ids.js';
import { toId, type IdLike } from '../shared/parse-id.js';
import { isDialog } from '../shared/protocols.js';
import { shared } from '../shared/state.js';
import { slotted } from '../shared/tree.js';
import type { WindowEventMap } from '../windows/events.js';
import { checkPoint, checkSize, sizeHintsOf } from '../windows/geometry-rules.js';
import { NATURAL_SIZE } from '../windows/geometry.js';
import type { DialogIcon } from '../windows/template.js';
import { Windows } from '../windows/windows.js';
import {
  EXTRA_BITS,
  readBits,
  readWindowStyle,
  styleSwitchesOf,
  writeBits,
  writeWindowStyle,
} from './style-bits.js';
import { WxButtonSizer } from './wx-button-sizer.js';

/** Lit does not manage these: it would read each on the first update, and so wake the features. */
const PLAIN_ACCESSORS = [
  'data',
  'windowStyle',
  'extraStyle',
  'position',
  'size',
  'minSize',
  'maxSize',
  'parent',
];

type Attribute =
  | 'icon'
  | 'icons'
  | 'persist'
  | 'form'
  | 'modal'
  | 'okBox'
  | 'noSystemMenu'
  | 'noMove'
  | 'resizeBorder'
  | 'minimizeBox'
  | 'maximizeBox'
  | 'stayOnTop'
  | 'noParent'
  | 'no3d'
  | 'contextHelp'
  | 'metal';

/** Each attribute is an option too, beside the arguments of wx's constructor. */
export interface DialogOptions extends ModalOptions, Partial<Pick<WxDialog, Attribute>> {
  parent?: Element | string | null;
  /** wx's window id, kept as `windowId`. */
  id?: IdLike;
  title?: string;
  position?: Point;
  size?: Size;
  /** By default `DEFAULT_DIALOG_STYLE`. */
  style?: number;
}

export type DialogDefaults = Omit<DialogOptions, 'id' | 'title' | 'style'> & {
  minSize?: Size;
  maxSize?: Size;
};

export interface WxDialogEventMap
  extends WxModalEventMap, FormEventMap, WindowEventMap, HelpEventMap {}

/**
 * A dialog window with wxWidgets' model: `<wx-modal>` with forms, windows and context help.
 *
 * @tag wx-dialog
 *
 * @slot icon - The title bar's icon, in place of the attribute's image.
 * @slot toolbar - A bar between the title and the content.
 * @csspart icon - The box of the icon.
 * @csspart system-menu - The button around the icon, which opens the system menu.
 * @csspart menu - The open system menu.
 * @csspart menu-item - Each item of that menu.
 * @csspart help-box - The `?` button.
 * @csspart help-tip - The tip with a control's help text.
 * @csspart ok-box - The title bar's OK button.
 * @csspart minimize-box - The button that iconizes and restores.
 * @csspart maximize-box - The button that maximizes and restores.
 * @csspart toolbar - The box of the `toolbar` slot.
 * @csspart resize-handle - Each of the eight edges.
 * @cssstate iconized - In the tray.
 * @cssstate maximized - Filling the viewport.
 * @cssstate attention - After `requestUserAttention()`.
 * @fires {WxRevealEvent} wx-reveal - A message is about to be shown at a field that is out of sight.
 * @fires {WxHelpEvent} wx-help - Context help is asked for a control. Cancelable.
 * @fires {WxMoveEvent} wx-move - It has been moved.
 * @fires {WxSizeEvent} wx-size - It has been resized.
 * @fires {WxIconizeEvent} wx-iconize - It has gone into the tray or come out.
 * @fires {WxMaximizeEvent} wx-maximize - It has been maximized or restored.
 * @fires {WxDialogEvent} wx-sys-colour-changed - The colour scheme or forced colours have changed.
 */
export class WxDialog<T extends object = Data> extends WxModal {
  static override tag = 'wx-dialog';
  /** @internal */
  static override features: FeatureType[] = [ContextHelp, Windows, ...WxModal.features, Forms];
  /** @internal */
  static override styles: CSSResultGroup = sheetFor(this.features);
  /** @internal */
  static override properties: PropertyDeclarations = { icons: { attribute: false } };

  static {
    declareAttributes(this, {
      icon: null,
      persist: null,
      form: null,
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
      contextHelp: false,
      metal: false,
    });
  }

  /** @internal The dialogs of every copy of the library count as `WxDialog`, but no `<wx-modal>`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === WxDialog
      ? isDialog(value) && 'showWindowModal' in value
      : super[Symbol.hasInstance](value);
  }

  /** Property values for every dialog that is made afterwards, stock ones too. */
  static override get defaults(): DialogDefaults {
    return super.defaults;
  }

  static override set defaults(values: DialogDefaults) {
    super.defaults = values;
  }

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

  /**
   * The URL of the title bar's icon.
   * @attr icon
   */
  declare icon: string | null;
  /** The icon in several sizes. The browser picks one for the screen. */
  icons: DialogIcon[] = [];
  /**
   * Remembers position and size in `localStorage` under `wx-dialog:` and this key.
   * @attr persist
   */
  declare persist: string | null;
  /**
   * The id of the form that OK and Enter submit. Empty means the form inside or around the dialog.
   * @attr form
   */
  declare form: string | boolean | null;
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
   * `DIALOG_EX_CONTEXTHELP`: a `?` button and F1 show a control's `data-wx-help` text.
   * @attr context-help
   */
  declare contextHelp: boolean;
  /**
   * `DIALOG_EX_METAL`: a metallic look.
   * @attr metal
   */
  declare metal: boolean;
  /** wx's window id. */
  windowId: number = ID_ANY;

  constructor(options?: DialogOptions) {
    if (new.target !== WxDialog) ensureDefined(WxDialog, WxDialog.tag);
    super();
    assignDeclared(this, { has: (name) => name in this }, WxDialog.defaults);
    if (options) this.#create(options);
  }

  /** The style attributes as wx's bits. */
  get windowStyle(): number {
    return readWindowStyle(this);
  }

  set windowStyle(style: number) {
    writeWindowStyle(this, checkFlags('windowStyle', style));
  }

  /** `context-help` and `metal` as wx's `DIALOG_EX_*` bits. */
  get extraStyle(): number {
    return readBits(this, EXTRA_BITS);
  }

  set extraStyle(style: number) {
    writeBits(this, EXTRA_BITS, checkFlags('extraStyle', style));
  }

  /** The dialog that this one is nested in. */
  override get enclosingDialog(): WxDialog | null {
    return super.enclosingDialog as WxDialog | null;
  }

  /** The messages on show, by field name. That of the `error` part is under `''`. */
  override get errors(): Record<string, string> {
    return { ...super.errors, ...this.#forms.validation.messages.byName };
  }

  /** The caller's object, which the named controls show and an accepted dialog fills. */
  get data(): T {
    return this.#forms.transfer.object as T;
  }

  set data(data: T | null | undefined) {
    this.#forms.transfer.object = data;
  }

  /** What has been entered so far, as a new object. */
  get values(): Partial<T> {
    return this.#forms.transfer.values as Partial<T>;
  }

  /** The names of its fields. */
  get fieldNames(): string[] {
    return this.#forms.transfer.named.map(({ name }) => name);
  }

  /** The second step of two-step construction. */
  create(options: DialogOptions = {}): this {
    this.#create(options);
    return this;
  }

  /** Like `showModal()`, but blocks its owner alone. */
  showWindowModal(options?: ShowModalOptions): Promise<number> {
    return this.prepare().life.showModal(this.owner ? 'window-modal' : 'modal', options?.signal);
  }

  /** Shows it, modally with `modal`, or restores and raises it. Returns whether anything changed. */
  show(show = true): boolean {
    if (!show) return this.hide();
    const { life } = this.prepare();
    if (life.run) {
      // This restores it, raises it and gives it focus.
      this.iconize(false);
      return false;
    }
    if (this.modal) this.showModal().catch(reportError);
    else life.showModeless(true);
    return true;
  }

  override destroy(): void {
    super.destroy();
    this.#windows.ownership.setParent(null);
  }

  /** Shows it modeless and leaves focus where it is. */
  showWithoutActivating(): boolean {
    const { life } = this.prepare();
    if (life.run) return false;
    life.showModeless(false);
    return true;
  }

  /** Called when the colour scheme or forced colours change while it is shown. */
  onSysColourChanged(): void {}

  /** Checks HTML's constraints and then the validators, and shows their messages. */
  validate(): Outcome {
    return this.#forms.validation.validate();
  }

  /** Calls `validate()` for the fields inside `element` alone. */
  validateWithin(element: Element): Outcome {
    return this.#forms.validate({ within: element });
  }

  /** Copies `data` into the named controls. */
  transferDataToWindow(): Outcome {
    this.#forms.transfer.toWindow();
    return true;
  }

  /** Copies the named controls into `data`, all or nothing. */
  transferDataFromWindow(): Outcome {
    this.#forms.transfer.fromWindow();
    return true;
  }

  /** Puts values into fields by name, as the user would, and leaves `data` alone. */
  fill(values: FieldValues<T>): void {
    this.#forms.fill(values);
  }

  /** Makes a field of anything that has a value, such as a rich-text editor; `null` unbinds it. */
  bindField<Name extends FieldName<T>>(
    name: Name,
    binding: FieldBinding<FieldValue<T, Name>> | null,
  ): void {
    this.#forms.transfer.bind(name, binding);
  }

  /** Whether a control's field is validated and transferred. A subclass may leave some out. */
  usesField(_control: Element): boolean {
    return true;
  }

  /** Whether the controls differ from `data`. */
  isDirty(): boolean {
    return this.#forms.transfer.isDirty();
  }

  /** Sets a field's validator; `null` removes it. */
  setValidator<Name extends FieldName<T>>(
    control: Name | Element,
    validator: Validator<FieldValue<T, Name>> | ValidatorFunction<FieldValue<T, Name>> | null,
  ): void {
    this.#forms.validation.setValidator(control, validator as ValidatorFunction);
  }

  /** Shows messages at their fields. During a save, this keeps the dialog open. */
  setErrors(errors?: FieldErrors<T> | null): void {
    this.#forms.validation.setErrors(errors as FieldErrors<Data>);
  }

  /**
   * The explicit owner. Set it to an element or an element's id.
   * @attr parent
   */
  get parent(): Element | null {
    return this.#windows.ownership.parent;
  }

  set parent(parent: Element | string | null) {
    this.#windows.ownership.setParent(parent, !this.isConnected);
    this.requestUpdate();
  }

  /** `parent`, else the enclosing dialog, else the top modal dialog, else `WxDialog.topWindow`. */
  get owner(): Element | null {
    return this.#windows.ownership.owner;
  }

  /** The top left corner in the viewport. -1 centres on that axis. */
  override get position(): Point {
    const { x, y } = this.#windows.geometry.rect;
    return { x, y };
  }

  override set position(position: Point) {
    this.#windows.geometry.change(checkPoint('position', position));
  }

  /** The size of the frame. -1 follows the content on that axis. */
  override get size(): Size {
    const { width, height } = this.#windows.geometry.rect;
    return { width, height };
  }

  override set size(size: Size) {
    this.#windows.geometry.change(checkSize('size', size));
  }

  /** The least size. -1 sets no limit. */
  get minSize(): Size {
    return { ...this.#windows.geometry.minSize };
  }

  set minSize(size: Size) {
    this.#windows.geometry.limit('minSize', checkSize('minSize', size));
  }

  /** The greatest size. -1 sets no limit. */
  get maxSize(): Size {
    return { ...this.#windows.geometry.maxSize };
  }

  set maxSize(size: Size) {
    this.#windows.geometry.limit('maxSize', checkSize('maxSize', size));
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
    this.#windows.geometry.centre(direction, false);
  }

  /** The same as `centre()`. */
  center(direction: number = BOTH): void {
    this.centre(direction);
  }

  /** Centres it on the viewport. */
  centreOnScreen(direction: number = BOTH): void {
    this.#windows.geometry.centre(direction, true);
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
    this.runner.entry.raise();
  }

  /** Sends it to the back, as far as ownership and `stay-on-top` allow. */
  lower(): void {
    this.runner.entry.lower();
  }

  /** Puts it in the tray, with the dialogs that it owns. `false` restores and raises it. */
  override iconize(on = true): void {
    this.#windows.state.iconize(on);
  }

  /** Whether it is in the tray, or out of sight with its owner. */
  override isIconized(): boolean {
    return this.#windows.state.iconized;
  }

  /** Fills the viewport. `false` brings back the earlier geometry. */
  maximize(on = true): void {
    if (on && this.isIconized()) this.iconize(false);
    this.#windows.state.maximize(!!on);
  }

  /** Whether it fills the viewport. */
  isMaximized(): boolean {
    return this.#windows.state.maximized;
  }

  /** Takes it out of the tray, or else out of the maximized state. */
  restore(): void {
    if (this.isIconized()) this.iconize(false);
    else this.maximize(false);
  }

  /** Enables or disables the close box and the system menu's Close. */
  enableCloseButton(on = true): void {
    this.runner.closeEnabled = !!on;
    this.requestUpdate();
  }

  /** Enables or disables the minimize box and the system menu's Minimize. */
  enableMinimizeButton(on = true): void {
    this.#windows.enable('minimize', !!on);
  }

  /** Enables or disables the maximize box, the system menu's Maximize and the double click. */
  enableMaximizeButton(on = true): void {
    this.#windows.enable('maximize', !!on);
  }

  /** Whether the user is working in it. */
  isActive(): boolean {
    return shared().active?.dialog === this;
  }

  /** Flashes the title bar, and keeps it lit until the user turns to the dialog. */
  requestUserAttention(): void {
    this.runner.setState('attention', true);
  }

  /** A standard row for `flags` such as `OK | CANCEL`. It sets the affirmative id. */
  createButtonSizer(flags: number): WxButtonSizer {
    // The class that has the tag, which may be another copy's, so that selectors find the row.
    const sizer = new (customElements.get('wx-button-sizer') ?? WxButtonSizer)() as WxButtonSizer;
    sizer.buttons = formatRow(checkFlags('flags', flags));
    this.affirmativeId = affirmativeOfRow(flags) ?? this.affirmativeId;
    return sizer;
  }

  /** The same as `createButtonSizer()`. */
  createStdDialogButtonSizer(flags: number): WxButtonSizer {
    return this.createButtonSizer(flags);
  }

  /** A standard row under a line. */
  createSeparatedButtonSizer(flags: number): WxButtonSizer {
    return Object.assign(this.createButtonSizer(flags), { separated: true });
  }

  /** A paragraph that wraps `text`, at `widthMax` pixels if given, and keeps its line breaks. */
  createTextSizer(text: string, widthMax = -1): HTMLElement {
    if (!Number.isFinite(widthMax))
      throw badArgument('widthMax', widthMax, 'a number of pixels, or -1');
    const paragraph = document.createElement('p');
    paragraph.style.cssText = 'white-space:pre-wrap;overflow-wrap:anywhere';
    if (widthMax >= 0) paragraph.style.maxWidth = `${widthMax}px`;
    paragraph.textContent = text;
    return paragraph;
  }

  /** @internal */
  protected override performUpdate(): void {
    if (!this.hasUpdated) adoptEarlyProperties(this, PLAIN_ACCESSORS);
    super.performUpdate();
  }

  /** @internal */
  protected override showByAttribute(): void {
    this.show();
  }

  get #forms(): Forms {
    return this.runner.feature(Forms);
  }

  get #windows(): Windows {
    return this.runner.feature(Windows);
  }

  /** Private, because a subclass's `create()` must not run before its fields exist. */
  #create(options: DialogOptions): void {
    const { parent, id, title, position, size, style } = options;
    if (parent !== undefined) this.#windows.ownership.setParent(parent);
    this.windowId = toId(id ?? this.windowId);
    this.caption = title ?? this.caption ?? '';
    this.windowStyle = style ?? DEFAULT_DIALOG_STYLE;
    // A style that is given counts for more than the defaults, and an attribute's option for more than either.
    assignDeclared(this, WxDialog.elementProperties, {
      ...(style === undefined && styleSwitchesOf(WxDialog.defaults)),
      ...options,
    });
    if (position) this.position = position;
    if (size) this.size = size;
  }
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two maps
  interface HTMLElementEventMap extends WxDialogEventMap {}

  interface HTMLElementTagNameMap {
    'wx-dialog': WxDialog;
  }
}
