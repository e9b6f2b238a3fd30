import { isObject } from '../dom/objects.js';
import { ensureDefined } from '../dom/define.js';
import { badArgument } from '../dom/errors.js';
import { oneOf } from '../dom/warn.js';
import { whileOnRoute } from './on-route.js';
import { QuestionDialog, type Question } from './question-dialog.js';
import { showInTurn } from './queue.js';

/** The options of `alert`, `confirm` and `prompt`. */
export interface ConfirmOptions {
  /** A title. Without it, the message is the first thing in the dialog. */
  caption?: string;
  /** The text of the OK button, such as "Delete". */
  okLabel?: string;
  /** The text of the Cancel button. */
  cancelLabel?: string;
  /** Marks OK as destroying something. In `confirm`, Cancel then has the focus. */
  destructive?: boolean;
  /** A signal that cancels the question when it aborts. */
  signal?: AbortSignal;
}

const OPTIONS = ['caption', 'okLabel', 'cancelLabel', 'destructive', 'signal'];

export function makeDialog(question: Question, options: ConfirmOptions): QuestionDialog {
  if (!isObject(options)) throw badArgument('options', options, 'an object');
  ensureDefined(QuestionDialog, 'wx-question');
  const dialog = new QuestionDialog({ ...options, ...question });
  for (const name of Object.keys(options)) oneOf(dialog, 'option', name, OPTIONS);
  return dialog;
}

/** Shows a question in its turn, and resolves with its id and the text that was typed. */
export async function ask(
  question: Question,
  options: ConfirmOptions,
): Promise<{ id: number; value: string }> {
  const dialog = makeDialog(question, options);
  const show = (signal?: AbortSignal): Promise<number> => showInTurn(dialog, signal);
  const outlastsRoute = question.buttons.length === 1;
  const id = await (outlastsRoute ? show(options.signal) : whileOnRoute(options.signal, show));
  return { id, value: String(dialog.value) };
}
