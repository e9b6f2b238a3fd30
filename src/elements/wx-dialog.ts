import {
  activeWindow,
  DEFAULT_DIALOG_STYLE,
  ID_ANY,
  shownWindows,
  toId,
  type DialogCore,
  type IdLike,
} from '../core/index.js';
import { isDialog, shared } from '../core/internal.js';
import { assignDeclared } from '../dom/attributes.js';
import type { Data } from '../dom/objects.js';
import { adoptEarlyProperties, ensureDefined } from '../dom/define.js';
import { badArgument, checkFlags } from '../dom/errors.js';
import type { Point, Size } from '../dom/geometry.js';
import { affirmativeOfRow, formatRow } from '../extensions/buttons/index.js';
import type { ContextHelpMembers, HelpEventMap } from '../extensions/context-help/index.js';
import { dialogSetup } from '../extensions/dialog-setup.js';
import type { FormEventMap, FormMembers, StandardSchema } from '../extensions/forms/index.js';
import {
  windows,
  type DialogIcon,
  type WindowEventMap,
  type WindowMembers,
} from '../extensions/windows/index.js';
import {
  EXTRA_BITS,
  readBits,
  readWindowStyle,
  styleSwitchesOf,
  writeBits,
  writeWindowStyle,
} from './style-bits.js';
import { WxButtonSizer } from './wx-button-sizer.js';
import { WxModal, type ModalOptions, type WxModalEventMap } from './wx-modal.js';

/**
 * Lit does not manage these properties, because it would read each on the first update, and so
 * create the extensions.
 */
