import { expect, test } from '@playwright/test';

/** Fails each test of the suite in which the page throws, or logs an error or a warning. */
export function failOnProblems() {
  let problems;
  test.beforeEach(({ page }) => {
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
    );
  });
  test.afterEach(() => expect(problems).toEqual([]));
}
