import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { CLASSIC_SCRIPTS } from '../../tools/classic-scripts.mjs';
import { open, QUESTION, RENAME, resultOf, start } from './pages.js';

test('one script tag gives a dialog that role locators can drive', async ({ page }) => {
  await open(page, RENAME, ['wx-dialog.min.js']);
  await start(page);
  await expect(page.locator('wx-dialog[open]')).toBeVisible();
  await page.locator('wx-dialog[open]').getByRole('textbox', { name: 'Name' }).fill('a');
  await page.getByRole('dialog', { name: 'Rename' }).getByRole('button', { name: 'OK' }).click();
  expect(await resultOf(page)).toBe(5100);
  await expect(page.locator('wx-dialog')).toBeHidden();
});

test('copies of the library share one registry and one stack', async ({ page }) => {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error));
  await open(page, RENAME, ['wx-dialog.min.js', 'wx-dialog.min.js', 'wx-dialog.all.min.js']);
  const seen = await page.evaluate(() => {
    const kinds = [];
    const enter = (dialog) => void kinds.push(dialog instanceof wxd.WxDialog && dialog.kind);
    Object.assign(new wxd.ModalDialogHook(), { enter }).register();
    window.run = document.querySelector('#rename').showModal();
    wxd.askUser('Sure?');
    return [kinds, wxd.ModalDialogHook.openCount, wxd.WxDialog.activeDialog.owner.id];
  });
  expect(seen).toEqual([['dialog', 'message'], 2, 'rename']);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Escape');
  expect([await resultOf(page), problems]).toEqual([5101, []]);
});

test('a dialog that is open in the markup waits for its content', async ({ page }) => {
  await open(page, '<wx-dialog open modal caption="First"><script>0</script><input></wx-dialog>');
  await expect(page.getByRole('textbox')).toBeFocused();
});

test('content does not flash before the script loads', async ({ page }) => {
  await open(page, `<link rel="stylesheet" href="/themes/cloak.css">${RENAME}`, []);
  await expect(page.locator('input')).toBeHidden();
  await page.addScriptTag({ url: '/dist/wx-dialog.min.js' });
  await expect(page.locator('input')).toBeHidden();
  await start(page);
  await expect(page.locator('input')).toBeVisible();
});

test('a locale module reaches a script-tag copy', async ({ page }) => {
  await open(
    page,
    `<script type="module" src="/dist/locales/fr.js"></script><div lang="fr">${RENAME}</div>`,
  );
  await start(page);
  await expect(page.getByRole('button', { name: 'Annuler' })).toBeVisible();
});

test('1,000 cycles leave no nodes or listeners', async ({ page, context }) => {
  test.setTimeout(300_000);
  await open(page, '');
  const cdp = await context.newCDPSession(page);
  const countAfter = async (cycles) => {
    await page.evaluate(async (cycles) => {
      for (let i = 0; i < cycles; i++) {
        const dialog = Object.assign(new wxd.WxDialog({ title: 'T' }), { buttons: 'ok cancel' });
        dialog.append(document.createElement('input'));
        const run = dialog.showModal();
        dialog.doOK();
        await run;
        dialog.destroy();
      }
      // Each closing leaves a timer for a moment. They run out in order, so this waits for one more.
      const last = document.body.appendChild(new wxd.WxDialog());
      last.show();
      last.hide();
      while (!last.shadowRoot.querySelector('.holder').hidden)
        await new Promise(requestAnimationFrame);
      last.destroy();

      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }, cycles);
    await cdp.send('HeapProfiler.collectGarbage');
    await cdp.send('HeapProfiler.collectGarbage');
    return cdp.send('Memory.getDOMCounters');
  };
  const before = await countAfter(5);
  expect(await countAfter(1000)).toEqual(before);
});

for (const script of Object.values(CLASSIC_SCRIPTS)) {
  test(`${script} has the three questions, and heeds data-wx-confirm`, async ({ page }) => {
    await open(page, '<a href="#gone" data-wx-confirm="Leave?">Leave</a>', [script]);
    const types = await page.evaluate(() =>
      [wxd.alert, wxd.confirm, wxd.prompt].map((each) => typeof each),
    );
    expect(types).toEqual(['function', 'function', 'function']);
    await page.getByRole('link').click();
    await page.locator('wx-question').getByRole('button', { name: 'Yes' }).click();
    await expect(page).toHaveURL(/#gone$/);
  });
}

test('the small script asks a question, and holds no form or window code', async ({ page }) => {
  await open(page, QUESTION, ['wx-modal.min.js']);
  await start(page, 'question');
  await page.getByRole('dialog', { name: 'Delete?' }).getByRole('button', { name: 'No' }).click();
  expect(await resultOf(page)).toBe(await page.evaluate(() => wxd.ID_NO));

  const traces = [
    'transferDataToWindow',
    'setValidator',
    'resize-handle',
    'localStorage',
    'wx-help',
  ];
  const found = (name) =>
    traces.filter((trace) => readFileSync(`dist/${name}`, 'utf8').includes(trace));
  expect([found('wx-modal.min.js'), found('wx-dialog.min.js')]).toEqual([[], traces]);
});

test("Lit's development build has nothing to warn of", async ({ page }) => {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  const contents = `import 'wx-dialog/define'; import { getSingleChoice } from 'wx-dialog/stock'; getSingleChoice('?', ['a'])`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    conditions: ['development'],
    write: false,
  });
  await open(page, RENAME + QUESTION, []);
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.getByRole('button', { name: 'OK' }).click();
  expect(warnings).toEqual([expect.stringContaining('Lit is in dev mode')]);
});

for (const [script, call] of [
  ['wx-confirm.min.js', 'alert'],
  ['wx-dialog.all.min.js', 'messageBox'],
]) {
  test(`${call}() works from a script in the head`, async ({ page }) => {
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    const body = `<head><script src="/dist/${script}"></script>
      <script>var run = wxd.${call}('Early').then(() => 'dismissed')</script></head><body><p>Text`;
    await page.route('**/early.html', (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto('/early.html');
    await page.getByRole('button', { name: 'OK' }).click();
    expect([await resultOf(page), errors]).toEqual(['dismissed', []]);
  });
}

test('dialogs work without getName(), which the polyfill for scoped registries lacks', async ({
  page,
}) => {
  await page.addInitScript(() => delete CustomElementRegistry.prototype.getName);
  await open(page, '');
  const shown = await page.evaluate(() => {
    class Own extends wxd.WxDialog {}
    customElements.define('own-dialog', Own);
    new Own().show();
    for (const name of ['First', 'Second']) wxd.getSingleChoice(name, ['a']);
    wxd.confirm('Sure?');
    return wxd.WxDialog.shownDialogs.map(({ localName }) => localName);
  });
  const choice = 'wx-single-choice-dialog';
  expect(shown).toEqual(['own-dialog', choice, choice, 'wx-question']);
});