const PLAIN_ACCESSORS = [
  'data',
  'schema',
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
  | 'src'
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

/**
 * The options of `new WxDialog()`. They are the element's attributes, and the arguments that the
 * constructor has in wxWidgets.
 */
export interface DialogOptions extends ModalOptions, Partial<Pick<WxDialog, Attribute>> {
  /** The dialog's owner, as an element or an element's id. */
  parent?: Element | string | null;
  /** A Standard Schema that checks all the values together. */
  schema?: StandardSchema | null;
  /** The window id of wxWidgets, which the dialog keeps as `windowId`. */
  id?: IdLike;
  /** The name that wxWidgets has for `caption`. */
  title?: string;
  /** Where the frame's top left corner is. A coordinate of -1 centres the dialog on that axis. */
  position?: Point;
  /** The size of the frame. A length of -1 follows the content. */
  size?: Size;
  /** The style bits of wxWidgets. The default is `DEFAULT_DIALOG_STYLE`. */
  style?: number;
}

/** The properties that `WxDialog.defaults` can set for every dialog. */
export type DialogDefaults = Omit<DialogOptions, 'id' | 'title' | 'style'> & {
  /** The smallest size that the dialog can have. A length of -1 sets no limit. */
  minSize?: Size;
  /** The largest size that the dialog can have. A length of -1 sets no limit. */
  maxSize?: Size;
};

/** The events of `<wx-dialog>`, by name. */
export interface WxDialogEventMap
  extends WxModalEventMap, FormEventMap, WindowEventMap, HelpEventMap {}

export interface WxDialog<T extends object = Data, Value = unknown>
  extends ContextHelpMembers, WindowMembers, FormMembers<T> {
  /**
   * The address of a page that the dialog loads each time that it is shown. Needs
   * `wx-dialog/server`.
   */
  src?: string | null;
  resolve(value: Value): void;
  // The next two are repeated here, because the core has internal methods of the same names.

  /**
   * Minimizes the dialog to the tray, and hides the dialogs that it owns. `false` restores and
   * raises it.
   */
  iconize(on?: boolean): void;
  /** Returns whether the dialog is minimized, or is hidden because its owner is. */
  isIconized(): boolean;
}

/**
 * A dialog that works as one in wxWidgets does. It has all that `<wx-modal>` has, and adds forms,
 * movable windows and context help. Importing `wx-dialog/server` adds the events and parts of
 * `ServerMembers`.
 *
 * @tag wx-dialog
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the interface above uses them
export class WxDialog<T extends object = Data, Value = unknown> extends WxModal {
  static override tag = 'wx-dialog';
  static override extensions: typeof DialogCore.extensions = dialogSetup;

  static {
    this.finalize();
  }

  /** @internal The dialogs of every copy of the library count as `WxDialog`, but no `<wx-modal>`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === WxDialog
      ? isDialog(value) && 'showWindowModal' in value
      : super[Symbol.hasInstance](value);
  }

  /** Property values for every dialog that is created from now on, including the stock dialogs. */
  static override get defaults(): DialogDefaults {
    return super.defaults;
  }

  static override set defaults(values: DialogDefaults) {
    super.defaults = values;
  }

  /** The shown dialogs, from the bottom to the top. */
  static get shownDialogs(): WxDialog[] {
    return shownWindows().map(({ dialog }) => dialog as WxDialog);
  }

  /** The dialog that the user is working in, or `null` if there is none. */
  static get activeDialog(): WxDialog | null {
    return (activeWindow()?.dialog as WxDialog | undefined) ?? null;
  }

  /** The owner of the dialogs that have no other. The default is the page's body. */
  static get topWindow(): Element {
    return shared().topWindow ?? document.body;
  }

  static set topWindow(element: Element | null) {
    if (element && !(element instanceof Element))
      throw badArgument('topWindow', element, 'an element');
    shared().topWindow = element;
  }

  /** The icon in several sizes. The browser picks one for the screen. */
  icons: DialogIcon[] = [];
  /** The window id of wxWidgets. It is for your own use. */
  windowId: number = ID_ANY;

  constructor(options?: DialogOptions) {
    if (new.target !== WxDialog) ensureDefined(WxDialog, WxDialog.tag);
    super();
    assignDeclared(this, { has: (name) => name in this }, WxDialog.defaults);
    if (options) this.#create(options);
  }

  /** The attributes that style the window, as the bits that wxWidgets has for them. */
  get windowStyle(): number {
    return readWindowStyle(this);
  }

  set windowStyle(style: number) {
    writeWindowStyle(this, checkFlags('windowStyle', style));
  }

  /** The attributes `context-help` and `metal`, as the `DIALOG_EX_*` bits of wxWidgets. */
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

  /**
   * Applies the constructor's options to a dialog that exists already, like `Create()` in
   * wxWidgets.
   */
  create(options: DialogOptions = {}): this {
    this.#create(options);
    return this;
  }

  /**
   * Returns a new row of standard buttons for `flags` such as `OK | CANCEL`, and sets
   * `affirmativeId` to suit it.
   */
  createButtonSizer(flags: number): WxButtonSizer {
    // This uses the class that has the tag, which may be another copy's, so that selectors find the
    // row.
    const sizer = new (customElements.get('wx-button-sizer') ?? WxButtonSizer)() as WxButtonSizer;
    sizer.buttons = formatRow(checkFlags('flags', flags));
    this.affirmativeId = affirmativeOfRow(flags) ?? this.affirmativeId;
    return sizer;
  }

  /** Does the same as `createButtonSizer()`. */
  createStdDialogButtonSizer(flags: number): WxButtonSizer {
    return this.createButtonSizer(flags);
  }

  /** Returns a new row of standard buttons with a line above it. */
  createSeparatedButtonSizer(flags: number): WxButtonSizer {
    return Object.assign(this.createButtonSizer(flags), { separated: true });
  }

  /**
   * Returns a new paragraph that shows `text` with its line breaks. With `widthMax`, the text wraps
   * at that many pixels.
   */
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

  /**
   * This method is private, because a subclass's `create()` must not run before its fields exist.
   */
  #create(options: DialogOptions): void {
    const { parent, id, title, position, size, style } = options;
    if (parent !== undefined) this.extension(windows).ownership.setParent(parent);
    this.windowId = toId(id ?? this.windowId);
    this.caption = title ?? this.caption ?? '';
    this.windowStyle = style ?? DEFAULT_DIALOG_STYLE;
    // A style that is given counts for more than the defaults, and an attribute's option for more than either.
    assignDeclared(this, WxDialog.elementProperties, {
      ...(style === undefined && styleSwitchesOf(WxDialog.defaults)),
      ...options,
    });
    if (options.schema) this.schema = options.schema;
    if (position) this.position = position;
    if (size) this.size = size;
  }
}

declare global {
  interface HTMLElementEventMap extends WxDialogEventMap {}

  interface HTMLElementTagNameMap {
    // With any data, so that a variable or Svelte's `bind:this` may be declared as `WxDialog<Customer>`.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    'wx-dialog': WxDialog<any>;
  }
}
