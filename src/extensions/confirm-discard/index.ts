import type { DialogCore, Extension, Mixin } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { buttons, type SpecialIds } from '../buttons/index.js';
import { DISCARDING, type Discarding } from './discarding.js';

export type { Input } from './inputs.js';

/** What the `confirmDiscard` extension adds to a dialog. */
export declare class ConfirmDiscardMembers extends DialogCore {
  /**
   * Makes Cancel ask too before it loses unsaved changes, as every other way out does.
   * @attr confirm-discard
   */
  confirmDiscard: boolean;
  /**
   * Lets the user leave the dialog with unsaved changes, without a question.
   * @attr no-confirm-discard
   */
  noConfirmDiscard: boolean;
}

const confirmDiscardMembers: Mixin<ConfirmDiscardMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { confirmDiscard: false, noConfirmDiscard: false });
    }

    override onEnding(end: () => void): void {
      this.extension(DISCARDING).beforeEnding(() => super.onEnding(end));
    }

    override close(force?: boolean): Promise<boolean> {
      return this.extension(DISCARDING).close(() => super.close(force));
    }
  };

/** Asks before a way out of the dialog loses what the user has entered. */
export const confirmDiscard: Extension<Discarding, ConfirmDiscardMembers & SpecialIds> = {
  ...DISCARDING,
  requires: [buttons],
  members: confirmDiscardMembers,
  labels: { discardChanges: 'Discard changes?', discard: 'Discard', keepEditing: 'Keep editing' },
};
