import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { press } from './pages.js';

const card = (page, name) => page.locator(`[data-example=${name}]`);

test('the first page names a result, and refuses a name of spaces', async ({ page }) => {
  await page.goto('/demo/');
  await press(page, 'Rename…');
  const name = page.getByRole('textbox');
  await name.fill('  ');
  await press(page, 'OK');
  await expect(name).toHaveAttribute('aria-invalid', 'true');
  await name.fill('a.txt');
  await press(page, 'OK');
  await expect(card(page, 'rename').locator('output')).toHaveText('ID_OK {"name":"a.txt"}');
  await press(page, 'Ask with a hook');
  await expect(card(page, 'hook').locator('output')).toHaveText('The hook answered No.');
});

test('the first page shows the lines that it runs', async ({ page }) => {
  await page.goto('/demo/');
  const source = ['index.html', 'examples.js'].map((name) => readFileSync(`demo/${name}`)).join();
  await expect(card(page, 'rename').locator('pre')).toContainText(/<wx-dialog.*showModal/s);
  const listings = await page.locator('pre').allTextContents();
  expect(listings).toHaveLength(await page.locator('section').count());
  for (const line of listings.join('\n').split('\n')) expect(source).toContain(line);
});

test('theme and language hold from page to page', async ({ page }) => {
  await page.goto('/demo/');
  await page.getByLabel('Theme').selectOption('classic');
  await page.getByLabel('Language').selectOption('de');
  await page.getByRole('link', { name: 'Forms', exact: true }).click();
  await expect(page.getByLabel('Language')).toHaveValue('de');
  await press(page, 'Settings…');
  await expect(page.getByRole('button', { name: 'Abbrechen' })).toBeVisible();
  await expect(page.locator('link[href$="classic.css"]')).toHaveCount(1);
});

test('“Don’t ask again” holds', async ({ page }) => {
  await page.goto('/demo/stock.html');
  await press(page, 'Question');
  await page.getByLabel('Don’t ask again').check();
  await press(page, 'Delete');
  await expect(page.locator('output')).toHaveText('Question: ID_YES');
  await press(page, 'Question');
  await expect(page.locator('output')).toContainText('without asking');
});

for (const viewport of [
  { width: 1280, height: 800 },
  { width: 390, height: 844 },
  { width: 375, height: 667 },
]) {
  test(`windows cover neither the buttons nor each other at ${viewport.width} px`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    await page.goto('/demo/desktop.html');
    for (const name of ['Paint', 'Style playground']) {
      await press(page, name);
      const shown = page.locator('main > .actions, dialog[open]').filter({ visible: true });
      const boxes = await Promise.all((await shown.all()).map((each) => each.boundingBox()));
      const overlap = (a, b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      expect(boxes.length).toBeGreaterThan(2);
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }
  });
}

test('a quick stroke in Paint is a line', async ({ page }) => {
  await page.goto('/demo/desktop.html');
  await press(page, 'Paint');
  const { x, y } = await page.locator('canvas').boundingBox();
  await page.mouse.move(x + 20, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 220, y + 50);
  await page.mouse.up();
  const alpha = await page
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('2d').getImageData(120, 49, 1, 1).data[3]);
  expect(alpha).toBe(255);
});

test('the edit dialog shows what its slow server says', async ({ page }) => {
  await page.clock.install();
  await page.goto('/demo/forms.html');
  await press(page, 'Edit user…');
  const save = async (name) => {
    await page.getByLabel('Name').fill(name);
    await press(page, 'Save');
    await page.clock.runFor(1000);
  };
  await save('admin');
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('That name is taken.');
  await save('root');
  await expect(page.locator('output')).toContainText('"name":"root"');
  await press(page, 'Edit user…');
  await save('other');
  await expect(page.getByRole('alert')).toHaveText('The server is busy. Try again.');
  await press(page, 'Cancel');
  await press(page, 'Discard');
  await expect(page.locator('[data-wx-kind][open]')).toHaveCount(0);
});

test('the playground changes styles live', async ({ page }) => {
  await page.goto('/demo/desktop.html');
  await press(page, 'Style playground');
  await page.getByLabel('minimize-box').uncheck();
  await expect(page.getByRole('button', { name: 'Minimize' })).toHaveCount(0);
});

test('the XRC page opens the dialogs of a dropped file', async ({ page }) => {
  await page.goto('/demo/xrc.html');
  await expect(page.getByRole('button', { name: 'find' })).toBeVisible();
  const text = readFileSync('demo/sample.xrc', 'utf8').replace('name="find"', 'name="mine"');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'mine.xrc'));
    return transfer;
  }, text);
  await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
  await press(page, 'mine');
  await page.getByLabel('Find:').fill('tea');
  await press(page, 'OK');
  await expect(page.locator('output')).toContainText('"pattern": "tea"');
});

