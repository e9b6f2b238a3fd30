import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { freePort, HOST } from '../../tools/free-port.mjs';
import { button, press } from './records.js';

let server;
let origin;

test.beforeAll(async () => {
  const port = await freePort();
  origin = `http://${HOST}:${port}`;
  const preview = ['preview', '--host', HOST, '--port', port, '--logLevel', 'info'];
  server = spawn(process.execPath, ['../node_modules/vite/bin/vite.js', ...preview], {
    cwd: join(process.env.CONSUMERS, 'apps/sveltekit'),
  });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => String(text).includes(HOST) && resolve());
    server.on('close', () => reject(new Error('SvelteKit did not start.')));
  });
});
test.afterAll(() => server.kill());

/** Opens the dialog, which the button does only once the page has been hydrated. */
async function enter(page, name) {
  await page.goto(origin);
  await expect(async () => {
    await page.getByRole('button', { name: 'Edit' }).click();
    expect(await page.getByRole('dialog').isVisible()).toBe(true);
  }).toPass();
  await page.getByLabel('Name').fill(name);
}

const returnCodeOf = (page) => page.locator('wx-dialog').evaluate(({ returnCode }) => returnCode);

test('use:enhance posts once, and the dialog cannot be left meanwhile', async ({ page }) => {
  const posts = [];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await enter(page, 'Harbour');
  await page.route(`${origin}/`, async (route) => {
    posts.push(route.request().postData());
    await held;
    await route.continue();
  });
  await press(page, 'OK');
  await expect.poll(() => posts.length).toBe(1);
  for (const name of ['OK', 'Cancel']) await button(page, name).click({ force: true });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveAttribute('aria-busy', 'true');
  release();
  await press(page, 'Edit Harbour');
  await expect(page.getByLabel('Name')).toHaveValue('Harbour');
  expect(posts).toEqual(['name=Harbour']);
});

for (const [name, message] of [
  ['taken', 'That name is taken.'],
  ['crash', 'Internal Error'],
])
  test(`the reply to "${name}" is shown, and the text stays unsaved until a save works`, async ({
    page,
  }) => {
    await enter(page, name);
    await press(page, 'OK');
    await expect(page.getByText(message)).toBeVisible();
    await page.keyboard.press('Escape');
    await press(page, 'Keep editing');
    await expect(page.getByLabel('Name')).toHaveValue(name);
    await page.getByLabel('Name').fill('Other');
    await press(page, 'OK');
    await expect.poll(() => returnCodeOf(page)).toBe(5100);
  });
