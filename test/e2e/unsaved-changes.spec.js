import { ID_CANCEL } from 'wx-dialog';
import { expect, test } from 'wx-dialog/playwright';
import { open, press, resultOf, start } from './pages.js';
import { fingers } from './touch.js';

const QUESTION = { message: 'Discard changes?' };

async function show(page, content, attributes = '') {
  const markup = `<wx-modal id="note" caption="Note" buttons="ok cancel" ${attributes}>${content}</wx-modal>`;
  await open(page, markup, ['wx-modal.min.js']);
  await start(page, 'note');
  await expect(page.getByRole('dialog')).toBeVisible();
}

test.beforeEach(({ dialogs }) => dialogs.always({ caption: 'Note' }));

for (const [what, content, enter] of [
  ['filled in', '<input>', (page) => page.locator('input').fill('Apex')],
  [
    'selected',
    '<select><option>A<option>B</select>',
    (page) => page.locator('select').selectOption('B'),
  ],
  [
    'uploaded',
    '<input type="file">',
    (page) =>
      page
        .locator('input')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }),
  ],
  ...['', 'sandbox'].map((sandbox) => [
    `filled into an iframe ${sandbox}`,
    `<iframe ${sandbox} srcdoc="<input>"></iframe>`,
    (page) => page.frameLocator('iframe').locator('input').fill('Apex'),
  ]),
]) {
  test(`asks about what a test has ${what}`, async ({ page, dialogs }) => {
    await dialogs.expect(QUESTION, { press: 'ok' });
    await show(page, content);
    await enter(page);
    await press(page, 'Close');
    expect(await resultOf(page)).toBe(ID_CANCEL);
  });
}

test('asks at Back', async ({ page, dialogs }) => {
  await dialogs.expect(QUESTION, { press: 'ok' });
  await show(page, '<input>', 'history');
  await page.keyboard.type('Apex');
  await page.evaluate(() => history.back());
  expect(await resultOf(page)).toBe(ID_CANCEL);
});

test('lets a test reload after the browser’s warning, and end with an edit on show', async ({
  page,
}) => {
  const warnings = [];
  page.context().on('dialog', (dialog) => warnings.push(dialog.type()) && dialog.accept());
  await show(page, '<input>');
  await page.keyboard.type('Apex');
  await page.reload();
  expect(warnings).toEqual(['beforeunload']);
  await start(page, 'note');
  await page.keyboard.type('Apex');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 400, height: 800 } });

  test('asks at a short flick, and the sheet returns', async ({ page, dialogs }) => {
    await dialogs.expect(QUESTION, { press: 'cancel' });
    await show(page, '<input><p style="height:200px">Text</p>', 'placement="bottom"');
    await page.locator('input').fill('Apex');
    await (await fingers(page)).drag([200, 620], [200, 660], 4);
    await expect
      .poll(() => dialogs.transcript.at(-1))
      .toMatchObject({ ...QUESTION, id: ID_CANCEL });
    await expect(page.locator('input')).toHaveValue('Apex');
    await expect(page.getByRole('button', { name: 'OK' })).toBeInViewport({ ratio: 1 });
  });
});
