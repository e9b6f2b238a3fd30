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
  { width: 360, height: 640 },
  { width: 320, height: 568 },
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
  await page.keyboard.press('Escape');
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
  await page.getByLabel('Email').fill('ann@example.com');
  for (const name of ['Copy link', 'Dismiss', 'OK']) await press(page, name);
  await expect(page.locator('output')).toHaveText('Shared with ann@example.com as Editor');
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
  await page.getByRole('link', { name: 'Add a customer…' }).click();
  await expect(page.getByRole('dialog', { name: 'New customer' })).toBeVisible();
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
  await page.route('**/servers.xrc', async (route) => {
    requests++;
    await held;
    await route.continue();
  });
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

test('Filters keeps an empty price, and takes one with cents', async ({ page }) => {
  await page.goto('/demo/');
  const price = page.getByLabel('Highest price');
  await press(page, 'Filters…');
  await price.fill('');
  for (const name of ['Show', 'Filters…']) await press(page, name);
  await expect(price).toHaveValue('');
  await price.fill('19.99');
  await press(page, 'Show');
  await expect(card(page, 'filters').locator('output')).toContainText('"price":19.99');
});

test('typing in Rename replaces the old name', async ({ page }) => {
  await page.goto('/demo/');
  await press(page, 'Rename…');
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('a.txt');
  await expect(page.getByRole('textbox')).toHaveValue('a.txt');
});

test('the first page has a drawer, a container and free steps', async ({ page }) => {
  await page.goto('/demo/');
  await press(page, 'Archive…');
  await press(page, 'Cart…');
  await expect(page.getByRole('dialog', { name: 'Your cart' })).toBeInViewport({ ratio: 0.99 });
  for (const name of ['Order', 'Yes']) await press(page, name);
  await expect(card(page, 'cart').locator('output')).toHaveText('ID_OK {"cups":2,"gift":false}');
  await expect(card(page, 'archive').locator('output')).toHaveText('ID_YES');
  await press(page, 'Book…');
  await page.getByRole('button', { name: /When/ }).click();
  await expect(page.getByLabel('Day', { exact: true })).toBeVisible();
});

test('each page links to its page of the manual', async ({ page }) => {
  await page.goto('/demo/');
  const pages = await page.locator('nav a').evaluateAll((links) => links.map(({ href }) => href));
  const manuals = new Set();
  for (const address of pages) {
    await page.goto(address);
    const manual = await page.getByRole('link', { name: 'Manual' }).getAttribute('href');
    await expect(await page.request.get(manual)).toBeOK();
    manuals.add(manual);
  }
  expect(manuals.size).toBe(9);
});

test('Share needs an address', async ({ page }) => {
  await page.goto('/demo/guests.html');
  for (const name of ['Share…', 'OK']) await press(page, name);
  await expect(page.getByLabel('Email')).toHaveAttribute('aria-invalid', 'true');
});

test('Share’s menu is never left behind', async ({ page }) => {
  await page.goto('/demo/guests.html');
  await press(page, 'Share…');
  const WAYS_OUT = {
    Tab: () => page.keyboard.press('Tab'),
    'Shift+Tab': () => page.keyboard.press('Shift+Tab'),
    Esc: () => page.keyboard.press('Escape'),
    'its button': () => press(page, 'Viewer'),
    'the end of the dialog': () => page.locator('#share').evaluate((share) => share.endModal(5101)),
  };
  for (const [way, leave] of Object.entries(WAYS_OUT)) {
    await press(page, 'Viewer');
    await expect(page.getByRole('menuitem', { name: 'Viewer' })).toBeFocused();
    await leave();
    await expect(page.locator('.dropdown'), way).toHaveCount(0);
  }
});

