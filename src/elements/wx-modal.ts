import { listenForConfirmations } from '../confirm/ask-first.js';
import type { CoreEventMap, DialogCore } from '../core/index.js';
import { isDialog } from '../core/internal.js';
import type { BackdropMembers } from '../extensions/backdrop/index.js';
import type { WxButtonEvent } from '../extensions/buttons/index.js';
import type { ConfirmDiscardMembers } from '../extensions/confirm-discard/index.js';
import type { ContainerMembers } from '../extensions/container/index.js';
import type { CountdownMembers } from '../extensions/countdown/index.js';
import type { DialogFormMembers } from '../extensions/dialog-forms/index.js';
import type { DrawerEventMap, DrawerMembers } from '../extensions/drawer/index.js';
import type { EndOnNavigateMembers } from '../extensions/end-on-navigate/index.js';
import type { GuestMembers } from '../extensions/guests/index.js';
import type { HistoryMembers } from '../extensions/history/index.js';
import type { WxCharHookEvent } from '../extensions/keys/index.js';
import { modalSetup } from '../extensions/modal-setup.js';
import type { RequestMembers, WxRequestEvent } from '../extensions/requests/index.js';
import { BasicDialog, type BasicOptions } from './basic-dialog.js';

type Attribute =
  | 'lightDismiss'
  | 'confirmDiscard'
  | 'noConfirmDiscard'
  | 'noGuests'
  | 'placement'
  | 'phonePlacement'
  | 'snapPoints'
  | 'snapPoint'
  | 'swipe'
  | 'container'
  | 'endOnNavigate'
  | 'timeout'
  | 'history'
  | 'form'
  | 'busy';

/** The options of `new WxModal()`. Each attribute is an option too. */
export interface ModalOptions extends BasicOptions, Partial<Pick<WxModal, Attribute>> {}

/** The events of `<wx-modal>`, by name. */
export interface WxModalEventMap extends CoreEventMap, DrawerEventMap {
  'wx-button': WxButtonEvent;
  'wx-char-hook': WxCharHookEvent;
  'wx-request': WxRequestEvent;
}

export interface WxModal
  extends
    BackdropMembers,
    ConfirmDiscardMembers,
    GuestMembers,
    DialogFormMembers,
    DrawerMembers,
    ContainerMembers,
    CountdownMembers,
    EndOnNavigateMembers,
    HistoryMembers,
    RequestMembers {}

/**
 * A modal dialog for questions, drawers and sheets. It is lighter than `<wx-dialog>`, because it
 * has no `data`, validators or movable windows.
 *
 * @tag wx-modal
 */
export class WxModal extends BasicDialog {
  static override tag = 'wx-modal';
  static override extensions: typeof DialogCore.extensions = modalSetup;

  static {
    // Gives the prototype its members now, so that a test can spy on them before the tag is defined.
    this.finalize();
  }

  /** Property values for every dialog that is created from now on, including the stock dialogs. */
  static override get defaults(): ModalOptions {
    return super.defaults;
  }

  static override set defaults(values: ModalOptions) {
    super.defaults = values;
  }

  /** @internal The dialogs of every copy of the library count as `WxModal`, if they have its buttons. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === WxModal ? isDialog(value) && 'doOK' in value : super[Symbol.hasInstance](value);
  }

  constructor(options?: ModalOptions) {
    super(options);
    // A program may have made the dialog without importing `wx-dialog/define`.
    listenForConfirmations();
  }

  /** The dialog that this one is nested in. */
  override get enclosingDialog(): WxModal | null {
    return super.enclosingDialog as WxModal | null;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'wx-modal': WxModal;
  }
}
