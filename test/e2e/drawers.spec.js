import { expect, test } from '@playwright/test';
import { open } from './pages.js';

test.use({ hasTouch: true, viewport: { width: 375, height: 640 } });

async function swipe(page, from, to) {
  const cdp = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: 180, y: from });
  for (const share of [0.25, 0.5, 1])
    await touch('touchMove', { x: 180, y: from + (to - from) * share });
  await touch('touchEnd');
}

test('a sheet closes on a swipe down, but not while its content can scroll up', async ({
  page,
}) => {
  await open(
    page,
    '<wx-modal open phone-placement="bottom" caption="Sheet"><p style="height:200vh"></wx-modal>',
  );
  const content = page.locator('[part=content]');
  await content.evaluate((element) => (element.scrollTop = 100));
  await swipe(page, 200, 400);
  await expect(content).toHaveJSProperty('scrollTop', 0);
  await expect(page.getByRole('dialog')).toBeVisible();
  await swipe(page, 200, 400);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('phone-placement holds up to 640 px', async ({ page }) => {
  await open(page, '<wx-dialog open modal phone-placement="full" caption="Form"></wx-dialog>');
  const width = async () => (await page.getByRole('dialog').boundingBox()).width;
  expect(await page.getByRole('dialog').boundingBox()).toEqual({
    x: 0,
    y: 0,
    width: 375,
    height: 640,
  });
  await page.setViewportSize({ width: 641, height: 640 });
  await expect.poll(width).toBe(320);
});

for (const theme of ['classic', 'aqua']) {
  test(`${theme} has targets of 44 px on touch`, async ({ page }) => {
    await open(
      page,
      `<link rel="stylesheet" href="/themes/${theme}.css"><wx-dialog open caption="T" buttons="ok">`,
    );
    for (const name of ['OK', 'Close']) {
      const { width, height } = await page.getByRole('button', { name }).boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    }
  });
}

test('a caption of two lines keeps clear of the top edge on touch', async ({ page }) => {
  await open(page, `<wx-modal open caption="${'A long title '.repeat(9)}">`);
  const [frame, caption] = [
    await page.getByRole('dialog').boundingBox(),
    await page.getByRole('heading').boundingBox(),
  ];
  expect(caption.y - frame.y).toBeGreaterThanOrEqual(12);
});

test('a swipe on the backdrop does not scroll the page, and one afterwards does', async ({
  page,
}) => {
  await open(page, '<p style="height:400vh"></p><wx-modal open placement="top">Text</wx-modal>');
  await expect(page.getByRole('dialog')).toBeVisible();
  await swipe(page, 600, 300);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await swipe(page, 600, 300);
  await page.waitForFunction(() => scrollY > 0);
});
