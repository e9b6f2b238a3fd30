import { delay } from '../dom/timers.js';

/** Lets pending renders and promise chains run. Fake timers do not slow a message down. */
export function nextTask(): Promise<unknown> {
  // Jest's jsdom has no channels.
  if (typeof MessageChannel === 'undefined') return delay();
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  }).then(() => port1.close());
}
