import { expect, test } from '@playwright/test';
import { CLASSIC_SCRIPTS } from '../../tools/classic-scripts.mjs';
import { EXAMPLES, PAGES } from './built-site.js';

const [example] = EXAMPLES;

test('an example follows the colours of the manual, in its own tab too', async ({
  page,
  context,
}) => {
  await page.goto(`/${example.page}.html`);
  const frame = page.locator(`iframe[src="${example.address}"]`);
  await frame.scrollIntoViewIfNeeded();
  const framed = frame.contentFrame().locator('html');
  await expect(framed).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.getByRole('switch', { name: /dark/ }).click();
  await expect(framed).toHaveCSS('background-color', 'rgb(27, 27, 31)');
  const tab = await context.newPage();
  await tab.goto(example.address);
  await expect(tab.locator('html')).toHaveCSS('background-color', 'rgb(27, 27, 31)');
});

test('an example in its own tab is dark if the system is', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(example.address);
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(27, 27, 31)');
});

test('an example names its script, and is copied with it', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`/${example.page}.html`);
  const box = page.locator(`.live-example:has([src="${example.address}"])`);
  await expect(box.locator('header')).toContainText(CLASSIC_SCRIPTS[example.script]);
  await expect(async () => {
    await box.getByRole('button', { name: 'Copy Code' }).click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(example.code.trimEnd());
  }).toPass();
});

for (const address of ['/nothing', '/nothing.html', '/reference/no/such.html', '/demo/nothing']) {
  test(`${address} gives the site's own 404 page`, async ({ page }) => {
    expect((await page.goto(address)).status()).toBe(404);
    await expect(page.getByRole('heading', { name: 'There is no such page' })).toBeVisible();
    await page.getByRole('link', { name: 'Go to the manual' }).click();
    await expect(page).toHaveURL('/');
  });
}

test('the manual and the demo lead to each other', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Demo', exact: true }).click();
  await expect(page).toHaveURL('/demo/');
  await page.getByRole('link', { name: 'Manual', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('wx-dialog');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, javaScriptEnabled: false });

  test('no page is wider than the screen', async ({ page }) => {
    test.slow();
    const tooWide = [];
    for (const address of PAGES) {
      await page.goto(address);
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        tooWide.push(address);
    }
    expect(tooWide).toEqual([]);
  });

  for (const address of PAGES.filter((each) => each.startsWith('/reference/elements/'))) {
    test(`${address} opens with contents that a finger can hit`, async ({ page }) => {
      await page.goto(address);
      const headings = await page
        .locator('.vp-doc h2')
        .evaluateAll((all) => all.map(({ id }) => id));
      expect(headings.length).toBeGreaterThan(0);
      for (const id of headings) {
        const link = page.locator(`.vp-doc li a[href="#${id}"]`);
        await expect(link).toBeInViewport({ ratio: 1 });
        expect((await link.boundingBox()).height).toBeGreaterThanOrEqual(40);
      }
      const overflows = (tables) =>
        tables.filter((each) => each.scrollWidth > each.clientWidth).length;
      expect(await page.locator('table').evaluateAll(overflows)).toBe(0);
    });
  }
});
