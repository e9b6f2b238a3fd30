// The manual's two larger extensions, built against the packed library.
import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';

failOnProblems();

const button = (page, name) => page.getByRole('button', { name, exact: true });
test.beforeEach(({ page }) => page.goto('/apps/dist/index.html?extensions'));

for (const [opener, yes, no] of [
  ['Delete', 'true', 'false'],
  ['Empty', '5103', '5104'],
]) {
  test(`"Don't ask again" on ${opener} remembers a Yes, and never a No`, async ({ page }) => {
    for (const answer of ['No', 'Yes']) {
      await button(page, opener).click();
      await expect(button(page, 'Yes')).toBeFocused();
      await expect(page.getByLabel("Don't ask again")).not.toBeChecked();
      await page.getByLabel("Don't ask again").check();
      await button(page, answer).click();
    }
    await button(page, opener).click();
    await expect(page.locator('output')).toHaveText(`${no};${yes};${yes};`);
  });
}

test('a window snaps to half the screen, and has its size again when it is dragged away', async ({
  page,
}) => {
  const { width, height } = page.viewportSize();
  const frame = page.getByRole('dialog');
  const preview = page.locator('[part=snap-preview]');
  async function dragTo(x, y) {
    await frame.getByText('Notes').hover();
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 4 });
  }
  await button(page, 'Notes').click();
  const before = await frame.boundingBox();

  await dragTo(2, 300);
  expect(await preview.boundingBox()).toEqual({ x: 0, y: 0, width: width / 2, height });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(preview).toHaveCount(0);
  expect(await frame.boundingBox()).toEqual(before);

  await dragTo(width - 2, 300);
  await page.mouse.up();
  expect(await frame.boundingBox()).toEqual({ x: width / 2, y: 0, width: width / 2, height });

  await dragTo(400, 200);
  await page.mouse.up();
  const after = await frame.boundingBox();
  expect([after.width, after.height]).toEqual([before.width, before.height]);
  expect(after.x + after.width / 2).toBeCloseTo(400, -1);
  expect(200 - after.y).toBeLessThan(40);
});
