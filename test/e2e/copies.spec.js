import { expect, test } from '@playwright/test';
import { open, QUESTION, RENAME, resultOf } from './pages.js';

const PAIRS = [
  ['wx-modal.min.js', 'wx-dialog.all.min.js'],
  ['wx-dialog.all.min.js', 'wx-dialog.min.js'],
];

for (const scripts of PAIRS) {
  test(`${scripts.join(' and then ')} share the hooks and the stack`, async ({ page }) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error));
    const tools = '<wx-dialog id="tools" caption="Tools"><input>';
    await open(page, RENAME + QUESTION + tools, scripts);
    await page.evaluate(() => {
      window.log = [];
      const enter = ({ caption }) => void window.log.push(caption);
      Object.assign(new wxd.ModalDialogHook(), { enter }).register();
      wxd.hookNativeDialogs();
      const [rename, question, tools] = document.querySelectorAll('body > [id]');
      const runs = [rename.showModal(), question.showModal()];
      tools.show();
      window.run = Promise.all([...runs, wxd.askUser('Sure?', { caption: 'Stock' })]);
    });
    await page.getByRole('alertdialog').getByRole('button', { name: 'Yes' }).click();
    await page.locator('#tools').getByRole('button', { name: 'Close' }).click();
    await page.keyboard.press('Escape');
    await page.getByLabel('Name', { exact: true }).fill('a');
    await page.keyboard.press('Enter');
    expect({
      results: await resultOf(page),
      hooked: await page.evaluate(() => window.log),
      lock: await page.evaluate(() => document.documentElement.style.cssText),
      problems,
    }).toEqual({
      results: [5100, 5104, true],
      hooked: ['Rename', 'Delete?', 'Stock'],
      lock: '',
      problems: [],
    });
  });
}
