import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';
import { button, press, pressOKThrice, serveRecords } from './records.js';

failOnProblems();
const visit = (page, app) => page.goto(`/apps/dist/index.html?${app}`);

for (const [framework, app] of Object.entries({ React: 'manual', Vue: 'vueManual' })) {
  test.describe(framework, () => {
    test('a controlled dialog saves on OK alone', async ({ page }) => {
      await visit(page, app);
      for (const key of ['Escape', 'Enter']) {
        await press(page, 'Edit guest');
        await page.getByRole('textbox').fill('root');
        await page.keyboard.press(key);
        if (key === 'Escape') await press(page, 'Discard');
      }
      await expect(button(page, 'Edit root')).toBeVisible();
    });

    test('a dialog that is rendered only while open has live previews, and ends with OK', async ({
      page,
    }) => {
      const server = await serveRecords(page);
      await visit(page, app);
      await press(page, 'Greeting');
      const preview = page.getByText('Hello');
      await expect(preview).toHaveText('Hello, Ada. No changes.');
      await page.keyboard.press('End');
      await page.keyboard.type('m');
      await expect(preview).toHaveText('Hello, Adam. Not saved yet.');
      await expect(page.locator('#echo')).toHaveText('Adam');

      const release = server.hold();
      await page.keyboard.press('Enter');
      await expect(preview).toHaveText('Hello, Adam. Saving…');
      release();
      await expect(page.locator('#result')).toHaveText('5100 Adam');
      await expect(button(page, 'Greeting')).toBeFocused();
      expect(server.received).toEqual([{ name: 'Adam' }]);
    });
  });
}

for (const framework of ['svelte', 'angular']) {
  test.describe(`openDialog(mount) in ${framework}`, () => {
    let server;
    test.beforeEach(async ({ page }) => {
      server = await serveRecords(page);
      await visit(page, `${framework}Customers`);
      await press(page, 'Edit');
      await expect(page.getByLabel('Name')).toBeFocused();
    });

    test('keeps the edits through two refusals, saves once, and unmounts', async ({ page }) => {
      await expect(page.getByLabel('Plan')).toHaveValue('Team');
      await page.getByLabel('Name').fill('');
      await press(page, 'OK');
      await expect(page.getByText(/A name is needed|fill (in|out)/)).toBeVisible();
      await page.getByLabel('Plan').selectOption('Basic');
      await page.getByLabel('Name').fill('taken');
      await page.keyboard.press('Enter');
      await expect(page.getByText('That name is taken.')).toBeVisible();
      await page.getByLabel('Name').fill('Apex');
      await pressOKThrice(page, server);
      await expect(page.locator('output')).toHaveText('7: Apex, Basic');
      expect(server.received.map(({ name }) => name)).toEqual(['taken', 'Apex']);
      await expect(page.locator('wx-dialog')).toHaveCount(0);
    });

    test('changes nothing on Esc', async ({ page }) => {
      await page.getByLabel('Name').fill('typo');
      await page.keyboard.press('Escape');
      await press(page, 'Discard');
      await expect(page.locator('wx-dialog')).toHaveCount(0);
      await expect(page.locator('output')).toHaveText('7: Acme, Team');
      await expect(button(page, 'Edit')).toBeFocused();
    });
  });
}
