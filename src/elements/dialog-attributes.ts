import { LitElement, type PropertyDeclaration, type PropertyDeclarations } from 'lit';
import { affirmativeOfRow, type ButtonOrder } from '../core/button-row.js';
import { checkFlags } from '../core/errors.js';
import * as wx from '../core/flags.js';
import { ID_ANY, ID_OK } from '../core/ids.js';
import type { Labels } from '../core/labels.js';
import { parseId, toId, type IdLike } from '../core/parse-id.js';
import { enclosingDialog } from '../dom/tree.js';
import { warnOnce } from '../dom/warn.js';
import { rowFlagsOf, type RowOwner } from './button-row.js';

/** One size of a dialog's icon. */
export interface DialogIcon {
  src: string;
  /** Its width in pixels. */
  size: number;
}

type BitTable = [property: Switch, bit: number][];
type Switch = (typeof SWITCHES)[number];

const SWITCHES = [
  'modal',
  'lightDismiss',
  'okBox',
  'noTitleBar',
  'noCloseBox',
  'noSystemMenu',
  'resizeBorder',
  'minimizeBox',
  'maximizeBox',
  'stayOnTop',
  'noParent',
  'no3d',
  'contextHelp',
  'metal',
] as const;
const TEXT_DEFAULTS = {
  caption: null,
  name: 'dialogBox',
  buttons: '',
  buttonOrder: null,
  destructive: null,
  icon: null,
  persist: null,
};

/** A caption brings these bits, and each switch takes one away. */
const CLEARED_BITS: BitTable = [
  ['noTitleBar', wx.CAPTION],
  ['noCloseBox', wx.CLOSE_BOX],
  ['noSystemMenu', wx.SYSTEM_MENU],
];
const STYLE_BITS: BitTable = [
  ['resizeBorder', wx.RESIZE_BORDER],
  ['minimizeBox', wx.MINIMIZE_BOX],
  ['maximizeBox', wx.MAXIMIZE_BOX],
  ['stayOnTop', wx.STAY_ON_TOP],
  ['noParent', wx.DIALOG_NO_PARENT],
  ['no3d', wx.NO_3D],
];
const EXTRA_BITS: BitTable = [
  ['contextHelp', wx.DIALOG_EX_CONTEXTHELP],
  ['metal', wx.DIALOG_EX_METAL],
];

interface Declaration extends PropertyDeclaration {
  /** What the property reads as while it is unset. */
  fallback?: unknown;
}

function reflected(name: string, type: unknown, fallback: unknown): [string, Declaration] {
  const attribute = name.replace(/[A-Z3]/g, '-$&').toLowerCase();
  return [name, { attribute, type, reflect: true, fallback }];
}

