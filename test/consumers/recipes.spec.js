import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';
import { press, pressOKThrice, serveRecords } from './records.js';

const open = (page, recipe) => page.goto(`/apps/dist/index.html?recipes#${recipe}`);
const dataOf = (page) => page.locator('wx-dialog').evaluate(({ data }) => data);

async function postedBy(page, path, act) {
  await page.route(path, (route) => route.fulfill({ body: 'Done' }));
  const request = page.waitForRequest(path);
  await act();
  return (await request).postData();
}

failOnProblems();

test('react-hook-form refuses a bad form, and saves a good one once', async ({ page }) => {
  const server = await serveRecords(page);
  await open(page, 'hook-form');
  await press(page, 'Invite');
  await press(page, 'OK');
  await expect(page.getByText('Who is it for?')).toBeVisible();
  await page.getByLabel('Email').fill('a@example.com');
  await pressOKThrice(page, server);
  await expect(page).toHaveTitle(/"id":5100.*"value":{"email":"a@example.com"}/);
  expect(server.received).toEqual([{ email: 'a@example.com' }]);
});

test('lazily mounted tabs keep their values, and turn to a bad field', async ({ page }) => {
  await open(page, 'lazy-tabs');
  await page.getByLabel('Name').fill('');
  await press(page, 'Address');
  await expect(page.getByLabel('City')).toHaveValue('Rome');
  await page.getByLabel('City').fill('Oslo');
  await press(page, 'OK');
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription(/fill/);
  await page.keyboard.type('Eve');
  await press(page, 'OK');
  expect(await dataOf(page)).toEqual({ name: 'Eve', city: 'Oslo' });
});

test('a server-rendered form is posted', async ({ page }) => {
  await open(page, 'post');
  await page.getByLabel('Title').fill('Plan');
  expect(await postedBy(page, '/projects', () => press(page, 'OK'))).toBe(
    'token=from-the-server&title=Plan',
  );
  await expect(page.getByText('Done')).toBeVisible();
});

test('a rich-text editor is a field, and untouched HTML is not rewritten', async ({ page }) => {
  await open(page, 'rich-text');
  await press(page, 'OK');
  expect(await dataOf(page)).toEqual({ body: '<b>Hi</b>' });
  await page.locator('wx-dialog').evaluate((dialog) => void dialog.showModal());
  await page.getByText('Hi').click();
  await page.keyboard.press('Control+z');
  await page.keyboard.press('End');
  await page.keyboard.type('!');
  await press(page, 'OK');
  expect(await dataOf(page)).toEqual({ body: '<p><strong>Hi!</strong></p>' });
});
