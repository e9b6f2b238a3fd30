import type { DialogCore, Extension, Mixin } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import type { SpecialIds } from '../buttons/index.js';
import { DISCARDING, type Discarding } from './discarding.js';

/** What the `confirmDiscard` extension adds to a dialog. */
export declare class ConfirmDiscardMembers extends DialogCore {
  /**
   * Asks before the user leaves the dialog with unsaved edits, whether by Cancel, Esc, the close
   * box, the backdrop, a swipe, Back or a link. A reload gets the browser's own warning.
   * @attr confirm-discard
   */
  confirmDiscard: boolean;
}

const confirmDiscardMembers: Mixin<ConfirmDiscardMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { confirmDiscard: false });
    }

    override onEnding(end: () => void): void {
      this.extension(DISCARDING).beforeEnding(() => super.onEnding(end));
    }

    override async close(force?: boolean): Promise<boolean> {
      if (await super.close(force)) return true;
      const answer = this.isShown() && this.extension(DISCARDING).answer;
      return !!answer && (await answer) && !this.isShown();
    }
  };

/**
 * Adds the attribute `confirm-discard`, which asks before the user leaves a dialog whose
 * `isDirty()` is true.
 */
export const confirmDiscard: Extension<Discarding, ConfirmDiscardMembers & SpecialIds> = {
  ...DISCARDING,
  members: confirmDiscardMembers,
  labels: { discardChanges: 'Discard changes?', discard: 'Discard', keepEditing: 'Keep editing' },
};
