import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { press } from './pages.js';

// The tests share the server's one list.
test.describe.configure({ mode: 'default' });

test.beforeEach(async ({ page }) => {
  await page.request.post('/demo/customers/reset');
  await page.goto('/demo/customers/');
});

test('the demo’s server listens on the loopback address alone', async () => {
  const server = spawn(process.execPath, ['demo/serve.mjs', '--port', '0']);
  // It prints the address of its socket.
  const [line] = await once(server.stdout, 'data');
  server.kill();
  expect(String(line)).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
});

test('edits and deletes under the demo’s policy', async ({ page }) => {
  const violations = [];
  page.on('console', (message) => {
    if (/Policy|Trusted/.test(message.text())) violations.push(message.text());
  });
  await page.getByRole('link', { name: 'Edit Harbour Books' }).click();
  await expect(page).toHaveURL(/1\/edit$/);
  await page.getByLabel('Name').fill('Linden Bakery');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription(
    'Another customer has this name.',
  );
  await page.getByLabel('Name').fill('Quay Books');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Delete Quay Books' }).click();
  await page.getByRole('button', { name: 'Yes' }).click();
  await expect(page.getByRole('listitem')).toHaveCount(2);
  expect(violations).toEqual([]);
});

const openEdit = (page, name) => page.getByRole('link', { name: `Edit ${name}` }).click();
const nameField = (page) => page.getByRole('textbox', { name: 'Name', exact: true });

test('a save updates its row without a reload, and focus returns to it', async ({ page }) => {
  const otherRow = await page.locator('#customer-1').elementHandle();
  await openEdit(page, 'North Cycles');
  await nameField(page).fill('South Cycles');
  await press(page, 'Save');
  await expect(page.getByRole('link', { name: 'Edit South Cycles' })).toBeFocused();
  expect(await otherRow.evaluate((row) => row.isConnected)).toBe(true);
});

test('Back to a list that was updated shows the saved row', async ({ page }) => {
  await openEdit(page, 'North Cycles');
  await nameField(page).fill('South Cycles');
  await press(page, 'Save');
  await expect(page.getByRole('link', { name: 'Edit South Cycles' })).toBeFocused();
  await page.goto('/demo/customers/1/edit');
  await page.goBack();
  await expect(page.getByRole('link', { name: 'Edit South Cycles' })).toBeVisible();
});

test('adds a customer in a new city, which a second dialog creates', async ({ page }) => {
  await page.getByRole('link', { name: 'Add a customer' }).click();
  await nameField(page).fill('Quay Tea');
  await page.getByLabel('Email').fill('tea@quay.example');
  await page.getByRole('link', { name: 'New city' }).click();
  const city = page.getByLabel('Name of the city');
  await city.fill('Graz');
  await city.press('Enter');
  await expect(city).toHaveAccessibleDescription('Another city has this name.');
  await city.fill('Porto');
  await city.press('Enter');
  await expect(page.locator('#city :checked')).toHaveText('Porto');
  await nameField(page).press('Enter');
  await expect(page.getByRole('listitem').last()).toContainText(
    'Quay Tea tea@quay.example · Porto',
  );
  await expect(page.getByRole('link', { name: 'Add a customer' })).toBeFocused();
});

test('asks before it drops an edit', async ({ page }) => {
  await openEdit(page, 'North Cycles');
  await nameField(page).fill('South Cycles');
  await page.keyboard.press('Escape');
  await press(page, 'Keep editing');
  await expect(nameField(page)).toHaveValue('South Cycles');
  await page.getByRole('link', { name: 'Cancel' }).click();
  await expect(nameField(page)).toHaveCount(0);
});

test('the whole page’s form warns before it drops an edit, but not when it saves', async ({
  page,
}) => {
  await page.goto('/demo/customers/1/edit');
  await nameField(page).pressSequentially('x');
  const warnings = [];
  page.on('dialog', (dialog) => {
    warnings.push(dialog.type());
    return dialog.dismiss();
  });
  await page.getByRole('link', { name: 'Forms' }).click({ noWaitAfter: true });
  await expect.poll(() => warnings).toEqual(['beforeunload']);
  await nameField(page).press('Enter');
  await expect(page.getByRole('listitem')).toHaveCount(3);
  expect(warnings).toHaveLength(1);
});

test('restoring the list asks, and a stale tab then finds no other customer', async ({ page }) => {
  const add = (name) =>
    page.request.post('/demo/customers/new', { form: { name, email: 'a@b.example', city: '1' } });
  await add('Quay Tea');
  await page.reload();
  const stale = await page.getByRole('link', { name: 'Edit Quay Tea' }).getAttribute('href');
  for (const name of ['Restore the list', 'Yes']) await press(page, name);
  await expect(page.getByRole('listitem')).toHaveCount(3);
  await add('Pier Coffee');
  await page.evaluate((href) => void wxd.openUrl(href, { iframe: false }), stale);
  await expect(page.getByRole('alert')).toHaveText('No such customer (HTTP 404)');
});

