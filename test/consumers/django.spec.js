import { expect, test } from '../../dist/playwright.js';
import { startDjango } from './servers/start.mjs';

let django;
let site;
test.beforeAll(async () => {
  django = await startDjango();
  site = django.proxy.origin;
});
test.afterAll(() => django?.stop());
test.beforeEach(async ({ page }) => {
  await fetch(`${site}/customers/reset`);
  await page.goto(`${site}/customers/`);
});

test('the fixture is refused, uploads, saves and deletes', async ({ page, dialogs }) => {
  const contract = { name: 'contract.txt', buffer: 'Signed' };
  await dialogs.expect(
    { src: '/customers/1/edit' },
    { press: 'ok', values: { name: 'Bob' }, refused: true },
  );
  await dialogs.expect(
    { caption: 'Edit customer' },
    { press: 'ok', values: { name: 'Cy', contract } },
  );
  await dialogs.expect({ message: 'Delete Bob?' }, { press: 'ok' });

  await page.getByRole('link', { name: 'Edit Ann' }).click();
  await expect.poll(() => dialogs.transcript[0]?.id).toBe(5101);
  await page.getByRole('link', { name: 'Edit Ann' }).click();
  await expect(page.getByText('6 bytes')).toBeVisible();
  await page.getByRole('link', { name: 'Delete Bob' }).click();
  await expect(page.locator('b')).toHaveText(['Cy']);
  expect(dialogs.transcript).toMatchObject([
    { caption: 'Edit customer', errors: { name: 'Customer with this Name already exists.' } },
    { caption: 'Edit customer', id: 5001 },
    { caption: 'Delete customer', id: 5001 },
  ]);
});

test('a test can drive it, and a lost CSRF cookie keeps what was typed', async ({
  page,
  context,
  dialogs,
}) => {
  await dialogs.expect({ src: /edit$/ });
  await page.getByRole('link', { name: 'Edit Ann' }).click();
  const dialog = dialogs.locator(page, { caption: 'Edit customer' });
  await dialog.getByLabel('Name').fill('Cy');
  await context.clearCookies();
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('403');
  await expect(dialog.getByLabel('Name')).toHaveValue('Cy');
  expect(dialogs.transcript).toMatchObject([{ caption: 'Edit customer' }]);
});

test('it works with scripts off', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${site}/customers/`);
  await page.getByRole('link', { name: 'Edit Ann' }).click();
  await page.getByLabel('Name').fill('Cy');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('link', { name: 'Delete Bob' }).click();
  await page.getByRole('button', { name: 'Confirm' }).click();
  await expect(page.locator('b')).toHaveText(['Cy']);
  await page.close();
});
