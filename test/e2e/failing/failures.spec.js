// Each of these must fail. failures.spec.js, one folder up, runs them and reads the report.
import { test } from 'wx-dialog/playwright';
import { open, RENAME, start } from '../pages.js';

const forever = () => new Promise(() => {});

for (const [title, match, reply] of [
  ['unexpected', { caption: 'Options' }],
  ['missing button', {}, { press: 'yes' }],
  ['disabled button', {}, { press: 6001 }],
  ['unknown field', {}, { answer: 'ok', values: { age: 1 } }],
  ['refused', {}, { press: 'ok' }],
]) {
  test(title, async ({ page, dialogs }) => {
    await dialogs.expect(match, reply);
    await open(page, RENAME);
    await start(page);
    await forever();
  });
}

test('unexpected confirm', async ({ page }) => {
  await page.evaluate(() => confirm('Really?'));
  await forever();
});

test('unmet', async ({ dialogs }) => {
  await dialogs.expect({ kind: 'file' });
});