test('a save goes through while the test’s clock stands still', async ({ page }) => {
  await page.clock.setFixedTime(0);
  await page.reload();
  await page.route('**/1/edit', (route) =>
    route.request().method() === 'POST'
      ? route.fulfill({ contentType: 'text/html', body: '<p>Saved' })
      : route.continue(),
  );
  await page.evaluate(() => void wxd.openUrl('/demo/customers/1/edit', { iframe: true }));
  const frame = page.locator('wx-dialog iframe:visible').contentFrame();
  await frame.getByLabel('Name').press('Enter');
  await expect(frame.getByText('Saved')).toBeVisible();
  expect(await page.locator('wx-dialog').evaluate((dialog) => dialog.errors)).toEqual({});
});

test('a mended field loses its message', async ({ page }) => {
  await openEdit(page, 'North Cycles');
  await nameField(page).fill('Linden Bakery');
  await press(page, 'Save');
  await expect(page.getByText('Another customer has this name.')).toBeVisible();
  await nameField(page).press('s');
  await expect(page.getByText('Another customer has this name.')).toBeHidden();
  await expect(nameField(page)).not.toHaveAttribute('aria-invalid');
});

test('Save looks busy during a slow save', async ({ page }) => {
  await openEdit(page, 'North Cycles');
  await nameField(page).waitFor();
  await page.route('**/edit', () => {});
  await press(page, 'Save');
  await expect(page.getByRole('button', { name: 'Save' })).toHaveCSS('opacity', '0.6');
});

test('the list works without the last slash of its address', async ({ page }) => {
  await page.goto('/demo/customers');
  await expect(page.locator('nav [aria-current]')).toHaveText('A server’s pages');
  await openEdit(page, 'North Cycles');
  await expect(nameField(page)).toHaveValue('North Cycles');
  await page.keyboard.press('Escape');
  for (const name of ['Delete North Cycles', 'Yes']) await press(page, name);
  await expect(page.getByRole('listitem')).toHaveCount(2);
});

test('Forward after a save leaves the list on show', async ({ page }) => {
  await openEdit(page, 'North Cycles');
  await nameField(page).fill('South Cycles');
  await press(page, 'Save');
  await expect(page.getByRole('link', { name: 'Edit South Cycles' })).toBeFocused();
  await page.goForward();
  await expect(page).toHaveURL(/customers\/$/);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Customers');
  await expect(nameField(page)).toHaveCount(0);
});

test('a reload gives the whole page, and Back from it the list', async ({ page }) => {
  await page.getByRole('link', { name: 'Edit North Cycles' }).click();
  await page.getByLabel('Name').waitFor();
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Edit customer');
  await page.evaluate(() => history.back());
  await expect(page.getByRole('listitem')).toHaveCount(3);
});

test('with a modifier key it is an ordinary link', async ({ page, context }) => {
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Edit North Cycles' }).click({ modifiers: ['Control'] });
  await expect(await opened).toHaveURL(/3\/edit$/);
  await expect(page.locator('wx-dialog')).toHaveCount(0);
});

test('no sequence of presses, keys and Back posts twice during a slow reply', async ({ page }) => {
  const STEPS = {
    enter: () => page.keyboard.press('Enter'),
    escape: () => page.keyboard.press('Escape'),
    click: () => page.getByRole('button', { name: 'Save' }).click(),
    doubleClick: () => page.getByRole('button', { name: 'Save' }).dblclick(),
    cancel: () => page.getByRole('link', { name: 'Cancel' }).click(),
    async back() {
      await page.evaluate(
        () =>
          new Promise((resolve) => {
            navigation.addEventListener('currententrychange', resolve);
            history.back();
          }),
      );
      await expect(page).toHaveURL(/edit$/);
    },
  };
  let posts;
  await page.route('**/edit', (route) =>
    route.request().method() === 'POST' ? posts.push(route) : route.continue(),
  );
  const sequences = fc.array(fc.constantFrom(...Object.keys(STEPS)), {
    minLength: 3,
    maxLength: 6,
  });
  for (const steps of fc.sample(sequences, { seed: 1, numRuns: 8 })) {
    posts = [];
    await page.getByRole('link', { name: 'Edit North Cycles' }).click();
    await page.getByLabel('Name').press('Enter');
    for (const step of steps) await STEPS[step]();
    await expect.poll(() => posts.length).toBeGreaterThan(0);
    const row = await page.locator('#customer-3').elementHandle();
    await posts[0].fulfill({ status: 204 });
    // The save is over when its row has been replaced.
    await row.waitForElementState('hidden');
    await expect(page).toHaveURL(/customers\/$/);
    expect(posts.length, steps.join()).toBe(1);
  }
});
