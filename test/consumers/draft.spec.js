import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';

failOnProblems();

for (const [element, result] of Object.entries({
  core: { id: 5100 },
  'wx-dialog': { id: 5100, text: 'Hello' },
})) {
  test(`the manual's extension keeps a draft on ${element}`, async ({ page }) => {
    const asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
    await page.goto(`/apps/dist/index.html?draft#${element}`);
    await page.getByLabel('Text').click();
    await page.keyboard.type('Hello');
    await expect(page.getByText('Draft')).toBeVisible();

    await page.reload();
    await expect(page.getByLabel('Text')).toHaveValue('Hello');
    await page.getByRole('button', { name: 'OK' }).click();
    await expect(page.locator('#app')).toHaveText(JSON.stringify(result));

    await page.reload();
    await expect(page.getByLabel('Text')).toHaveValue('');
    expect(asked).toEqual(['beforeunload']);
  });
}
