import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('the first page shows a result, and a hook that answers', async ({ page }) => {
  await page.goto('/demo/');
  await press(page, 'Rename…');
  await press(page, 'OK');
  await expect(page.locator('output')).toContainText('5100');
  await page.getByLabel('Let a hook answer').check();
  await press(page, 'Rename…');
  await expect(page.locator('output')).toContainText('5101');
});

test('the edit dialog shows what its slow server says', async ({ page }) => {
  await page.clock.install();
  await page.goto('/demo/forms.html');
  await press(page, 'Edit user…');
  const save = async (name) => {
    await page.getByLabel('Name').fill(name);
    await press(page, 'Save');
    await page.clock.runFor(1000);
  };
  await save('admin');
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('That name is taken.');
  await save('root');
  await expect(page.locator('output')).toContainText('"name":"root"');
  await press(page, 'Edit user…');
  await save('other');
  await expect(page.getByRole('alert')).toHaveText('The server is busy. Try again.');
  await press(page, 'Cancel');
  await press(page, 'Discard');
  await expect(page.locator('[data-wx-kind][open]')).toHaveCount(0);
});

test('the playground changes styles live', async ({ page }) => {
  await page.goto('/demo/desktop.html');
  await press(page, 'Style playground');
  await page.getByLabel('minimize-box').uncheck();
  await expect(page.getByRole('button', { name: 'Minimize' })).toHaveCount(0);
});

test('the XRC page opens the dialogs of a dropped file', async ({ page }) => {
  await page.goto('/demo/xrc.html');
  await expect(page.getByRole('button', { name: 'find' })).toBeVisible();
  const text = readFileSync('demo/sample.xrc', 'utf8').replace('name="find"', 'name="mine"');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'mine.xrc'));
    return transfer;
  }, text);
  await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
  await press(page, 'mine');
  await page.getByLabel('Find:').fill('tea');
  await press(page, 'OK');
  await expect(page.locator('output')).toContainText('"pattern": "tea"');
});

test('a popup and a toast work over a modal dialog', async ({ page }) => {
  await page.goto('/demo/guests.html');
  for (const name of ['Share…', 'Copy link', 'Viewer']) await press(page, name);
  await page.getByRole('menuitem', { name: 'Editor' }).click();
  for (const name of ['Copy link', 'Dismiss', 'OK']) await press(page, name);
  await expect(page.locator('output')).toHaveText('Shared as Editor');
});

test('the ported program fills, enables and reads its dialog', async ({ page }) => {
  await page.goto('/demo/xrc.html');
  await press(page, 'A ported program…');
  await expect(page.getByRole('button', { name: 'OK' })).toBeDisabled();
  await page.getByLabel('Use a proxy').check();
  await page.getByPlaceholder('proxy.example.com').fill('p');
  await page.getByRole('gridcell', { name: 'Rome' }).dblclick();
  await expect(page.locator('output')).toHaveText('{"server":"Rome","proxy":"p"}');
});
