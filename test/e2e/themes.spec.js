import { expect, test } from '@playwright/test';
import { open } from './pages.js';
import { GALLERY_VIEWPORT, lowContrastIn } from './theme-gallery.js';

test.use({ viewport: GALLERY_VIEWPORT });

const linkTo = (theme) => `<link rel="stylesheet" href="/themes/${theme}.css">`;

// test/consumers/themes.spec.js checks the same beside each framework's own style sheet.
for (const [theme, markup] of Object.entries({
  default: '',
  classic: linkTo('classic'),
  aqua: linkTo('aqua'),
  bootstrap: linkTo('bootstrap'),
  'bootstrap with data-bs-theme': `${linkTo('bootstrap')}<html data-bs-theme="dark">`,
  shadcn: linkTo('shadcn'),
}))
  for (const scheme of ['light', 'dark'])
    test(`the theme ${theme} has enough contrast on a ${scheme} page`, async ({ page }) => {
      await open(page, `<style>:root { color-scheme: ${scheme} }</style>${markup}`);
      expect(await lowContrastIn(page)).toEqual([]);
    });

for (const theme of ['classic', 'aqua'])
  test(`a sheet has no window menu in the ${theme} theme`, async ({ page }) => {
    await open(page, `${linkTo(theme)}<wx-dialog open modal caption="T"></wx-dialog>`);
    const menuButton = page.getByRole('button', { name: 'Window menu' });
    await expect(menuButton).toBeVisible();
    await page.locator('wx-dialog').evaluate((dialog) => (dialog.placement = 'bottom'));
    await expect(menuButton).toHaveCount(0);
  });
