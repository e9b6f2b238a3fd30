import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { freePort, HOST } from '../../tools/free-port.mjs';
import { failOnProblems } from './problems.js';
import { press } from './records.js';

let server;
let origin;
let log = '';

test.beforeAll(async () => {
  const port = await freePort();
  origin = `http://${HOST}:${port}`;
  const command = ['node_modules/next/dist/bin/next', 'start', '-H', HOST, '-p', port];
  server = spawn(process.execPath, command, {
    cwd: join(process.env.CONSUMERS, 'next'),
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  });
  await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => {
        log += text;
        if (log.includes('Ready')) resolve();
      });
    }
    server.on('close', () => reject(new Error(`Next.js did not start.\n${log}`)));
  });
});
test.afterAll(() => server.kill());

// React reports a failed hydration on the console.
failOnProblems();

test('a lazy dialog is refused by a server action, and then saved', async ({ page }) => {
  await page.goto(origin, { waitUntil: 'networkidle' });
  expect(await page.evaluate(() => 'litElementVersions' in window)).toBe(false);
  await press(page, 'Edit');
  await page.getByLabel('Name').fill('taken');
  await press(page, 'Add a seat');
  await press(page, 'OK');
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('That name is taken.');
  await page.getByLabel('Name').fill('Apex');
  await press(page, 'OK');
  await expect(page.locator('output')).toHaveText('Saved Apex');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Apex, 4 seats');
});

test('a dialog that is a route comes from the server, hydrates, and saves', async ({ page }) => {
  const response = await page.goto(`${origin}/edit`);
  expect(await response.text()).toContain('Acme gets 3 seats');
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveValue('Acme');
  await page.getByLabel('Name').fill('Apex');
  await press(page, 'Add a seat');
  await expect(page.getByText('Apex gets 4 seats (edited)')).toBeVisible();
  await press(page, 'OK');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Apex, 4 seats');
  await press(page, 'Edit');
  await expect(page.getByLabel('Name')).toHaveValue('Apex');
});
