import { expect, test } from 'wx-dialog/playwright';

test('renames the file', async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Rename' }, { press: 'ok', values: { name: 'plan.txt' } });

  await page.goto('/files');
  await page.getByRole('button', { name: 'Rename' }).click();
  await expect(page.getByText('plan.txt')).toBeVisible();
});
