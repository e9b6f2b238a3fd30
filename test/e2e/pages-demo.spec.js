import { expect, test } from 'wx-dialog/playwright';
import { press } from './pages.js';

test.beforeEach(({ page }) => page.goto('/demo/pages.html'));

test('the import wizard takes its branch, and heeds its slow check', async ({ page, dialogs }) => {
  const from = (url) => ({ source: 'web', url, merge: true });
  await dialogs.expect(
    { kind: 'wizard' },
    { press: 'ok', values: from('https://example.org/'), refused: true },
  );
  await dialogs.expect({ kind: 'wizard' }, { press: 'ok', values: from('https://example.com/') });
  await press(page, 'Import…');
  await expect(page.locator('output')).toContainText('ID_CANCEL');
  expect(dialogs.transcript[0].errors).toEqual({ url: 'Nothing answers at this address.' });
  await press(page, 'Import…');
  await expect(page.locator('output')).toHaveText(
    `ID_OK ${JSON.stringify(from('https://example.com/'))}`,
  );
});

test('the options take values on every tab', async ({ page, dialogs }) => {
  await dialogs.expect(
    { caption: 'Options' },
    { press: 'ok', values: { name: 'Admin', port: 80 } },
  );
  await press(page, 'Options…');
  await expect(page.locator('output')).toHaveText('ID_OK {"name":"Admin","tips":true,"port":80}');
});
