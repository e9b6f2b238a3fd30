import { expect, test } from 'wx-dialog/playwright';
import { open, press, RENAME, resultOf, start } from './pages.js';

/** A clock can be paused only at a time that is still to come. */
const LATER = new Date('2100-01-01T12:00:00Z');
const CLOCKS = {
  installed: (clock) => clock.install({ time: LATER }),
  fixed: (clock) => clock.setFixedTime(LATER),
  paused: (clock) => clock.pauseAt(LATER),
};

const FORM =
  '<title>Edit</title><form method="post"><input name="name"><button>Save</button></form>';

for (const [state, setClock] of Object.entries(CLOCKS)) {
  test.describe(`under a clock that is ${state}`, () => {
    test.beforeEach(({ page }) => setClock(page.clock));

    test('Yes sends its form, and a dialog with history ends and is tidied up', async ({
      page,
      dialogs,
    }) => {
      await dialogs.expect({ message: 'Sure?' }, { press: 'yes' });
      await dialogs.expect({ caption: 'Rename' }, { press: 'ok', values: { name: 'b' } });
      await dialogs.expect({ caption: 'Rename' });
      const form = '<form data-wx-confirm="Sure?"><button name="sent">Delete</button></form>';
      await open(page, form + RENAME.replace('id=', 'history id='));
      await press(page, 'Delete');
      await page.waitForURL(/sent/);

      await page.evaluate(() => {
        window.hidden = new Promise((resolve) => addEventListener('wx-after-hide', resolve, true));
      });
      await start(page);
      expect(await resultOf(page)).toBe(5100);
      await page.evaluate(() => window.hidden.then(() => {}));

      await start(page);
      await dialogs.locator(page).evaluate((dialog) => dialog.remove());
      expect(await resultOf(page)).toBe(5101);
    });

    test('a page in an iframe is refused, and then saved', async ({ page, dialogs }) => {
      const posts = [];
      await page.route('/edit', (route, request) => {
        const body = request.postData();
        if (body) posts.push(body);
        if (body === 'name=b') return route.fulfill({ json: { saved: true } });
        return route.fulfill({
          status: body ? 422 : 200,
          contentType: 'text/html; charset=utf-8',
          body: FORM,
        });
      });
      await dialogs.expect({ src: '/edit' }, { press: 'ok', values: { name: 'a' }, refused: true });
      await dialogs.expect({ src: '/edit' }, { press: 'ok', values: { name: 'b' } });
      await open(page, '');
      const edit = () =>
        page.evaluate(async () => (await wxd.openUrl('/edit', { iframe: true })).id);
      expect(await edit()).not.toBe(5100);
      expect(await edit()).toBe(5100);
      expect(posts).toEqual(['name=a', 'name=b']);
    });
  });
}

test.describe('while the clock is paused', () => {
  test.beforeEach(({ page }) => CLOCKS.paused(page.clock));

  test('progress is drawn, and a window follows a drag', async ({ page, dialogs }) => {
    await open(page, RENAME);
    await page.evaluate(() => {
      window.progress = new wxd.ProgressDialog({ message: 'Starting' });
      document.body.append(window.progress);
      window.progress.show();
      window.progress.update(50, 'Halfway');
    });
    await expect(page.getByText('Halfway').first()).toBeVisible();
    await page.evaluate(
      () => (window.progress.destroy(), void document.querySelector('#rename').show()),
    );
    const { x, y } = await dialogs.frame(page).boundingBox();
    await page.mouse.move(x + 120, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 220, y + 20, { steps: 2 });
    await expect
      .poll(async () => (await dialogs.frame(page).boundingBox()).x)
      .toBeCloseTo(x + 100, -1);
  });

  test('a timeout waits for the clock, and a slow save can be reached by it', async ({
    page,
    dialogs,
  }) => {
    await dialogs.always({});
    await open(page, `${RENAME}<wx-modal id="brief" timeout="1" buttons="cancel"></wx-modal>`);
    await start(page, 'brief');
    await page.evaluate(() => document.body.animate(null, 1500).finished.then(() => {}));
    await expect(dialogs.locator(page)).toHaveCount(1);
    await page.clock.runFor(1000);
    expect(await resultOf(page)).toBe(5101);

    await page
      .locator('#rename')
      .evaluate((dialog) => dialog.setSaver(() => new Promise(() => {})));
    await start(page);
    await page.getByLabel('Name', { exact: true }).fill('b');
    await press(page, 'OK');
    await page.clock.fastForward(10_000);
    await expect(dialogs.locator(page).locator('[part~=error]')).toContainText(/answer/);
  });
});
