import { expect, test } from '@playwright/test';
import { open, start } from './pages.js';

const BODY = `<wx-dialog id="a" caption="A" history end-on-navigate buttons="ok cancel"><a href="#note">Note</a></wx-dialog>
  <wx-modal id="b" caption="B" history buttons="ok cancel"></wx-modal><wx-modal id="plain" caption="Plain" buttons="ok cancel"></wx-modal>`;

const back = (page) => page.evaluate(() => history.back());
/** `depth` counts the entries above the page's own. */
const expectNow = (page, expected) =>
  expect
    .poll(() =>
      page.evaluate(() => ({
        shown: wxd.WxDialog.shownDialogs.map(({ id }) => id).join(),
        depth: navigation.currentEntry.index - window.base,
      })),
    )
    .toEqual(expected);

test.beforeEach(async ({ page }) => {
  await open(page, BODY);
  await page.evaluate(() => {
    history.replaceState({ app: 1 }, '');
    window.base = navigation.currentEntry.index;
  });
  await start(page, 'a');
  await expectNow(page, { shown: 'a', depth: 1 });
});

test('Back closes one dialog at a time, and the page gets its state back', async ({ page }) => {
  await start(page, 'b');
  await start(page, 'plain');
  await back(page);
  await expectNow(page, { shown: 'a,b', depth: 2 });
  await back(page);
  await expectNow(page, { shown: 'a', depth: 1 });
  await back(page);
  await expectNow(page, { shown: '', depth: 0 });
  await expect.poll(() => page.evaluate(() => history.state)).toEqual({ app: 1 });
});

test('ending leaves no entry behind, also past an anchor, and Forward finds none', async ({
  page,
}) => {
  await page.getByRole('link').click();
  await page.getByRole('button', { name: 'OK' }).click();
  await expectNow(page, { shown: '', depth: 0 });
  await page.evaluate(
    () =>
      new Promise(
        (resolve) => (
          navigation.addEventListener('currententrychange', resolve),
          history.forward()
        ),
      ),
  );
  await expectNow(page, { shown: '', depth: 0 });
});

test('a veto keeps the entry', async ({ page }) => {
  await page.evaluate(() => {
    window.reasons = [];
    document
      .querySelector('#a')
      .addEventListener(
        'wx-before-end',
        (event) => window.reasons.push(event.reason) < 3 && event.veto(),
      );
  });
  for (const length of [1, 2]) {
    await back(page);
    await page.waitForFunction((length) => window.reasons.length === length, length);
    await expectNow(page, { shown: 'a', depth: 1 });
  }
  await back(page);
  await expectNow(page, { shown: '', depth: 0 });
  expect(await page.evaluate(() => window.reasons)).toEqual(['escape', 'escape', 'escape']);
});

test('one dialog straight after another has one entry', async ({ page }) => {
  await page.evaluate(
    () => void (document.querySelector('#a').hide(), document.querySelector('#b').showModal()),
  );
  await expectNow(page, { shown: 'b', depth: 1 });
  await back(page);
  await expectNow(page, { shown: '', depth: 0 });
});

test('a route that the app pushes stands, and Back from it skips the dialog’s entry', async ({
  page,
}) => {
  await page.evaluate(() => history.pushState({ app: 2 }, '', '?next'));
  await expectNow(page, { shown: '', depth: 2 });
  await back(page);
  await expectNow(page, { shown: '', depth: 0 });
  await expect.poll(() => page.evaluate(() => history.state)).toEqual({ app: 1 });
});

test('a navigation that the ending sets off goes through', async ({ page }) => {
  await page.evaluate(() => void window.run.then(() => location.assign('?saved')));
  await page.getByRole('button', { name: 'OK' }).click();
  await expect(page).toHaveURL(/saved/);
});
