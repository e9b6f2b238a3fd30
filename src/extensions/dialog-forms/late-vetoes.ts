// The promise of an async listener never reaches the dialog from a template of Vue or Angular, or from
// an ancestor. So the dialog waits for what such a listener has begun: a request, or a question.

import type { Attempt, Context, WxBeforeEndEvent } from '../../core/index.js';
import { shared } from '../../core/internal.js';
import { delay } from '../../dom/timers.js';
import { SentRequests } from './sent-requests.js';

/** Call this just before the attempt's event fires. */
export function awaitLateVetoes(context: Context, { ends, onSettled }: Attempt): void {
  const { element: dialog } = context;
  const type = ends ? 'wx-before-end' : 'wx-apply';
  // The listener may judge by the body of any reply.
  const requests = new SentRequests(context, () => true);
  const earlier = [...shared().questions];
  const newQuestion = (): EventTarget | undefined =>
    shared().questions.find((each) => !earlier.includes(each))?.dialog;

  async function outlastListener(): Promise<void> {
    while (newQuestion()) {
      await new Promise((resolve) => newQuestion()!.addEventListener('wx-end', resolve));
      await delay();
    }
    await requests.check();
    await delay();
  }

  function afterOtherListeners(event: WxBeforeEndEvent): void {
    const isOpen = !event.defaultPrevented && !event.isAwaited;
    if (isOpen && (requests.any || newQuestion())) event.waitUntil(outlastListener());
    else requests.stop();
  }

  dialog.addEventListener(type, afterOtherListeners, { once: true });
  onSettled(() => {
    requests.stop();
    dialog.removeEventListener(type, afterOtherListeners);
  });
}
