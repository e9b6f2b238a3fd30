import { DISPOSE } from '../../dom/disposable.js';
import { invalidState } from '../../dom/errors.js';
import type { HookAnswer, HookedDialog } from '../protocols.js';
import { shared } from '../shared-state.js';
import { HookChain } from './hook-chain.js';

/** Sees every modal call before the dialog is shown, and may answer in the user's place. */
export class ModalDialogHook {
  /** The number of modal dialogs that are open. */
  static get openCount(): number {
    return shared().openCount;
  }

  /** Sends a modal dialog of your own through the hooks, as `hookNativeDialogs()` does. */
  static createChain(dialog: HookedDialog): HookChain {
    return new HookChain(shared(), dialog);
  }

  /**
   * Is called before a modal dialog is shown. Return nothing or `ID_NONE` to let it be shown. Any
   * other id becomes the dialog's result.
   */
  enter(_dialog: HookedDialog): HookAnswer {}

  /** Is called when the dialog has ended, if `enter()` let it be shown. */
  exit(_dialog: HookedDialog): void {}

  /** Puts this hook first in line. Throws if it is registered already. */
  register(): this {
    const { hooks } = shared();
    if (hooks.includes(this)) throw invalidState('the hook is already registered');
    hooks.unshift(this);
    return this;
  }

  /** Removes this hook. Throws if the hook is not registered. */
  unregister(): void {
    const { hooks } = shared();
    if (!hooks.includes(this)) throw invalidState('the hook is not registered');
    hooks.splice(hooks.indexOf(this), 1);
  }

  [DISPOSE](): void {
    if (shared().hooks.includes(this)) this.unregister();
  }
}
