// The browser's three questions, without Lit.

import { ID_OK, ID_YES } from '../core/ids.js';
import { ask, makeDialog, type ConfirmOptions } from './ask.js';
import { showInTurn } from './queue.js';

/** A hook that agrees to every question need not know which buttons each one has. */
export const isYes = ({ id }: { id: number }): boolean => id === ID_OK || id === ID_YES;

/** Shows a message with an OK button. Resolves once the user has dismissed it. */
export async function alert(message: unknown = '', options: ConfirmOptions = {}): Promise<void> {
  await ask({ message, buttons: ['ok'] }, options);
}

/** Asks a question with OK and Cancel. Resolves with whether the user pressed OK. */
export async function confirm(
  message: unknown = '',
  options: ConfirmOptions = {},
): Promise<boolean> {
  return isYes(await ask({ message, buttons: ['ok', 'cancel'] }, options));
}

/** Works like `confirm`, for a question that a dialog asks about itself. It is shown at once, on any route. */
export async function confirmNow(message: string, options: ConfirmOptions): Promise<boolean> {
  const dialog = makeDialog({ message, buttons: ['ok', 'cancel'] }, options);
  return isYes({ id: await showInTurn(dialog, options.signal, true) });
}

/** Asks for a line of text, which starts as `value`. Resolves with the text, or `null` if the user cancels. */
export async function prompt(
  message: unknown = '',
  value: unknown = '',
  options: ConfirmOptions = {},
): Promise<string | null> {
  const answer = await ask({ message, buttons: ['ok', 'cancel'], value: String(value) }, options);
  return answer.id === ID_OK ? answer.value : null;
}