test('a popup and a toast work over a modal dialog', async ({ page }) => {
  await page.goto('/demo/guests.html');
  for (const name of ['Share…', 'Copy link', 'Viewer']) await press(page, name);
  await page.getByRole('menuitem', { name: 'Editor' }).click();
  for (const name of ['Copy link', 'Dismiss', 'OK']) await press(page, name);
  await expect(page.locator('output')).toHaveText('Shared as Editor');
});

test('the ported program fills, enables and reads its dialog', async ({ page }) => {
  await page.goto('/demo/xrc.html');
  await press(page, 'A ported program…');
  await expect(page.getByRole('button', { name: 'OK' })).toBeDisabled();
  await page.getByLabel('Use a proxy').check();
  await page.getByPlaceholder('proxy.example.com').fill('p');
  await page.getByRole('gridcell', { name: 'Rome' }).dblclick();
  await expect(page.locator('output')).toHaveText('{"server":"Rome","proxy":"p"}');
});

test('Filters and Share drop what was cancelled', async ({ page }) => {
  await page.goto('/demo/');
  await press(page, 'Filters…');
  await page.getByLabel('In stock only').check();
  for (const name of ['Cancel', 'Filters…']) await press(page, name);
  await expect(page.getByLabel('In stock only')).not.toBeChecked();
  await page.goto('/demo/guests.html');
  for (const name of ['Share…', 'Viewer']) await press(page, name);
  await page.getByRole('menuitem', { name: 'Editor' }).click();
  for (const name of ['Cancel', 'Share…']) await press(page, name);
  await expect(page.locator('#role')).toHaveText('Viewer');
});

test('Share says when the link was not copied', async ({ page }) => {
  await page.addInitScript(
    () => (navigator.clipboard.writeText = () => Promise.reject(new Error())),
  );
  await page.goto('/demo/guests.html');
  for (const name of ['Share…', 'Copy link']) await press(page, name);
  await expect(page.locator('.toast')).toContainText('did not allow');
});

test('the first page opens the server’s form', async ({ page }) => {
  await page.goto('/demo/');
  await page.getByRole('link', { name: 'Edit a customer…' }).click();
  await expect(page.getByRole('dialog', { name: 'Edit customer' })).toBeVisible();
});

test.describe('far from UTC', () => {
  test.use({ timezoneId: 'Pacific/Kiritimati' });

  test('the booking needs its guests, and prints the chosen day', async ({ page }) => {
    await page.clock.setFixedTime('2030-01-01T11:00:00Z');
    await page.goto('/demo/');
    await press(page, 'Book…');
    await page.getByLabel('Guests').fill('');
    await press(page, 'Next');
    await page.getByLabel('Guests').fill('3');
    await press(page, 'Next');
    await page.getByLabel('Day', { exact: true }).fill('2030-03-05');
    await press(page, 'Finish');
    await expect(card(page, 'booking').locator('output')).toContainText('Mar 05 2030');
  });
});

test('a double click opens one XRC dialog', async ({ page }) => {
  await page.goto('/demo/xrc.html');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  let requests = 0;
  await page.route('**/servers.xrc', (route) => (requests++, held.then(() => route.continue())));
  await page.getByRole('button', { name: 'A ported program…' }).dblclick();
  release();
  await expect(page.getByRole('dialog')).toHaveCount(1);
  expect(requests).toBe(1);
});

test('Paint remembers its window, and the canvas follows it', async ({ page }) => {
  await page.goto('/demo/desktop.html');
  await press(page, 'Paint');
  await page.locator('#paint').evaluate((paint) => (paint.size = { width: 700, height: 400 }));
  await page.reload();
  await press(page, 'Paint');
  await expect
    .poll(() => page.locator('canvas').evaluate(({ width }) => width))
    .toBeGreaterThan(640);
});

test('the editor’s Find scrolls, goes on with Enter, can be undone, and leaving asks', async ({
  page,
}) => {
  const text = `${'line\n'.repeat(200)}tea tea`;
  await page.goto('/demo/editor.html');
  const editor = page.getByLabel('Document');
  await editor.fill(text);
  await editor.press('Control+Home');
  await press(page, 'Find…');
  await page.keyboard.type('tea\n\n');
  await expect(page.locator('output')).toHaveText('Match 2 of 2');
  await expect(page.locator('mark')).toBeInViewport();
  await press(page, 'Replace all');
  await expect(editor).not.toHaveValue(/tea/);
  await editor.press('Control+z');
  await expect(editor).toHaveValue(text);
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
});
