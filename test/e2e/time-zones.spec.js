import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { open } from './pages.js';

for (const timezoneId of ['America/Los_Angeles', 'Asia/Kathmandu', 'Pacific/Kiritimati']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('untouched data survives OK, and edits arrive', async ({ page }) => {
      test.slow();
      const { outputFiles } = buildSync({
        entryPoints: ['test/browser/extensions/forms/survival.js'],
        bundle: true,
        globalName: 'survival',
        write: false,
      });
      await open(page, '');
      await page.addScriptTag({ content: outputFiles[0].text });
      await expect(page.evaluate(() => window.survival.checkSurvival())).resolves.toBeUndefined();
    });

    test('a local and a UTC midnight each show their own day', async ({ page }) => {
      await open(page, '<wx-dialog><input type="date" name="a"><input type="date" name="b">');
      await page.locator('wx-dialog').evaluate((dialog) => {
        dialog.data = { a: new Date(2024, 4, 5), b: new Date('2024-05-05') };
        dialog.show();
      });
      for (const input of await page.locator('input').all())
        await expect(input).toHaveValue('2024-05-05');
    });
  });
}
