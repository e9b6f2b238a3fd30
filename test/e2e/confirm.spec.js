// Held keys and double clicks need Chromium's input protocol, and the fixture needs Playwright.
import { expect, test } from 'wx-dialog/playwright';
import { open } from './pages.js';

const log = (page) => page.evaluate(() => window.log);

const QUESTIONS = {
  'wx-confirm.min.js': "wxd.confirm('Sure?')",
  'wx-dialog.all.min.js': "wxd.askUser('Sure?', { style: wxd.OK | wxd.CANCEL })",
};

for (const [script, question] of Object.entries(QUESTIONS)) {
  test.describe(question, () => {
    // The opener fills the page, so it lies under every part of the dialog.
    test.beforeEach(({ page }) =>
      open(
        page,
        `<button id="opener" style="position:fixed;inset:0;width:100%;height:100%"
          onclick="log.push('open'); ${question}.then((answer) => log.push(answer))">Open</button>
        <script>var log = []</script>`,
        [script],
      ),
    );

    test('a held Enter opens it once, and answers it once', async ({ page, dialogs }) => {
      await dialogs.always({});
      await page.locator('#opener').focus();
      for (const expected of [['open'], ['open', true]]) {
        await page.keyboard.down('Enter');
        if (expected.length === 1) await expect(page.getByRole('alertdialog')).toBeVisible();
        for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down('Enter');
        await page.keyboard.up('Enter');
        expect(await log(page)).toEqual(expected);
      }
    });

    test('a double click on OK does not reach the page', async ({ page, dialogs }) => {
      await dialogs.always({});
      await page.locator('#opener').click();
      await dialogs
        .locator(page, { message: 'Sure?' })
        .getByRole('button', { name: 'OK' })
        .dblclick();
      expect(await log(page)).toEqual(['open', true]);
    });

    test('the fixture answers it, and presses its buttons', async ({ page, dialogs }) => {
      await dialogs.expect({ kind: 'message', message: 'Sure?' }, { answer: 'ok' });
      await dialogs.expect({ kind: 'message' }, { press: 'cancel' });
      for (const length of [2, 4]) {
        await page.locator('#opener').click();
        await expect.poll(() => log(page)).toHaveLength(length);
      }
      expect(await log(page)).toEqual(['open', true, 'open', false]);
    });
  });
}

test('the lightest script has the hooks and the ids, and shares data-wx-confirm with a later one', async ({
  page,
  dialogs,
}) => {
  await open(page, '<a href="#gone" data-wx-confirm="Leave?">Leave</a>', [
    'wx-confirm.min.js',
    'wx-server.min.js',
  ]);
  await dialogs.expect({ message: 'Leave?' }, { press: 'yes' });
  await page.getByRole('link').click();
  await expect(page).toHaveURL(/#gone$/);
  await open(page, '', ['wx-confirm.min.js']);
  expect(await page.evaluate(() => [typeof wxd.ModalDialogHook, wxd.ID_OK])).toEqual([
    'function',
    5100,
  ]);
});
