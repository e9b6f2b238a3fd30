import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';

test.describe.configure({ mode: 'serial' });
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
  page.on(
    'console',
    (message) => /Policy|Trusted/.test(message.text()) && violations.push(message.text()),
  );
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
          new Promise(
            (resolve) => (
              navigation.addEventListener('currententrychange', resolve),
              history.back()
            ),
          ),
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
    await posts[0].fulfill({ status: 204 });
    await expect(page).toHaveURL(/customers\/$/);
    expect(posts.length, steps.join()).toBe(1);
  }
});
