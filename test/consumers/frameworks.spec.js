import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';

// Each app keeps the dialog's `open`, a text field and a checkbox in its own state.
for (const framework of ['react', 'vue', 'svelte', 'angular']) {
  test.describe(framework, () => {
    failOnProblems();
    test.beforeEach(async ({ page }) => {
      await page.goto(`/apps/dist/index.html?${framework}`);
      await page.getByRole('button', { name: 'Open' }).click();
    });

    test('opens, shows data in controlled inputs, and gives the result', async ({ page }) => {
      await expect(page.locator('dialog:modal')).toHaveAccessibleName('Profile');
      await expect(page.locator('#state')).toHaveText('guest true');
      await page.getByLabel('Name').fill('root');
      await page.getByLabel('Admin').uncheck();
      await expect(page.locator('#state')).toHaveText('root false');
      await page.keyboard.press('Enter');
      await expect(page.locator('#result')).toHaveText('5100 button root');
    });

    test('reopens after Esc, without the cancelled input', async ({ page }) => {
      await page.getByLabel('Name').fill('typo');
      await page.keyboard.press('Escape');
      await page.getByRole('button', { name: 'Discard' }).click();
      await expect(page.locator('#result')).toHaveText('5101 escape guest');
      await page.getByRole('button', { name: 'Open' }).click();
      await expect(page.getByLabel('Name')).toHaveValue('guest');
      await expect(page.locator('#state')).toHaveText('guest true');
    });

    test('keeps a validation message through a render', async ({ page }) => {
      await page.getByLabel('Name').fill('');
      await page.keyboard.press('Enter');
      await page.getByLabel('Admin').uncheck();
      await expect(page.getByLabel('Name')).toHaveAccessibleDescription(/fill/);
    });

    test('frees the page when it is unmounted while open', async ({ page }) => {
      await page.getByRole('button', { name: 'Unmount' }).click();
      await expect(page.locator('wx-dialog')).toHaveCount(0);
      await expect(page.locator('html')).toHaveCSS('overflow', 'visible');
      await page.getByRole('button', { name: 'Open' }).click();
    });
  });
}

test("Vue's openDialog gives the id and the data, and then unmounts", async ({ page }) => {
  await page.goto('/apps/dist/index.html?vue');
  await page.getByRole('button', { name: 'Rename' }).click();
  await expect(page.getByLabel('File')).toBeFocused();
  await page.keyboard.press('End');
  for (const key of ['/', 'Enter', 'Backspace', '2', 'Enter']) await page.keyboard.press(key);
  await expect(page.locator('#result')).toHaveText('{"id":5100,"data":{"name":"a.txt2"}}');
  await expect(page.getByLabel('File')).toHaveCount(0);
});
