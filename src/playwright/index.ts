import { expect as baseExpect, test as base, type BrowserContext } from '@playwright/test';
import { Dialogs, type Observer } from './dialogs.js';
import { registerEngine } from './locator.js';

export type { Match, Reply, Values } from '../testing/vocabulary.js';
export type { Dialogs, TranscriptEntry } from './dialogs.js';
export type { SavedFile } from './protocol.js';
export type { FileValue } from './values.js';

/** The share of a test's timeout that is kept for reporting a reply that never finishes. */
const RESERVE = 0.2;

const engine = registerEngine();
const attached = new WeakMap<BrowserContext, Promise<Dialogs>>();

function attachOnce(context: BrowserContext, observer: Observer = {}): Promise<Dialogs> {
  if (!attached.has(context))
    attached.set(
      context,
      engine.then(() => Dialogs.attach(context, observer)),
    );
  return attached.get(context)!;
}

/**
 * Returns the `dialogs` object for a context of your own, or for use without the test runner. Call
 * its `verify()` at the end.
 */
export const attachDialogs = (context: BrowserContext): Promise<Dialogs> => attachOnce(context);

/**
 * Playwright's `test` with the `dialogs` fixture. The fixture watches every test that has a page,
 * even one that does not ask for it.
 */
export const test = base.extend<{ dialogs: Dialogs }>({
  context: async ({ context }, use, testInfo) => {
    let phase: 'running' | 'failed' | 'over' = 'running';
    const start = performance.now();
    const dialogs = await attachOnce(context, {
      timeLeft() {
        const { timeout } = testInfo;
        const left = timeout - (performance.now() - start);
        // The runner gives the end of a test some time of its own, if the test has used all of its.
        return timeout ? Math.max(left - timeout * RESERVE, timeout * RESERVE) : Infinity;
      },
      problem(error) {
        if (phase !== 'running') return;
        phase = 'failed';
        // The runner stops a test on an unhandled rejection, whatever the test is waiting for.
        void Promise.reject(error);
      },
      reply(title) {
        if (phase === 'running') void base.step(title, () => {});
      },
    });
    await use(context);

    const failedAlready = phase !== 'running' || testInfo.status !== 'passed';
    phase = 'over';
    if (testInfo.status === 'skipped') return;
    let passed = false;
    try {
      // After a failure, unmet expectations only follow from it, but a reply that hangs may explain it.
      await (failedAlready ? dialogs.flush({ timeout: 0 }) : dialogs.finish());
      passed = !failedAlready;
    } finally {
      if (!passed) {
        const body = JSON.stringify(dialogs.transcript, null, 2);
        await testInfo.attach('dialogs', { body, contentType: 'application/json' });
      }
    }
  },
  dialogs: async ({ context }, use) => use(await attachOnce(context)),
});

/** Playwright's own `expect`, so that one import is enough. */
export const expect: typeof baseExpect = baseExpect;
