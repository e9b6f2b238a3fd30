import axe from 'axe-core';
import { expect, test } from '@playwright/test';

/** The buttons that open a dialog on each demo page. */
const OPENERS = {
  index: ['Rename…', 'Book…', 'Notes', 'Filters…', 'Upgrade…'],
  forms: ['Settings…', 'Edit user…'],
  pages: ['Import…', 'Options…'],
  guests: ['Share…'],
  desktop: ['Paint', 'Style playground'],
  stock: [
    'Message',
    'Question',
    'Error',
    'Text',
    'Password',
    'Number',
    'One of 10,000',
    'Several',
    'Rearrange',
    'Notes',
    'Colour',
    'File',
    'Folder',
    'Save',
    'Find',
    'About',
    'Progress',
  ],
  editor: ['Preferences…', 'Save as…', 'Find…', 'About'],
  xrc: ['find', 'export', 'A ported program…'],
};

const SETTINGS = {
  light: {},
  dark: { colorScheme: 'dark' },
  'forced colours': { forcedColors: 'active' },
  // 1280 by 1024 pixels at 400% zoom.
  '320 px': { viewport: { width: 320, height: 256 } },
};

async function audit(page) {
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`),
  );
}

for (const [setting, contextOptions] of Object.entries(SETTINGS)) {
  test.describe(setting, () => {
    test.use({ ...contextOptions, contextOptions: { ...contextOptions, reducedMotion: 'reduce' } });

    for (const [name, openers] of Object.entries(OPENERS)) {
      test(`${name}: every dialog passes axe, works by keyboard and keeps to the CSP`, async ({
        page,
      }) => {
        test.slow();
        const problems = [];
        page.on('pageerror', (error) => problems.push(error.message));
        page.on(
          'console',
          (message) => message.type() === 'error' && problems.push(message.text()),
        );
        page.on('filechooser', () => {});
        await page.addInitScript(() => delete window.showSaveFilePicker);
        await page.goto(`/demo/${name}.html`);
        await page.evaluate(axe.source);

        for (const opener of openers) {
          const button = page.getByRole('button', { name: opener, exact: true });
          await button.press('Enter');
          const frame = page.locator('dialog[open]').first();
          await expect(frame).toBeInViewport({ ratio: 0.99 });
          expect(await audit(page), opener).toEqual([]);
          await page.keyboard.press('Escape');
          await expect(frame).toBeHidden();
          await expect(button).toBeFocused();
        }
        expect(problems).toEqual([]);
      });
    }

    test('messages and the system menu pass axe', async ({ page }) => {
      await page.goto('/demo/forms.html');
      await page.evaluate(axe.source);
      await page.getByRole('button', { name: 'Edit user…' }).press('Enter');
      await page.evaluate(() =>
        document.querySelector('#user').setErrors({ name: 'Taken', server: 'Down' }),
      );
      expect(await audit(page)).toEqual([]);
      await page.keyboard.press('Alt+Space');
      await expect(page.getByRole('menu')).toBeInViewport({ ratio: 0.99 });
      expect(await audit(page)).toEqual([]);
    });
  });
}

for (const theme of ['classic', 'aqua']) {
  test(`the ${theme} theme applies and passes axe`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto('/demo/stock.html');
    await page.evaluate(axe.source);
    await page.getByLabel('Theme').selectOption(theme);
    await page.getByRole('button', { name: 'Question' }).click();
    await expect(page.getByRole('alertdialog')).toHaveCSS('font-size', '13px');
    expect(await audit(page)).toEqual([]);
  });
}

test('in forced colours, a menu opened by pointer shows its current item', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.goto('/demo/desktop.html');
  await page.getByRole('button', { name: 'Style playground' }).click();
  await page.locator('#playground [part=system-menu]').click();
  await expect(page.getByRole('menuitem', { name: 'Move' })).toHaveCSS('outline-style', 'solid');
  await expect(page.getByRole('menuitem', { name: 'Size' })).toHaveCSS('outline-style', 'none');
});
