/// <reference lib="esnext.disposable" preserve="true" />

import { DISPOSE } from '../dom/disposable.js';
import { hookedPrompts } from './prompts.js';
import { hookedClose, hookedShowModal, routeCommand } from './show-modal.js';

export { NativeDialog } from './native-dialog.js';

/** What `hookNativeDialogs()` returns. It also works with a `using` declaration. */
export interface NativeHooks extends Disposable {
  /** Puts the browser's own functions back. */
  dispose(): void;
}

/** Every copy of the library shares this key, so that no call is hooked twice. */
const INSTALLATION = Symbol.for('wx-dialog.native');

interface Installation {
  users: Set<NativeHooks>;
  restore(): void;
}

function install(): Installation {
  const { prototype } = HTMLDialogElement;
  const { showModal, close } = prototype;
  const { alert, confirm, prompt } = window;
  Object.assign(prototype, { showModal: hookedShowModal(showModal), close: hookedClose(close) });
  addEventListener('command', routeCommand, true);
  Object.assign(window, hookedPrompts({ alert, confirm, prompt }));
  return {
    users: new Set(),
    restore() {
      Object.assign(prototype, { showModal, close });
      removeEventListener('command', routeCommand, true);
      Object.assign(window, { alert, confirm, prompt });
    },
  };
}

/** Sends `HTMLDialogElement.showModal`, `alert`, `confirm` and `prompt` through the hooks. */
export function hookNativeDialogs(): NativeHooks {
  const scope = globalThis as unknown as Record<symbol, Installation | undefined>;
  scope[INSTALLATION] ??= install();
  const installation = scope[INSTALLATION];
  const dispose = (): void => {
    if (!installation.users.delete(hooks) || installation.users.size) return;
    installation.restore();
    delete scope[INSTALLATION];
  };
  const hooks = { dispose, [DISPOSE]: dispose } as unknown as NativeHooks;
  installation.users.add(hooks);
  return hooks;
}
