import { test as base, type BrowserContext } from '@playwright/test';
import { Dialogs } from './dialogs.js';

export { expect } from '@playwright/test';
export type { Match, Reply, Values } from '../testing/vocabulary.js';
export type { Dialogs, TranscriptEntry } from './dialogs.js';
export type { FileValue } from './values.js';

const attached = new WeakMap<BrowserContext, Promise<Dialogs>>();

function attachOnce(context: BrowserContext, onProblem?: (error: Error) => void): Promise<Dialogs> {
  if (!attached.has(context)) attached.set(context, Dialogs.attach(context, onProblem));
  return attached.get(context)!;
}

/** The `dialogs` object without the test runner. Call its `verify()` at the end. */
export const attachDialogs = (context: BrowserContext): Promise<Dialogs> => attachOnce(context);

/** Playwright's `test` with the `dialogs` fixture, which watches every test, asked for or not. */
export const test = base.extend<{ dialogs: Dialogs }>({
  dialogs: [
    async ({ context }, use, testInfo) => {
      let phase: 'running' | 'failed' | 'over' = 'running';
      const dialogs = await attachOnce(context, (error) => {
        if (phase !== 'running') return;
        phase = 'failed';
        // The runner stops a test on an unhandled rejection, whatever the test is waiting for.
        void Promise.reject(error);
      });
      await use(dialogs);

      const failedAlready = phase !== 'running' || testInfo.status !== 'passed';
      phase = 'over';
      let passed = false;
      try {
        await dialogs.flush();
        // After a failure, unmet expectations are only its consequence.
        if (!failedAlready) dialogs.verify();
        passed = !failedAlready;
      } finally {
        if (!passed) {
          const body = JSON.stringify(dialogs.transcript, null, 2);
          await testInfo.attach('dialogs', { body, contentType: 'application/json' });
        }
      }
    },
    { auto: true },
  ],
});
