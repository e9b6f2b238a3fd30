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

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  /** The captions on show that are cut short, or that break inside a word. */
  const brokenCaptions = (page) =>
    page
      .locator('[part=caption-text]')
      .filter({ visible: true })
      .evaluateAll((captions) =>
        captions.flatMap((caption) => {
          const text = [...caption.childNodes].findLast((node) => node instanceof Text);
          const breaksWord = [...text.data.matchAll(/\S+/g)].some(({ index, 0: word }) => {
            const range = new Range();
            range.setStart(text, index);
            range.setEnd(text, index + word.length);
            return range.getClientRects().length > 1;
          });
          return breaksWord || caption.scrollHeight > caption.clientHeight + 2 ? text.data : [];
        }),
      );

  for (const theme of ['default', 'bootstrap', 'shadcn', 'classic', 'aqua'])
    test(`the ${theme} theme shows the desktop’s whole titles`, async ({ page }) => {
      await page.goto('/demo/desktop.html');
      if (theme !== 'default') await page.addStyleTag({ url: `/themes/${theme}.css` });
      for (const name of ['Paint', 'Style playground']) {
        await page.getByRole('button', { name, exact: true }).tap();
        await expect(page.getByRole('heading', { name })).toBeVisible();
        expect(await brokenCaptions(page)).toEqual([]);
      }
    });
});
