import { expect, test } from 'wx-dialog/playwright';
import { failOnProblems } from './problems.js';
import { press } from './records.js';

failOnProblems();

for (const [framework, app] of Object.entries({ React: 'customers', Vue: 'vueCustomers' })) {
  test.describe(`${framework}'s edit dialog`, () => {
    test.beforeEach(({ page }) => page.goto(`/apps/dist/index.html?${app}`));

    test('is checked by its schema, refused by the server, and saved', async ({
      page,
      dialogs,
    }) => {
      await dialogs.expect({ caption: 'Edit customer' });
      await press(page, 'Edit');
      await page.getByLabel('Name').fill('');
      await press(page, 'OK');
      await expect(page.locator('[data-wx-message]')).toHaveText([
        'A name is needed.',
        'Choose a plan.',
      ]);
      await page.getByLabel('Name').fill('taken');
      await page.getByRole('combobox').first().click();
      await page.getByRole('option', { name: 'Team' }).click();
      await expect(page.locator('[data-wx-message]')).toHaveCount(0);
      await press(page, 'OK');
      await expect(page.getByText('That name is taken.')).toBeVisible();
      await page.getByLabel('Name').fill('Apex');
      await press(page, 'OK');
      await expect(page.locator('output')).toHaveText('{"name":"Apex","planId":2,"version":2}');
    });

    test('is filled by the fixture', async ({ page, dialogs }) => {
      await dialogs.expect({ caption: 'Edit customer' }, { press: 'ok', values: { planId: 1 } });
      await press(page, 'Edit');
      await expect(page.locator('output')).toHaveText('{"name":"Acme","planId":1,"version":2}');
    });
  });
}

test.describe('React', () => {
  test.beforeEach(({ dialogs }) => dialogs.always({}));

  for (const what of ['A child', 'The component']) {
    test(`starts at autoFocus, and stays when ${what.toLowerCase()} suspends`, async ({ page }) => {
      await page.goto('/apps/dist/index.html?suspense');
      await press(page, what);
      await expect(page.getByLabel('Second')).toBeFocused();
      await page.keyboard.type('typed');
      await press(page, 'Load');
      await expect(page.getByLabel('Second')).toBeHidden();
      await page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
      await page.evaluate(() => window.finishLoading('Loaded'));
      await expect(page.getByRole('button', { name: 'Loaded' })).toBeVisible();
      await expect(page.getByLabel('Second')).toHaveValue('typed');
    });
  }

  test("keeps a dialog that ends on navigation while the router's useBlocker holds Back", async ({
    page,
  }) => {
    await page.clock.install();
    await page.goto('/apps/dist/index.html?blocker');
    await page.getByRole('link').click();
    await page.getByLabel('Note').fill('typed');
    await page.evaluate(() => history.back());
    await expect(page.getByRole('dialog', { name: 'blocked', exact: true })).toBeVisible();
    await page.clock.runFor(1000);
    await expect(page.getByLabel('Note')).toBeVisible();
  });
});

test("the manual's Svelte example keeps the old value on Cancel", async ({ page, dialogs }) => {
  await dialogs.expect({}, { press: 'cancel', values: { nickname: 'typo' } });
  await dialogs.expect({}, { press: 'ok', values: { nickname: 'root' } });
  await page.goto('/apps/dist/index.html?svelteProfile');
  await press(page, 'Edit guest');
  await expect.poll(() => dialogs.transcript[0]?.id).toBe(5101);
  await press(page, 'Edit guest');
  await expect(page.getByRole('button', { name: 'Edit root' })).toBeVisible();
});
