import { readFile } from 'node:fs/promises';
import { expect, test } from 'wx-dialog/playwright';
import { press } from './pages.js';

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
  await dialogs.expect({ caption: 'Save as' }, { press: 'ok', values: { fileName: 'draft.txt' } });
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

test('the transcript holds what was saved', async ({ page, dialogs }) => {
  await dialogs.expect({ kind: 'save' }, { answer: 'ok', values: { fileName: 'a.txt' } });
  await editor(page).fill('Draft');
  await press(page, 'Save as…');
  await expect
    .poll(() => dialogs.transcript[0]?.saved)
    .toEqual({ fileName: 'a.txt', contents: 'Draft' });
});

test('keeps the encoding and line ends of a file, and unsaved text through a reload', async ({
  page,
  dialogs,
}) => {
  const buffer = Buffer.from('café\r\ntea', 'latin1');
  await dialogs.expect(
    { kind: 'file' },
    { answer: 'ok', values: { files: [{ name: 'a.txt', buffer }] } },
  );
  await dialogs.expect({ kind: 'save' }, { press: 'ok' });
  await press(page, 'Open…');
  await expect(editor(page)).toHaveValue('café\ntea');
  await editor(page).fill('café\nthé');
  await page.reload();
  const downloading = page.waitForEvent('download');
  await press(page, 'Save as…');
  expect(await readFile(await (await downloading).path(), 'latin1')).toBe('café\r\nthé');
});

test('finds and replaces, and has an about box', async ({ page, dialogs }) => {
  await dialogs.expect({ kind: 'about' }, { press: 'ok' });
  await editor(page).fill('tea, Tea, team');
  await press(page, 'Find…');
  const finder = dialogs.locator(page, { kind: 'find' });
  await finder.getByRole('textbox', { name: 'Find' }).fill('tea');
  await finder.getByLabel('Replace with').fill('$&');
  await finder.getByLabel('Whole words only').check();
  await press(page, 'Replace all');
  await expect(editor(page)).toHaveValue('$&, $&, team');
  await page.keyboard.press('Escape');
  await press(page, 'About');
  await expect.poll(() => dialogs.transcript[0]?.id).toBe(5100);
});

test('Find scrolls to the match, and goes on with Enter', async ({ page }) => {
  await editor(page).fill(`${'line\n'.repeat(200)}tea tea`);
  await editor(page).press('Control+Home');
  await press(page, 'Find…');
  await page.keyboard.type('tea\n\n');
  await expect(page.locator('output')).toHaveText('Match 2 of 2');
  await expect(page.locator('mark')).toBeInViewport();
});

test('Replace all takes a long text, leaves focus alone, and can be undone', async ({ page }) => {
  const text = 'a line about tea\n'.repeat(2000);
  await editor(page).evaluate((editor, text) => editor.setRangeText(text), text);
  await press(page, 'Find…');
  await page.keyboard.type('tea');
  await press(page, 'Replace all');
  await expect(page.locator('output')).toHaveText('Replaced 2000');
  await expect(page.getByRole('button', { name: 'Replace all' })).toBeFocused();
  await editor(page).press('x');
  await editor(page).press('Control+z');
  await expect(editor(page)).toHaveValue(text.replaceAll('tea', ''));
  await editor(page).press('Control+z');
  await expect(editor(page)).toHaveValue(text);
  await editor(page).press('Control+Shift+z');
  await expect(editor(page)).toHaveValue(text.replaceAll('tea', ''));
});

test('the status follows the last Replace', async ({ page }) => {
  await editor(page).fill('tea');
  await press(page, 'Find…');
  await page.keyboard.type('tea\n');
  await press(page, 'Replace');
  await expect(page.locator('output')).toHaveText('Replaced the last match');
  await expect(page.locator('mark')).toHaveCount(0);
  await press(page, 'Replace');
  await expect(page.locator('output')).toHaveText('No matches');
});

test('leaving unsaved text asks', async ({ page }) => {
  await editor(page).press('x');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  const question = await asked;
  expect(question.type()).toBe('beforeunload');
  // Closing the context can hang while one of its pages is still asking.
  await Promise.all([page.waitForEvent('close'), question.accept()]);
});

for (const viewport of [
  { width: 360, height: 640 },
  { width: 1280, height: 720 },
])
  test(`the status and a match on the last line are in view at ${viewport.width} px`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    await expect(page.locator('output')).toBeInViewport({ ratio: 1 });
    await editor(page).fill(`${'line\n'.repeat(200)}${'.'.repeat(60)} tea`);
    await press(page, 'Find…');
    const finder = await page.getByRole('dialog').boundingBox();
    expect((await page.locator('output').boundingBox()).y).toBeLessThan(finder.y);
    await page.keyboard.type('tea\n');
    for (const each of [page.locator('output'), page.locator('mark')]) {
      await expect(each).toBeInViewport({ ratio: 0.99 });
      const { y, height } = await each.boundingBox();
      expect(y + height).toBeLessThanOrEqual(finder.y);
    }
  });

for (const [megabytes, outcome] of [
  [3.5, 'is kept'],
  [6, 'leaves no older one'],
])
  test(`the draft of a file of ${megabytes} MB ${outcome}`, async ({ page, dialogs }) => {
    await editor(page).fill('Discarded');
    // A browser takes many seconds to lay out so much text.
    await page.route('**/demo.css', (route) =>
      route.fulfill({ contentType: 'text/css', body: 'textarea { display: none }' }),
    );
    await page.reload();
    const buffer = 'x'.repeat(megabytes * 1e6);
    await dialogs.expect({ caption: 'Unsaved changes' }, { answer: 'no' });
    await dialogs.expect(
      { kind: 'file' },
      { answer: 'ok', values: { files: [{ name: 'big.txt', buffer }] } },
    );
    await press(page, 'Open…');
    await expect(page.locator('output')).toHaveText('big.txt');
    await page.locator('textarea').evaluate((editor) => editor.setRangeText('Edited ', 0, 0));
    await page.reload();
    const start = await page.locator('textarea').evaluate(({ value }) => value.slice(0, 9));
    expect(start).toBe(megabytes < 5 ? 'Edited xx' : '');
  });
