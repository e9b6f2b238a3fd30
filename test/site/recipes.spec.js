// Each recipe does what its text says.
import { expect, test } from '@playwright/test';
import { EXAMPLES } from './built-site.js';

/** Opens the one example whose code has `text`, on whichever page it is. */
async function openRecipe(page, text, hash = '') {
  const found = EXAMPLES.filter(({ code }) => code.includes(text));
  expect(found, `the examples with ${text}`).toHaveLength(1);
  await page.goto(found[0].address + hash);
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the edit form keeps a refused edit, and asks before it drops it', async ({ page }) => {
  await openRecipe(page, 'That address is taken.');
  await press(page, 'Edit');
  await page.getByLabel('Email').fill('a@example.com');
  await press(page, 'Save');
  await expect(page.getByText('That address is taken.')).toBeVisible();
  await page.keyboard.press('Escape');
  await press(page, 'Discard');
  await press(page, 'Edit');
  await expect(page.getByLabel('Email')).toHaveValue('orders@harbour.example');
});

test('the palette works by keys alone, and its field stays in place', async ({ page }) => {
  await openRecipe(page, 'No command matches.');
  await page.keyboard.press('Control+k');
  const field = page.getByRole('combobox');
  const before = await field.boundingBox();
  await page.keyboard.type('file');
  await expect(page.getByRole('option')).toHaveText(['New file', 'Open file']);
  expect(await field.boundingBox()).toEqual(before);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.locator('output')).toHaveText('Opened.');
  await page.keyboard.press('Control+k');
  await expect(field).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(field).toBeHidden();
});

test('the sheet lies at the bottom of a phone, and Back closes it', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await openRecipe(page, 'Cheapest first');
  await press(page, 'Sort');
  const { y, height, width } = await page.getByRole('dialog').boundingBox();
  expect([Math.round(y + height), width]).toEqual([600, 375]);
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('button', { name: 'Sort' })).toBeVisible();
});

test('the dialog with an address follows Back and Forward', async ({ page }) => {
  await openRecipe(page, 'followAddress');
  await press(page, 'Settings');
  await expect(page).toHaveURL(/#settings$/);
  await press(page, 'Close');
  await expect(page).toHaveURL(/html$/);
  await page.goForward();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the dialog with an address opens from a bookmark, and leaves its page', async ({ page }) => {
  await openRecipe(page, 'followAddress', '#settings');
  await press(page, 'Close');
  await expect(page).toHaveURL(/examples\/.*\.html$/);
});

test('the receipt is printed without the page and the buttons', async ({ page }) => {
  await openRecipe(page, '@media print');
  await press(page, 'Show the receipt');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Two tickets')).toBeVisible();
  await expect(page.locator('button:visible')).toHaveCount(0);
});
