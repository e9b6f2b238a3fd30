import { expect, test } from 'wx-dialog/playwright';

test('deletes the file', async ({ page, dialogs }) => {
  await dialogs.expect({ message: 'Delete notes.txt?' }, { press: 'ok' });

  await page.goto('/examples/recipes-1.html');
  await page.getByRole('button', { name: 'Delete notes.txt' }).click();
  await expect(page.getByText('Deleted.')).toBeVisible();
});

test('renames the customer', async ({ page, dialogs }) => {
  const values = { name: 'Linden Bakery' };
  await dialogs.expect({ caption: 'Edit customer' }, { press: 'ok', values });

  await page.goto('/examples/recipes-2.html');
  await page.getByRole('button', { name: 'Edit' }).click();
  await expect(page.getByText('Linden Bakery, orders@harbour.example')).toBeVisible();
});
