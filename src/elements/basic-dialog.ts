import { DialogCore, type CoreOptions } from '../core/index.js';
import { basicSetup } from '../extensions/basic-setup.js';
import type { ButtonMembers, ButtonOptions } from '../extensions/buttons/index.js';
import type { KeyMembers } from '../extensions/keys/index.js';

/** The options of `new BasicDialog()`. */
export interface BasicOptions
  extends CoreOptions, ButtonOptions, Partial<Pick<KeyMembers, 'charHook'>> {}

export interface BasicDialog extends ButtonMembers, KeyMembers {}

/**
 * The lightest dialog that makes a complete question. It is `DialogCore` with the extensions of
 * `basicSetup`.
 */
export class BasicDialog extends DialogCore {
  static override tag = 'wx-basic-dialog';
  static override extensions: typeof DialogCore.extensions = basicSetup;

  constructor(options?: BasicOptions) {
    super({ ...options });
  }
}
