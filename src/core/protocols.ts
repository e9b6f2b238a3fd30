// What dialogs, hooks and the page's watchers call on each other. They are interfaces, because the
// other side may come from another script of the same release.

import type { Point, Size } from '../dom/geometry.js';
import type { MaybePromise } from '../dom/maybe-async.js';

/** Marks the dialogs of every copy of the library, where `instanceof` would know only one. */
export const DIALOG_BRAND: unique symbol = Symbol.for('wx-dialog.element');

/** The key of the object that lets a window take part in the tray. */
export const TRAY: unique symbol = Symbol.for('wx-dialog.tray');

export interface TrayMember {
  /** Hides the dialog while its owner is minimized, and shows it again afterwards. */
  followOwner(iconized: boolean): void;
  /**
   * Moves the dialog to this place in the tray if it is minimized. Returns whether it took the
   * place.
   */
  takeTrayPlace(index: number): boolean;
}

/** What one dialog needs of another. */
export interface DialogLike extends HTMLElement {
  /** Only a window has `parent`, `owner` and `noParent`. `<wx-modal>` has none of them. */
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
  /** The shown dialog that owns this one. */
  readonly ownerWindow: W | undefined;
  /** The order in which the modal dialogs were shown. It is 0 for a dialog that blocks nothing. */
  readonly modalRank: number;
  /** Whether the dialog stays above the modeless dialogs that do not ask for this. */
  readonly stayOnTop: boolean;
}

/** A shown dialog as the other dialogs see it, whichever copy of the library made it. */
export interface ShownWindow extends Stackable<ShownWindow>, TrayMember {
  /** The dialog's element. */
  readonly dialog: DialogLike;
  /** The native `<dialog>`. */
  readonly frame: HTMLDialogElement;
  /** Whether the dialog blocks only its owner. */
  readonly windowModal: boolean;
  /** @internal The container or owner that the dialog lies over, if it lies over only one element. */
  area?: Element;
  /** A number that is higher for a dialog that was shown later. */
  readonly shownAt: number;
  /**
   * Puts the dialog above the one that entered the top layer at the time `below`. Returns its own
   * time.
   */
  liftAbove(below: number, onlyOrder?: boolean): number;
  /** Tells the dialog that it has become, or is no longer, the active one. */
  setActive(active: boolean): void;
  /** Gives focus back to the control that had it last. */
  resumeFocus(): void;
  /** Whether other libraries' popups may be used above the dialog. */
  readonly welcomesGuests: boolean;
  /**
   * Turns the frame into a native modal dialog, or into a popover so that other libraries' popups
   * can take input. Returns whether anything changed.
   */
  setNativeModal(on: boolean): boolean;
  /** Whether the dialog is modal, but its frame is a popover for now. */
  readonly hasLeftNativeModal: boolean;
  /** Works out again which elements the dialog blocks in its owner or its container. */
  reblock(): void;
}

/** What a hook can rely on in any modal dialog. Use `instanceof` or `kind` to learn more. */
export interface HookedDialog {
  /** What sort of dialog it is, such as `dialog`, `message` or `file`. */
  readonly kind: string;
  /** The name that tells this dialog from others of its kind. */
  readonly name: string;
  /** The dialog's title, or `null` if it has none. */
  readonly caption: string | null;
  /** The id with which the dialog has ended. Read it in `exit()`. */
  readonly returnCode: number;
}

/**
 * What a hook's `enter()` returns. An id, or the name of one, answers the dialog. `ID_NONE` or
 * nothing lets the dialog be shown.
 */
export type HookAnswer = MaybePromise<number | string | undefined | void>;

export interface Hook {
  enter(dialog: HookedDialog): HookAnswer;
  exit(dialog: HookedDialog): void;
}

export interface HookRegistry {
  /** The registered hooks, with the newest first. */
  hooks: Hook[];
  openCount: number;
  /** The depth of the hook call that is running now, or 0. */
  depth: number;
  /** Chains that have just begun to wait for a hook's promise. */
  waiting: Set<{ depth: number }>;
  /** All the chains that are waiting for a hook's promise. */
  unanswered: Set<object>;
}

/** Watches the page for as long as any dialog is shown. */
export interface PageWatcher {
  /** Tells the watcher that a dialog has been shown, raised or ended. */
  restacked(): void;
  /**
   * Leaves the native modal state early, because a popup that is about to appear may want focus at
   * once.
   */
  expectGuest(): void;
  readonly guests: Element[];
}

/** A shown dialog that wants an entry in the browser's history. */
export interface EntryHolder {
  /** The address of the dialog's entry, if it is not the page's own. */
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

/** A call of `alert`, `confirm` or `prompt` that has not ended. */
export interface QueuedQuestion {
  readonly dialog: DialogLike;
  /** Whether its turn has come. */
  readonly hasBegun: boolean;
  /** Tells it that its turn has come. */
  begin(): void;
}
