// What the copies of the library on one page call on each other. Members are only ever added.

import type { Point, Size } from '../dom/geometry.js';
import type { MaybePromise } from '../dom/maybe-async.js';

/** Marks the dialogs of every copy of the library, where `instanceof` would know only one. */
export const DIALOG_BRAND: unique symbol = Symbol.for('wx-dialog.element');

/** The key under which a window has its part in the tray. */
export const TRAY: unique symbol = Symbol.for('wx-dialog.tray');

export interface TrayMember {
  /** Follows its owner into or out of the tray. */
  followOwner(iconized: boolean): void;
  /** Takes a place in the tray if it belongs there, and tells whether it did. */
  takeTrayPlace(index: number): boolean;
}

/** What one dialog needs of another. */
export interface DialogLike extends HTMLElement {
  /** These three are a window's, and `<wx-modal>` has none of them. */
  readonly parent?: Element | null;
  readonly owner?: Element | null;
  readonly noParent?: boolean;
  readonly enclosingDialog: DialogLike | null;
  readonly buttonOrder?: string | null;
  readonly noGuests?: boolean;
  readonly [TRAY]?: TrayMember;
  readonly position?: Point;
  readonly size?: Size;
  label(key: string): string;
  isShown(): boolean;
  isIconized(): boolean;
  iconize(on?: boolean): void;
  hide(): boolean;
  destroy(): void;
}

export const isDialog = (node: unknown): node is DialogLike =>
  !!(node as Record<symbol, unknown> | null)?.[DIALOG_BRAND];

export interface Stackable<W> {
  /** The shown window that owns this one. */
  readonly ownerWindow: W | undefined;
  /** 0 for a window that blocks nothing; later modal windows have higher ranks. */
  readonly modalRank: number;
  readonly stayOnTop: boolean;
}

/** A shown dialog as the other dialogs see it, whichever copy of the library made it. */
export interface ShownWindow extends Stackable<ShownWindow>, TrayMember {
  readonly dialog: DialogLike;
  readonly frame: HTMLDialogElement;
  /** Whether it blocks its owner alone. */
  readonly windowModal: boolean;
  /** Orders windows by when they were shown. */
  readonly shownAt: number;
  /** Takes its place in the top layer, above the window lifted at `below`; gives its own time. */
  liftAbove(below: number, onlyOrder?: boolean): number;
  setActive(active: boolean): void;
  /** Gives focus back to the control that last had it. */
  resumeFocus(): void;
  /** Whether other libraries' popups may be used over it. */
  readonly welcomesGuests?: boolean;
  /** Leaves the native modal for a popover, outside which guests can take input. Tells whether it just did. */
  stepDown?(): boolean;
  /** The same, or the way back. */
  setNativeModal?(on: boolean): boolean;
  /** Whether it has left the native modal. */
  readonly steppedDown?: boolean;
  /** Works out again what a window-modal dialog blocks. */
  reblock?(): void;
}

/** What a hook can rely on in any modal dialog. Narrow it with `instanceof` or `kind`. */
export interface HookedDialog {
  readonly kind: string;
  readonly name: string;
  readonly caption: string | null;
  readonly returnCode: number;
}

export type HookAnswer = MaybePromise<number | string | undefined | void>;

export interface Hook {
  enter(dialog: HookedDialog): HookAnswer;
  exit(dialog: HookedDialog): void;
}

export interface HookRegistry {
  /** Newest first. */
  hooks: Hook[];
  openCount: number;
  /** The depth of the hook call that is running now, or 0. */
  depth: number;
  /** Chains that have just begun to wait for a hook's promise. */
  waiting: Set<{ depth: number }>;
  /** All that wait for one. */
  unanswered?: Set<object>;
}

/** Watches the page for as long as any dialog is shown. */
export interface PageWatcher {
  /** Tells it that a dialog has been shown, lifted or ended. */
  restacked(): void;
  /** Leaves the native modal ahead of a guest that may want focus at once. */
  expectGuest(): void;
  readonly guests: Element[];
}

/** A shown dialog that wants an entry in the browser's history. */
export interface EntryHolder {
  /** The address of its entry, if not the page's. */
  address?: string;
  onBack(): void;
}

/** Keeps the browser's history in step with the dialogs of every copy. */
export interface SessionHistory {
  hold(holder: EntryHolder): void;
  release(holder: EntryHolder): void;
  /** Resolves once the entries of the released holders are gone, or have been given up on. */
  whenSettled(): Promise<void>;
  /** The page's own address, also while a dialog's stands in the address bar. */
  pageAddress(): string;
}
