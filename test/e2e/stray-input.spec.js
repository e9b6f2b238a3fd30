// Held keys, multi-clicks, touch and close requests need Chromium's input protocol.
import { expect, test } from '@playwright/test';
import { open } from './pages.js';
import { fingers } from './touch.js';

const log = (page) => page.evaluate(() => window.log);
const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

for (const tag of ['wx-dialog', 'wx-modal']) {
  test.describe(tag, () => {
    test.use({ hasTouch: true });

    /** The opener fills the page, so it lies under every part of the dialog. */
    const openPage = (page, content = '', more = '') =>
      open(
        page,
        `<button id="opener" style="position:fixed;inset:0" onclick="log.push('open'); ask.showModal().then((id) => log.push(id))">Open</button>
        <${tag} id="ask" caption="Delete?" buttons="yes no" ${more}>${content}</${tag}><script>var log = []</script>`,
      );

    async function placeOf(page, name) {
      await page.evaluate(() => void window.ask.showModal());
      const place = await centreOf(page.getByRole('button', { name }));
      await page.evaluate(() => window.ask.hide());
      return place;
    }

    test('a held Enter opens it once, and answers it once', async ({ page }) => {
      await openPage(page);
      await page.locator('#opener').focus();
      for (const expected of [['open'], ['open', 5103]]) {
        for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Enter');
        await page.keyboard.up('Enter');
        expect(await log(page)).toEqual(expected);
      }
    });

    const DOUBLES = {
      click: (page, place) => page.mouse.dblclick(...place),
      tap: async (page, place) => (await fingers(page)).doubleTap(place),
    };
    for (const [gesture, double] of Object.entries(DOUBLES)) {
      for (const over of ['No', 'the backdrop']) {
        test(`a double ${gesture} on the opener does nothing to ${over}`, async ({ page }) => {
          await openPage(page, '<input>', 'light-dismiss');
          await double(page, over === 'No' ? await placeOf(page, 'No') : [9, 9]);
          await expect(page.getByRole('textbox')).toBeFocused();
          expect(await log(page)).toEqual(['open']);
        });
      }

      test(`a double ${gesture} that shrinks the dialog does not dismiss it`, async ({ page }) => {
        const less = '<button style="margin-top:400px" onclick="this.remove()">Less</button>';
        await openPage(page, less, 'light-dismiss');
        await page.locator('#opener').press('Enter');
        const place = await centreOf(page.getByRole('button', { name: 'Less' }));
        await double(page, place);
        const { y, height } = await page.getByRole('dialog').boundingBox();
        expect([await log(page), y + height < place[1]]).toEqual([['open'], true]);
      });

      test(`a double ${gesture} on Yes does not reach the page`, async ({ page }) => {
        await openPage(page);
        await page.locator('#opener').press('Enter');
        await double(page, await centreOf(page.getByRole('button', { name: 'Yes' })));
        expect(await log(page)).toEqual(['open', 5103]);
      });
    }

    test('a newer CloseWatcher gets Esc alone', async ({ page }) => {
      await openPage(
        page,
        `<button onclick="new CloseWatcher().onclose = () => log.push('watcher')">Watch</button>`,
      );
      await page.locator('#opener').press('Enter');
      await page.getByRole('button', { name: 'Watch' }).click();
      await page.keyboard.press('Escape');
      expect(await log(page)).toEqual(['open', 'watcher']);
      await page.keyboard.press('Escape');
      expect(await log(page)).toEqual(['open', 'watcher', 5104]);
    });

    test('a close request without a key acts as Esc, however often it is vetoed', async ({
      page,
    }) => {
      await page.addInitScript(() => {
        // Hiding the key from every listener leaves the browser's request alone, as Android's Back does.
        for (const type of ['keydown', 'keyup'])
          addEventListener(type, (event) => event.stopImmediatePropagation(), true);
      });
      await openPage(page);
      await page.locator('#opener').click();
      await page.evaluate(() =>
        window.ask.addEventListener(
          'wx-before-end',
          (event) => window.log.push(event.reason) < 5 && event.veto(),
        ),
      );
      for (let times = 0; times < 4; times++) await page.keyboard.press('Escape');
      expect(await log(page)).toEqual(['open', ...Array(4).fill('escape'), 5104]);
    });

    test('a guest takes a tap, and screen readers find nothing else behind the dialog', async ({
      page,
      context,
    }) => {
      await openPage(page);
      await page.locator('#opener').press('Enter');
      await page.evaluate(() =>
        document.body.insertAdjacentHTML(
          'beforeend',
          `<div role="menu" style="position:fixed;top:0"><button onclick="log.push('guest')">Guest</button></div>`,
        ),
      );
      await page.getByRole('button', { name: 'Guest' }).tap();
      const { nodes } = await (
        await context.newCDPSession(page)
      ).send('Accessibility.getFullAXTree');
      const buttons = nodes
        .filter(({ ignored, role }) => !ignored && role.value === 'button')
        .map(({ name }) => name.value);
      expect([
        await log(page),
        buttons.includes('Guest'),
        buttons.includes('Yes'),
        buttons.includes('Open'),
      ]).toEqual([['open', 'guest'], true, true, false]);
    });

    test('a long dialog prints whole', async ({ page }) => {
      await openPage(page, '<p>A line of the terms.</p>'.repeat(150));
      await page.locator('#opener').press('Enter');
      expect(String(await page.pdf()).match(/\/Type \/Page\b/g).length).toBeGreaterThan(3);
    });
  });
}

