import type { DialogCore, ShowModalOptions } from '../core/index.js';
import { showOnce } from '../elements/show-once.js';
import type { SpecialIds } from '../extensions/buttons/index.js';

/**
 * The options of a function such as `messageBox`, which takes the message as its first argument.
 */
export type AskOptions<Options> = Omit<Options, 'message'> & ShowModalOptions;

/** Resolves with what `read` finds in the dialog, or with `null` if the user did not accept it. */
export const ask = <Dialog extends DialogCore & SpecialIds, Result>(
  dialog: Dialog,
  options: ShowModalOptions,
  read: (dialog: Dialog) => Result,
): Promise<Result | null> =>
  showOnce(dialog, options, (id) => (id === dialog.affirmativeId ? read(dialog) : null));
