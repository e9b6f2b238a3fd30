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
