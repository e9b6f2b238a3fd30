import { expect, test } from '@playwright/test';
import { open, start } from './pages.js';
import { fingers } from './touch.js';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 800, height: 700 } });

const LONG_PAGE = '<p style="height:300vh"></p>';

for (const [kind, attributes, content] of [
  ['a caption', 'caption="Layers and masks"', ''],
  ['a slotted caption', '', '<b slot="caption">Layers and masks</b>'],
])
  test(`a finger drags a window by the letters of ${kind}`, async ({ page }) => {
    await open(page, `${LONG_PAGE}<wx-dialog open ${attributes}>${content}Text</wx-dialog>`);
    const before = await page.getByRole('dialog').boundingBox();
    const { x, y, height } = await page.getByRole('heading').boundingBox();
    const letters = [x + 30, y + height / 2];
    await (await fingers(page)).drag(letters, [letters[0], letters[1] - 120]);
    const after = await page.getByRole('dialog').boundingBox();
    expect([Math.round(before.y - after.y), await page.evaluate(() => scrollY)]).toEqual([120, 0]);
  });

test('a tap on "?" and then on a slider explains it, and leaves its value', async ({ page }) => {
  await open(
    page,
    `<wx-dialog open caption="Brush" context-help>
      <input type="range" value="0" data-wx-help="The width of a stroke."></wx-dialog>`,
  );
  await page.getByRole('button', { name: 'What’s this?' }).tap();
  await page.getByRole('slider').tap();
  await expect(page.getByRole('tooltip')).toHaveText('The width of a stroke.');
  await expect(page.getByRole('slider')).toHaveValue('0');
});

for (const theme of ['', 'aqua', 'bootstrap', 'classic', 'shadcn'])
  test(`fields are large enough for iOS not to zoom ${theme}`, async ({ page }) => {
    const link = theme && `<link rel="stylesheet" href="/themes/${theme}.css">`;
    await open(
      page,
      `${link}<style>input { font: inherit }</style><wx-dialog id="own"><input></wx-dialog>`,
    );
    await start(page, 'own');
    await page.evaluate(() => void wxd.prompt('Name?'));
    await expect(page.locator('input')).toHaveCount(2);
    for (const field of await page.locator('input').all())
      await expect(field).toHaveCSS('font-size', '16px');
  });

test('an XRC field is large enough that iOS does not zoom in on it', async ({ page }) => {
  await page.goto('/demo/xrc.html');
  await page.getByRole('button', { name: 'find' }).tap();
  await expect(page.getByLabel('Find:')).toHaveCSS('font-size', '16px');
});
