import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';
import { press, pressOKThrice, serveRecords } from './records.js';

failOnProblems();

async function enter(page, name) {
  const server = await serveRecords(page);
  await page.goto('/apps/dist/index.html?reactAction');
  await page.getByLabel('Name').fill(name);
  return server;
}

test('a form’s action runs once, and runs again after a refusal', async ({ page }) => {
  const server = await enter(page, 'taken');
  await pressOKThrice(page, server);
  await expect(page.getByText('That name is taken.')).toBeVisible();
  await page.getByLabel('Name').fill('Ann');
  await press(page, 'OK');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(server.received).toEqual([{ name: 'taken' }, { name: 'Ann' }]);
});

test('an action whose request comes late is not repeated unasked, nor reported as cancelled', async ({
  page,
}) => {
  const server = await enter(page, 'Ann');
  await page.evaluate(() => {
    window.token = new Promise((resolve) => (window.giveToken = resolve));
  });
  await press(page, 'OK');
  await press(page, 'OK');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
  await page.keyboard.press('Escape');
  await press(page, 'Discard');
  await expect(page).toHaveTitle('5001');
  await page.evaluate(() => window.giveToken());
  await expect.poll(() => server.received).toEqual([{ name: 'Ann' }]);
});
