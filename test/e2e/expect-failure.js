import { stripVTControlCharacters } from 'node:util';
import { test as base } from 'wx-dialog/playwright';

/**
 * The fixture's `test`, where a test with the option `failure` passes only if it fails with a
 * message that fits. It is an automatic fixture, so it ends after `dialogs` has had its say.
 */
export const test = base.extend({
  failure: [undefined, { option: true }],
  checkFailure: [
    async ({ failure }, use, testInfo) => {
      testInfo.fail(!!failure);
      await use();
      const fits = testInfo.errors.some(({ message }) =>
        failure?.test(stripVTControlCharacters(message)),
      );
      if (testInfo.errors.length && !fits) testInfo.expectedStatus = 'passed';
    },
    { auto: true },
  ],
});
