import { spawnSync } from 'node:child_process';
import { expect, test } from '@playwright/test';

const EXPECTED = {
  unexpected: 'Unexpected dialog "Rename" with the text "Name". Expected { caption: "Options" }.',
  'missing button': 'it has no button "yes"',
  'disabled button': 'its button "6001" is disabled',
  'unknown field': 'it has no field "age"; its fields are: name',
  refused: 'it refused "ok": name: Please fill',
  'unexpected confirm': 'Unexpected confirm dialog "" with the text "Really?". Expected no dialog.',
  unmet: 'Expected { kind: "file" }, but it never opened.',
};

test('each problem fails its test by name, not by a timeout', ({ baseURL }, testInfo) => {
  test.setTimeout(300_000);
  const { stdout } = spawnSync(
    'npx playwright test --config test/e2e/failing/playwright.config.mjs',
    {
      shell: true,
      encoding: 'utf8',
      env: { ...process.env, FAILURES_URL: baseURL, FAILURES_OUTPUT: testInfo.outputDir },
    },
  );
  const { specs } = JSON.parse(stdout).suites[0];
  expect(specs.map(({ title }) => title)).toEqual(Object.keys(EXPECTED));
  for (const { title, tests } of specs) {
    const [{ status, errors, attachments, steps }] = tests[0].results;
    expect({
      title,
      status,
      message: errors[0]?.message,
      attached: attachments.map(({ name }) => name),
      place: errors[0]?.location?.file,
      steps: steps?.map((step) => step.title.split(' ')[0]) ?? [],
    }).toEqual({
      title,
      status: 'failed',
      message: expect.stringContaining(EXPECTED[title]),
      attached: expect.arrayContaining(['dialogs']),
      // No line of the test has to do with a dialog that nothing expected.
      place:
        title === 'unexpected confirm'
          ? errors[0]?.location?.file
          : expect.stringContaining('failing/failures.spec.js'),
      steps: /^un(exp|met)/.test(title) ? [] : [expect.stringMatching(/Press|Answer/)],
    });
  }
});