/** The attributes of `<wx-dialog>`, and how they map to wx's style bits and ids. */
export abstract class DialogAttributes extends LitElement implements RowOwner {
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries([
      ...SWITCHES.map((name) => reflected(name, Boolean, false)),
      ...Object.entries(TEXT_DEFAULTS).map(([name, text]) => reflected(name, String, text)),
    ]),
    icons: { attribute: false },
    labels: { attribute: false },
    affirmativeId: { attribute: 'affirmative-id', noAccessor: true },
    escapeId: { attribute: 'escape-id', noAccessor: true },
  };

  /** @internal Defaults come from the getters, which spares each new dialog twenty assignments. */
  protected static override getPropertyDescriptor(
    name: PropertyKey,
    key: string | symbol,
    options: Declaration,
  ): PropertyDescriptor {
    const descriptor = super.getPropertyDescriptor(name, key, options)!;
    if (!('fallback' in options)) return descriptor;
    return {
      ...descriptor,
      get(): unknown {
        return descriptor.get!.call(this) ?? options.fallback;
      },
    };
  }

  /**
   * The title and accessible name. Without it there is no title bar.
   * @attr caption
   */
  declare caption: string | null;
  /**
   * Tells dialogs apart in hooks and tests. By default `dialogBox`.
   * @attr name
   */
  declare name: string;
  /**
   * The standard row, from `ok cancel yes no apply close help no-default cancel-default`.
   * @attr buttons
   */
  declare buttons: string;
  /**
   * Fixes the order of the standard row. By default it is that of the user's platform.
   * @attr button-order
   */
  declare buttonOrder: ButtonOrder | null;
  /**
   * Names the standard buttons that destroy something. Empty means OK or Yes.
   * @attr destructive
   */
  declare destructive: string | boolean | null;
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
  /** Replaces built-in strings in this dialog. */
  labels: Labels = {};
  /**
   * Makes `open` and `show()` modal.
   * @attr modal
   */
  declare modal: boolean;
  /**
   * Lets a click on the backdrop act as the close box.
   * @attr light-dismiss
   */
  declare lightDismiss: boolean;
  /**
   * Puts an OK button in the title bar, which calls `doOK()`.
   * @attr ok-box
   */
  declare okBox: boolean;
  /**
   * Clears `CAPTION`: the title bar goes, and the accessible name stays.
   * @attr no-title-bar
   */
  declare noTitleBar: boolean;
  /**
   * Clears `CLOSE_BOX`.
   * @attr no-close-box
   */
  declare noCloseBox: boolean;
  /**
   * Clears `SYSTEM_MENU`.
   * @attr no-system-menu
   */
  declare noSystemMenu: boolean;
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

  #affirmativeId?: number;
  #escapeId = ID_ANY;

  /** The style attributes as wx's bits. */
  get windowStyle(): number {
    const captionBits = this.caption == null ? 0 : wx.DEFAULT_DIALOG_STYLE;
    return (captionBits & ~this.#readBits(CLEARED_BITS)) | this.#readBits(STYLE_BITS);
  }

  set windowStyle(style: number) {
    this.#writeBits(STYLE_BITS, checkFlags('windowStyle', style));
    if (style & wx.DEFAULT_DIALOG_STYLE) this.caption ??= '';
    if (this.caption != null) this.#writeBits(CLEARED_BITS, ~style);
  }

  /** `context-help` and `metal` as wx's `DIALOG_EX_*` bits. */
  get extraStyle(): number {
    return this.#readBits(EXTRA_BITS);
  }

  set extraStyle(style: number) {
    this.#writeBits(EXTRA_BITS, checkFlags('extraStyle', style));
  }

  /**
   * The button that validates, transfers and ends. By default the row's OK, Yes or Close.
   * @attr affirmative-id
   */
  get affirmativeId(): number {
    if (this.#affirmativeId !== undefined) return this.#affirmativeId;
    const sizers = [...this.querySelectorAll<RowOwner>('wx-button-sizer')];
    const rows = [this, ...sizers.filter((sizer) => enclosingDialog(sizer) === (this as Element))];
    return affirmativeOfRow(rows.reduce((flags, row) => flags | rowFlagsOf(row), 0)) ?? ID_OK;
  }

  set affirmativeId(id: IdLike | null | undefined) {
    this.#affirmativeId = id == null ? undefined : toId(id, 'affirmativeId');
  }

  /**
   * The button that Esc presses. `ID_ANY` picks one, and `ID_NONE` turns Esc off.
   * @attr escape-id
   */
  get escapeId(): number {
    return this.#escapeId;
  }

  set escapeId(id: IdLike | null | undefined) {
    this.#escapeId = toId(id ?? ID_ANY, 'escapeId');
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const badId = /^(affirmative|escape)-id$/.test(name) && parseId(value ?? 0) === undefined;
    if (badId) warnOnce(this, name, value, 'an integer or a name such as "ok"');
    super.attributeChangedCallback(name, old, badId ? null : value);
  }

  #readBits(table: BitTable): number {
    return table.reduce((bits, [name, bit]) => (this[name] ? bits | bit : bits), 0);
  }

  #writeBits(table: BitTable, bits: number): void {
    for (const [name, bit] of table) this[name] = !!(bits & bit);
  }
}
