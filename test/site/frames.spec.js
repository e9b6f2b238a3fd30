// Each example has room for its dialog in its frame on the manual's page.
import { expect, test } from '@playwright/test';
import { EXAMPLES } from './built-site.js';
import { STARTERS } from './try-example.js';

const SCREENS = {
  desktop: { viewport: { width: 1280, height: 720 } },
  phone: { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true },
};

/** How many pixels of a dialog lie outside the frame, or are scrolled out of its content. */
function hiddenPixels(dialog) {
  const { top, left, right, bottom } = dialog.getBoundingClientRect();
  const content = dialog.querySelector('[part=content]') ?? dialog;
  const scrolled = [
    content.scrollHeight - content.clientHeight,
    content.scrollWidth - content.clientWidth,
  ];
  return Math.max(-top, -left, right - innerWidth, bottom - innerHeight, ...scrolled);
}

const pageOf = ({ page }) => `/${page}.html`;
const frameOf = (page, { address }) => page.locator(`iframe[src="${address}"]`);
const heightOf = async (frame) => (await frame.boundingBox()).height;

async function load(frame) {
  await frame.scrollIntoViewIfNeeded();
  await expect(frame).toHaveAttribute('style', /height/);
  return frame.contentFrame();
}

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use({ ...options, contextOptions: { reducedMotion: 'reduce' } });

    for (const address of new Set(EXAMPLES.map(pageOf))) {
      test(`each dialog of ${address} fits its frame`, async ({ page }) => {
        test.slow();
        await page.goto(address);
        for (const example of EXAMPLES.filter((each) => pageOf(each) === address)) {
          const frame = frameOf(page, example);
          const count = await (await load(frame)).locator(STARTERS).count();
          for (let index = 0; index < count; index++) {
            const content = await load(frame);
            await content.locator(STARTERS).nth(index).click();
            const dialog = content.locator('dialog[open]').last();
            const message = `button ${index + 1} of ${example.address}`;
            await expect(dialog, message).toBeVisible();
            await expect.poll(() => dialog.evaluate(hiddenPixels), message).toBeLessThanOrEqual(1);
            await frame.evaluate((element) => {
              element.removeAttribute('style');
              element.replaceWith(element.cloneNode());
            });
          }
        }
      });
    }

    for (const kind of ['data-wx-confirm=', 'wxd.confirm(', '.showModal()', '.show()']) {
      test(`an example with ${kind} shrinks again when its dialog has closed`, async ({ page }) => {
        const example = EXAMPLES.find(({ code }) => code.includes(kind));
        await page.emulateMedia({ reducedMotion: 'no-preference' });
        await page.goto(pageOf(example));
        const frame = frameOf(page, example);
        const content = await load(frame);
        await content.locator(STARTERS).first().click();
        await expect.poll(() => heightOf(frame)).toBeGreaterThan(400);
        await content
          .getByRole('button', { name: /^(Cancel|Close|No)$/ })
          .last()
          .click();
        await expect.poll(() => heightOf(frame)).toBeLessThan(200);
      });
    }
  });
}

test('a dialog does not fit a frame that makes no room', async ({ page }) => {
  const example = EXAMPLES.find(({ code }) => code.includes('data-wx-confirm='));
  await page.goto(pageOf(example));
  await page.addStyleTag({ content: 'iframe { min-height: 0 !important }' });
  const content = await load(frameOf(page, example));
  await content.locator(STARTERS).first().click();
  expect(await content.locator('dialog[open]').evaluate(hiddenPixels)).toBeGreaterThan(1);
});
