import { whileOnRoute } from '../confirm/on-route.js';
import type { DialogCore, ShowModalOptions } from '../core/index.js';
import { showOnce } from '../elements/show-once.js';
import type { SpecialIds } from '../extensions/buttons/index.js';

/**
 * The options of a function such as `messageBox`, which takes the message as its first argument.
 */
export type AskOptions<Options> = Omit<Options, 'message'> & ShowModalOptions;

/** Shows a dialog once, and cancels it if the user leaves the route that it is about. */
export const showOnRoute = (dialog: DialogCore, { signal }: ShowModalOptions): Promise<number> =>
  whileOnRoute(signal, (asking) => showOnce(dialog, { signal: asking }, (id) => id));

/** Resolves with what `read` finds in the dialog, or with `null` if the user did not accept it. */
export async function ask<Dialog extends DialogCore & SpecialIds, Result>(
  dialog: Dialog,
  options: ShowModalOptions,
  read: (dialog: Dialog) => Result,
): Promise<Result | null> {
  return (await showOnRoute(dialog, options)) === dialog.affirmativeId ? read(dialog) : null;
}