test('an XRC dialog without standard buttons gives its data, and can be left', async ({ page }) => {
  const item = (object) => `<object class="sizeritem">${object}</object>`;
  const dialog = (name, ...objects) => `<object class="wxDialog" name="${name}">
    <style>wxRESIZE_BORDER</style>
    <object class="wxBoxSizer">${objects.map(item).join('')}</object></object>`;
  const host = '<object class="wxTextCtrl" name="host"/>';
  const go = '<object class="wxButton" name="m_go"><label>Go</label></object>';
  const xrc = `<resource version="2.5.3.0">${dialog('own', host, go)}${dialog('bare', host)}</resource>`;
  await page.goto('/demo/xrc.html');
  await page.getByRole('button', { name: 'find' }).waitFor();
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'own.xrc', mimeType: 'text/xml', buffer: Buffer.from(xrc) });
  await press(page, 'own');
  await page.getByRole('textbox').fill('oslo');
  await press(page, 'Go');
  await expect(page.locator('output')).toContainText('own gave m_go { "host": "oslo" }');
  for (const name of ['bare', 'Close']) await press(page, name);
  await expect(page.locator('output')).toContainText('bare gave ID_CANCEL');
});

test('“Ask for attention” works before any window is open', async ({ page }) => {
  await page.goto('/demo/desktop.html');
  await press(page, 'Ask for attention');
  await expect(page.locator('#playground[open]:state(attention)')).toBeAttached();
});

test('every page has the same policy, viewport and icon', async ({ page }) => {
  await page.goto('/demo/');
  const pages = await page.locator('nav a').evaluateAll((links) => links.map(({ href }) => href));
  for (const address of pages) {
    await page.goto(address);
    const writeMarkup = page.evaluate(() => (document.createElement('p').innerHTML = 'a'));
    await expect(writeMarkup, address).rejects.toThrow('TrustedHTML');
    await expect(page.locator('meta[name=viewport], link[rel=icon]')).toHaveCount(2);
  }
});

test('Paint asks before it clears or leaves a drawing', async ({ page }) => {
  await page.goto('/demo/desktop.html');
  await press(page, 'Paint');
  const canvas = page.locator('canvas');
  await canvas.click({ position: { x: 50, y: 50 } });
  const ink = () =>
    canvas.evaluate((each) => each.getContext('2d').getImageData(50, 50, 1, 1).data[3]);
  const warns = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await press(page, 'Clear');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('dialog', { name: 'Paint' }).getByRole('button', { name: 'Close' }).click();
  await expect(canvas).toBeHidden();
  expect(await warns()).toBe(true);
  await press(page, 'Paint');
  await expect.poll(ink).toBe(255);
  await press(page, 'Clear');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Clear' }).click();
  await expect.poll(ink).toBe(0);
  expect(await warns()).toBe(false);
});

test('Notes keeps its text through the reload that it invites', async ({ page }) => {
  await page.goto('/demo/');
  await press(page, 'Notes');
  await page.getByLabel('Today').fill('Buy tea');
  await page.reload();
  await press(page, 'Notes');
  await expect(page.getByLabel('Today')).toHaveValue('Buy tea');
});

test.describe('in Arabic on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 } });

  test.beforeEach(async ({ page }) => {
    await page.goto('/demo/guests.html');
    await page.getByLabel('Language').selectOption('ar');
  });

  test('Share’s menu stays on the screen', async ({ page }) => {
    for (const name of ['Share…', 'Viewer']) await press(page, name);
    await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 });
  });

  test('English keeps its punctuation at its end', async ({ page }) => {
    for (const each of [page.locator('main > p'), page.locator('#open-share')]) {
      const isOnRight = await each.evaluate(({ lastChild: text }) => {
        const end = text.data.trimEnd().length;
        const [letter, mark] = [end - 2, end - 1].map((offset) => {
          const range = new Range();
          range.setStart(text, offset);
          range.setEnd(text, offset + 1);
          return range.getBoundingClientRect().left;
        });
        return mark > letter;
      });
      expect(isOnRight).toBe(true);
    }
  });
});
