import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';
import { button, press, pressOKThrice, serveRecords } from './records.js';

test.use({ timezoneId: 'UTC' });
failOnProblems();

async function open(page) {
  const server = await serveRecords(page);
  await page.route('/files', (route) => route.fulfill({ json: { id: 31 } }));
  await page.goto('/apps/dist/index.html?elementPlus');
  await press(page, 'Edit');
  await page.getByRole('dialog').waitFor();
  return server;
}

async function attach(page) {
  const choosing = page.waitForEvent('filechooser');
  await page.locator('button', { hasText: 'Attach' }).click();
  const file = { name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Plan') };
  await (await choosing).setFiles(file);
  await expect(page.locator('.is-success', { hasText: 'plan.txt' })).toBeVisible();
}

const EDITS = {
  async select(page) {
    await page.locator('.el-select').click();
    await page.getByRole('option', { name: 'Team' }).click();
  },
  async 'date picker'(page) {
    await page.getByRole('combobox', { name: 'Due' }).click();
    await page.getByRole('gridcell', { name: '20', exact: true }).click();
  },
  switch: (page) => page.locator('.el-switch').click(),
  'number input': (page) => press(page, 'increase number'),
  upload: attach,
};

const isDirty = (page) => page.locator('wx-dialog').evaluate((dialog) => dialog.isDirty());

test('each control saves its value in its own type, once', async ({ page }) => {
  const server = await open(page);
  await page.getByLabel('Name').fill('Harbour');
  for (const edit of Object.values(EDITS)) await edit(page);
  await pressOKThrice(page, server);
  await expect(page.locator('output')).toContainText('Harbour');
  expect(server.received).toMatchObject([
    {
      id: 7,
      name: 'Harbour',
      plan: 2,
      due: '2027-01-20T00:00:00.000Z',
      paid: true,
      seats: 3,
      files: [{ name: 'offer.pdf' }, { name: 'plan.txt', response: { id: 31 } }],
    },
  ]);
});

test('an untouched form is clean, and leaves the record alone', async ({ page }) => {
  await open(page);
  const record = await page.locator('output').textContent();
  await expect(page.getByText('offer.pdf', { exact: true })).toBeVisible();
  await page.getByLabel('Name').click();
  expect(await isDirty(page)).toBe(false);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(record).not.toContain('uid');
});

for (const [control, edit] of Object.entries(EDITS))
  test(`Esc asks after a change of the ${control}`, async ({ page }) => {
    await open(page);
    await edit(page);
    expect(await isDirty(page)).toBe(true);
    // Element Plus's select keeps Esc to itself, even when it is closed.
    await page.getByLabel('Name').click();
    await expect(page.locator('.el-popper:visible')).toHaveCount(0);
    await page.keyboard.press('Escape');
    await press(page, 'Discard');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

test('the controls are locked during a save, and kept after its refusal', async ({ page }) => {
  const server = await open(page);
  const release = server.hold();
  await page.getByLabel('Name').fill('taken');
  await press(page, 'OK');
  await page.locator('.el-switch').click({ force: true });
  await button(page, 'increase number').click({ force: true });
  release();
  await expect(page.getByText('That name is taken.')).toBeVisible();
  await expect(page.getByRole('spinbutton')).toHaveValue('2');
  await expect(page.locator('.el-switch input')).not.toBeChecked();
  await expect(page.getByLabel('Name')).toHaveValue('taken');
});
