import { expect, test } from 'wx-dialog/playwright';
import { failOnProblems } from './problems.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const rows = (page) => page.locator('li > span');

failOnProblems();
test.beforeEach(async ({ page }) => {
  await page.goto('/apps/dist/index.html?admin');
  await page.getByRole('link', { name: 'Users' }).click();
});

test('edits a user, with a Radix select', async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Edit user' });
  await press(page, 'Edit guest');
  await page.getByLabel('Name').fill('');
  await press(page, 'OK');
  await expect(page.getByText('A name is needed.')).toBeVisible();
  await page.getByLabel('Name').fill('visitor');
  await page.getByRole('combobox', { name: 'Role' }).click();
  await page.getByRole('option', { name: 'Admin' }).click();
  await press(page, 'OK');
  await expect(rows(page)).toHaveText(['visitor: Admin', 'root: Admin']);
  await expect(page.getByLabel('Name')).toHaveCount(0);
});

test('edits, deletes and filters unattended', async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Edit user' }, { press: 'ok', values: { name: 'toor' } });
  await dialogs.expect({ message: 'Delete guest?' }, { answer: 'yes' });
  await dialogs.expect({ caption: 'Filter' }, { press: 'ok', values: { text: 'x' } });
  await press(page, 'Edit root');
  await expect(rows(page)).toHaveText(['guest: Viewer', 'toor: Admin']);
  await press(page, 'Delete guest');
  await expect(rows(page)).toHaveText(['toor: Admin']);
  await press(page, 'Filter');
  await expect(rows(page)).toHaveCount(0);
});

test("the drawer's own button matches the row under Tailwind", async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Filter' });
  await press(page, 'Filter');
  await expect(page.getByRole('button', { name: 'Later' })).toHaveCSS('border-left-width', '1px');
  await press(page, 'Later');
  await expect(page.getByLabel('Contains')).toHaveCount(0);
});

test('Back ends a dialog', async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Edit user' });
  await press(page, 'Edit guest');
  await expect(page.getByLabel('Name')).toBeFocused();
  await page.goBack();
  await page.getByRole('link', { name: 'Users' }).click();
  expect(dialogs.transcript[0].id).toBe(5101);
});
