import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const pages = readdirSync(new URL('../../docs', import.meta.url), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `/${name.replace('README', 'index').replace('.md', '.html')}`);

test('an example makes room for its dialog, and follows the colours of its page', async ({
  page,
}) => {
  await page.goto('/');
  const example = page.locator('.live-example iframe').first().contentFrame();
  await example.getByRole('button', { name: 'Rename' }).click();
  await expect(example.getByRole('button', { name: 'OK' })).toBeInViewport({ ratio: 1 });
  await page.getByRole('switch', { name: /dark/ }).click();
  await expect(example.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('the search leads to a section', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('palette');
  await page.getByRole('link', { name: /Recipes > Build a command palette/ }).click();
  await expect(page.getByRole('heading', { name: 'Build a command palette' })).toBeInViewport();
});

test('the manual and the demo lead to each other', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Demo', exact: true }).click();
  await expect(page).toHaveURL('/demo/');
  await page.getByRole('link', { name: 'Manual', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Find where to begin' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, javaScriptEnabled: false });

  test('no page is wider than the screen', async ({ page }) => {
    test.slow();
    const tooWide = [];
    for (const address of pages) {
      await page.goto(address);
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        tooWide.push(address);
    }
    expect(tooWide).toEqual([]);
  });
});
