import { expect, test } from '@playwright/test';
import { open } from './pages.js';

test.use({ viewport: { width: 360, height: 640 } });

const GERMAN = 'cancel-label="Abbrechen" apply-label="Übernehmen" help-label="Hilfe"';
const linesOf = (page) =>
  page
    .locator('[part~=button]')
    .evaluateAll((buttons) => new Set(buttons.map(({ offsetTop }) => offsetTop)).size);

for (const [buttons, lines] of [
  ['ok cancel apply', 1],
  ['ok cancel apply help', 4],
])
  test(`the German buttons "${buttons}" are one ${lines > 1 ? 'column' : 'row'} on a phone`, async ({
    page,
  }) => {
    await open(page, `<wx-modal open caption="T" buttons="${buttons}" ${GERMAN}>Text</wx-modal>`);
    await expect.poll(() => linesOf(page)).toBe(lines);
    await page.setViewportSize({ width: 800, height: 640 });
    await expect.poll(() => linesOf(page)).toBe(1);
  });

test('a column is tried as a row again only when its buttons change', async ({ page }) => {
  await open(
    page,
    `<wx-modal open caption="T" buttons="ok cancel apply help" ${GERMAN}>Text</wx-modal>`,
  );
  await expect.poll(() => linesOf(page)).toBe(4);
  const tries = await page.locator('wx-modal').evaluate(async (dialog) => {
    const tried = [];
    const row = dialog.shadowRoot.querySelector('[part=button-row]');
    new MutationObserver((records) => tried.push(...records)).observe(row, { attributes: true });
    dialog.caption = 'U';
    await dialog.updateComplete;
    await new Promise(requestAnimationFrame);
    return tried.length;
  });
  expect(tries).toBe(0);
  await page.locator('wx-modal').evaluate((dialog) => (dialog.buttons = 'ok cancel'));
  await expect.poll(() => linesOf(page)).toBe(1);
});
