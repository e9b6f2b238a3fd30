// Shows questions one at a time. All copies of the library share the queue, whose first question is the current one.

import type { QueuedQuestion } from '../core/protocols.js';
import { shared } from '../core/shared-state.js';
import { topModal } from '../core/stack/stack.js';
import { focusedElement } from '../dom/focus.js';
import { isWithin } from '../dom/tree.js';
import type { QuestionDialog } from './question-dialog.js';

/**
 * Whether a question may be waiting for the code that is running now, which then must not wait for it.
 * That code may be one of its hooks, or belong to a dialog that covers it.
 */
function isHeldUp({ dialog, hasBegun }: QueuedQuestion): boolean {
  const { depth, unanswered } = shared();
  if (!dialog.isShown()) return hasBegun && depth + unanswered.size > 0;
  const focused = focusedElement();
  const isFocusElsewhere = !!focused && focused !== document.body && !isWithin(focused, dialog);
  return topModal()?.dialog !== dialog || isFocusElsewhere;
}

/** Shows a question once those before it have ended, or else `atOnce`. Resolves with its id. */
export async function showInTurn(
  dialog: QuestionDialog,
  signal: AbortSignal | undefined,
  atOnce = false,
): Promise<number> {
  const queue = shared().questions;
  const heldUp = atOnce || signal?.aborted ? 0 : queue.findIndex(isHeldUp);
  const place = heldUp < 0 ? queue.length : heldUp;
  const question = { dialog, hasBegun: !place, begin() {} };

  function leave(): void {
    if (!queue.includes(question)) return;
    signal?.removeEventListener('abort', question.begin);
    queue.splice(queue.indexOf(question), 1);
    queue[0]?.begin();
  }

  queue.splice(place, 0, question);
  dialog.addEventListener('wx-end', leave);
  try {
    if (place) {
      await new Promise<void>((resolve) => {
        question.begin = () => resolve();
        // A signal that has aborted ends the dialog before it is shown.
        signal?.addEventListener('abort', question.begin);
      });
      question.hasBegun = true;
    }
    return await dialog.showModal({ signal });
  } finally {
    // A question whose hook has thrown fires no `wx-end`.
    leave();
  }
}