test.describe('a second tap where Discard has appeared', () => {
  test.use({ hasTouch: true });

  for (const [pause, expected] of [
    [470, 'ignored'],
    [700, 'taken'],
  ]) {
    test(`is ${expected} after ${pause} ms`, async ({ page, context }) => {
      await open(
        page,
        `<wx-dialog open modal caption="Edit" placement="bottom" light-dismiss confirm-discard><input name="text"></wx-dialog>
        <script>document.querySelector('wx-dialog').data = { text: '' }</script>`,
      );
      await page.getByRole('textbox').fill('Typed');
      await page.keyboard.press('Escape');
      const [x, y] = await centreOf(page.getByRole('button', { name: 'Discard' }));
      await page.keyboard.press('Escape');
      await expect(page.getByRole('alertdialog')).toBeHidden();

      const cdp = await context.newCDPSession(page);
      const start = Date.now() / 1000;
      async function tapAt(ms) {
        const send = (type, touchPoints, at) =>
          cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + at / 1000 });
        await send('touchStart', [{ x, y }], ms);
        await send('touchEnd', [], ms + 40);
      }
      await tapAt(0);
      await expect(page.getByRole('alertdialog')).toBeVisible();
      await tapAt(40 + pause);
      // A key is handled after the tap, and closes the question if that is still there.
      await page.keyboard.press('Escape');
      await expect(page.getByRole('alertdialog')).toBeHidden();
      await expect(page.getByRole('textbox')).toBeVisible({ visible: expected === 'ignored' });
    });
  }
});

const WINDOW =
  '<wx-dialog open caption="Window" buttons="ok" minimize-box maximize-box></wx-dialog>';

test('a double click on a title in the tray restores it', async ({ page }) => {
  await open(page, WINDOW);
  await page.getByRole('button', { name: 'Minimize' }).click();
  await page.getByText('Window').dblclick();
  expect(
    await page
      .locator('wx-dialog')
      .evaluate((dialog) => [dialog.isIconized(), dialog.isMaximized()]),
  ).toEqual([false, false]);
});

test('a window follows the pointer and move() on a zoomed page', async ({ page }) => {
  await open(page, `<style>html { zoom: 1.5 }</style>${WINDOW}`);
  await page.locator('wx-dialog').evaluate((dialog) => dialog.move(90, 60));
  await page.mouse.move(240, 90);
  await page.mouse.down();
  await page.mouse.move(390, 180, { steps: 3 });
  await page.mouse.up();
  expect(await page.getByRole('dialog').boundingBox()).toMatchObject({ x: 240, y: 150 });
});

test('a window that is shown during full screen can be used', async ({ page }) => {
  await open(
    page,
    `<div onclick="this.requestFullscreen().then(() => tools.show()); this.onclick = null">Stage</div><wx-dialog id="tools" buttons="ok"></wx-dialog>`,
  );
  await page.getByText('Stage').click();
  await page.getByRole('button', { name: 'OK' }).click({ timeout: 5000 });
  await expect(page.locator('body > wx-dialog')).toHaveJSProperty('returnCode', 5100);
});
