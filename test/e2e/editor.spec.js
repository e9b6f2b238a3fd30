import { readFile } from 'node:fs/promises';
import { expect, test } from 'wx-dialog/playwright';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const editor = (page) => page.getByRole('textbox', { name: 'Document' });

test.beforeEach(({ page }) => page.goto('/demo/editor.html'));

test('opens a file', async ({ page, dialogs }) => {
  await dialogs.expect(
    { kind: 'file' },
    { answer: 'ok', values: { files: [{ name: 'a.txt', buffer: 'Hello' }] } },
  );
  await press(page, 'Open…');
  await expect(editor(page)).toHaveValue('Hello');
});

test('saves unsaved changes before a new document', async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Unsaved changes' }, { press: 'yes' });
  await dialogs.expect({ caption: 'Save as' }, { press: 'ok', values: { value: 'draft.txt' } });
  await editor(page).fill('Draft');
  const downloading = page.waitForEvent('download');
  await press(page, 'New');
  const download = await downloading;
  expect([download.suggestedFilename(), await readFile(await download.path(), 'utf8')]).toEqual([
    'draft.txt',
    'Draft',
  ]);
  await expect(editor(page)).toHaveValue('');
});

test('keeps the text on Cancel, and drops it on No', async ({ page, dialogs }) => {
  await dialogs.expect({ message: /Save the changes/ }, { answer: 'cancel' });
  await dialogs.expect({ message: /Save the changes/ }, { answer: 'no' });
  await editor(page).fill('Draft');
  await press(page, 'New');
  await expect.poll(() => dialogs.transcript.length).toBe(1);
  await expect(editor(page)).toHaveValue('Draft');
  await press(page, 'New');
  await expect(editor(page)).toHaveValue('');
});

test('applies preferences', async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Preferences' });
  await press(page, 'Preferences…');
  const preferences = dialogs.locator(page, { caption: 'Preferences' });
  await preferences.getByLabel('Font size').fill('24');
  await preferences.getByRole('button', { name: 'Apply' }).click();
  await expect(editor(page)).toHaveCSS('font-size', '24px');
});
