import type { DialogCore, ShowModalOptions } from '../core/index.js';
import type { SpecialIds } from '../extensions/buttons/index.js';

/**
 * The options of a function such as `messageBox`, which takes the message as its first argument.
 */
export type AskOptions<Options> = Omit<Options, 'message'> & ShowModalOptions;

/** Shows a dialog once, and returns what `read` makes of its id before the dialog is destroyed. */
export async function showOnce<Result>(
  dialog: DialogCore,
  { signal }: ShowModalOptions,
  read: (id: number) => Result,
): Promise<Result> {
  const hidden = new Promise((resolve) => dialog.addEventListener('wx-after-hide', resolve));
  try {
    return read(await dialog.showModal({ signal }));
  } finally {
    // Removing the dialog now would cut its exit animation off.
    if (dialog.isConnected) void hidden.then(() => dialog.destroy());
    else dialog.destroy();
  }
}

/** Resolves with what `read` finds in the dialog, or with `null` if the user did not accept it. */
export const ask = <Dialog extends DialogCore & SpecialIds, Result>(
  dialog: Dialog,
  options: ShowModalOptions,
  read: (dialog: Dialog) => Result,
): Promise<Result | null> =>
  showOnce(dialog, options, (id) => (id === dialog.affirmativeId ? read(dialog) : null));
