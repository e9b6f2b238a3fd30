// What needs the DevTools protocol or a changing viewport, and so runs in Chromium alone.
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { open, RENAME, resultOf, start } from './pages.js';

const WINDOW =
  '<wx-dialog id="w" open caption="Window" resize-border maximize-box><input></wx-dialog>';
const frameBox = (page) => page.getByRole('dialog').last().boundingBox();
const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

async function titlePoint(page) {
  const { x, y } = await frameBox(page);
  return { x: Math.round(x + 150), y: Math.round(y + 20) };
}

test('Enter and Esc do nothing during IME composition', async ({ page, context }) => {
  await open(page, RENAME);
  await start(page);
  const cdp = await context.newCDPSession(page);
  for (const key of ['Enter', 'Escape']) {
    await cdp.send('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
    await cdp.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: 229,
    });
  }
  await cdp.send('Input.insertText', { text: '蚊' });
  await expect(page.getByRole('textbox')).toHaveValue('蚊');
  await page.keyboard.press('Enter');
  expect(await resultOf(page)).toBe(5100);
});

for (const style of ['', 'select, ::picker(select) { appearance: base-select }']) {
  test(`Esc closes a select's list, not the dialog${style && ' (styled)'}`, async ({ page }) => {
    await open(
      page,
      `<style>${style}</style><wx-dialog open modal caption="S"><select><option>a<option>b</select>`,
    );
    await page.getByRole('combobox').click();
    await expect(page.locator('select:open')).toHaveCount(1);
    await page.keyboard.press('Escape');
    await expect(page.locator('select:open')).toHaveCount(0);
    await expect(page.getByRole('dialog')).toBeVisible();
  });
}

test('a held Esc ends one dialog', async ({ page }) => {
  await open(
    page,
    '<wx-dialog open modal caption="A"></wx-dialog><wx-dialog open modal caption="B"></wx-dialog>',
  );
  await expect(page.getByRole('dialog')).toHaveCount(2);
  for (let i = 0; i < 4; i++) await page.keyboard.down('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(1);
});

for (const css of ['', 'html, body { height: 100% } body { margin: 0; overflow: auto }']) {
  test(`a scrolled page neither moves nor scrolls behind a modal${css && ' (body overflow)'}`, async ({
    page,
  }) => {
    await open(
      page,
      `<style>${css}</style><p style="height:300vh"></p><b style="position:fixed;right:0;top:0">x</b>${RENAME}`,
    );
    await page.evaluate(() => scrollTo(0, 500));
    const boxes = () => Promise.all(['p', 'b'].map((tag) => page.locator(tag).boundingBox()));
    const before = await boxes();
    await start(page);
    await page.mouse.move(5, 5);
    await page.mouse.wheel(0, 400);
    await page.getByRole('button', { name: 'Cancel' }).press('PageDown');
    await nextFrame(page);
    expect(await boxes()).toEqual(before);
  });
}

test('a double click on OK saves once', async ({ page }) => {
  await open(page, RENAME);
  await page.evaluate(() => {
    window.saves = 0;
    document
      .querySelector('#rename')
      .addEventListener('wx-before-end', (event) =>
        event.waitUntil(new Promise(() => window.saves++)),
      );
  });
  await start(page);
  await page.keyboard.type('a');
  await page.getByRole('button', { name: 'OK' }).dblclick();
  expect(await page.evaluate(() => window.saves)).toBe(1);
});

test('the title bar takes a right click and a double click', async ({ page }) => {
  await open(page, WINDOW);
  const { x, y } = await titlePoint(page);
  await page.mouse.click(x, y, { button: 'right' });
  await expect(page.getByRole('menuitem', { name: 'Move' })).toBeFocused();
  await page.keyboard.press('Escape');
  await page.mouse.dblclick(x, y);
  expect(await frameBox(page)).toEqual({ x: 0, y: 0, ...page.viewportSize() });
});

test('a click in an iframe raises its window', async ({ page }) => {
  await open(
    page,
    `<wx-dialog id="a" open caption="A"><iframe srcdoc="<input>" width="600" height="400"></iframe></wx-dialog>${WINDOW}`,
  );
  await page.frameLocator('iframe').getByRole('textbox').click();
  await expect.poll(() => page.evaluate(() => wxd.WxDialog.shownDialogs.at(-1).id)).toBe('a');
});

test.describe('touch and pen', () => {
  test.use({ hasTouch: true });

  const gestures = {
    touch: (type, point) => [
      'Input.dispatchTouchEvent',
      { type: `touch${type}`, touchPoints: type === 'End' ? [] : [point] },
    ],
    pen: (type, point) => [
      'Input.dispatchMouseEvent',
      {
        type: { Start: 'mousePressed', Move: 'mouseMoved', End: 'mouseReleased' }[type],
        ...point,
        button: 'left',
        clickCount: 1,
        pointerType: 'pen',
      },
    ],
  };
  for (const [pointer, gesture] of Object.entries(gestures)) {
    test(`${pointer} moves and resizes`, async ({ page, context }) => {
      await open(page, WINDOW);
      const cdp = await context.newCDPSession(page);
      const dragFrom = async ({ x, y }) => {
        for (const [type, by] of [
          ['Start', 0],
          ['Move', 30],
          ['Move', 60],
          ['End', 60],
        ]) {
          await cdp.send(...gesture(type, { x: x + by, y: y + by }));
        }
      };
      const before = await frameBox(page);
      await dragFrom(await titlePoint(page));
      await dragFrom({ x: before.x + before.width + 60, y: before.y + before.height + 60 });
      const after = await frameBox(page);
      for (const key of Object.keys(before))
        expect(Math.abs(after[key] - before[key] - 60)).toBeLessThan(1);
    });
  }
});

test('dragging one of 50 windows causes no layout, and one style write a frame at most', async ({
  page,
  context,
}) => {
  await open(page, WINDOW.repeat(50));
  const cdp = await context.newCDPSession(page);
  await cdp.send('Performance.enable');
  const layouts = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount')
      .value;
  const { x, y } = await titlePoint(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 5, y + 5);
  await nextFrame(page);
  await page.evaluate(() => {
    window.counts = { frames: 0, writes: 0 };
    const frame = wxd.WxDialog.activeDialog.shadowRoot.querySelector('dialog');
    new MutationObserver((records) => (window.counts.writes += records.length)).observe(frame, {
      attributes: true,
    });
    const count = () => ++window.counts.frames && requestAnimationFrame(count);
    count();
  });
  const before = await layouts();
  await page.mouse.move(x + 200, y + 100, { steps: 40 });
  await nextFrame(page);
  expect(await layouts()).toBe(before);
  const { frames, writes } = await page.evaluate(() => window.counts);
  expect(writes).toBeGreaterThan(0);
  expect(writes).toBeLessThanOrEqual(frames);
});

test('a window comes back on screen when the viewport shrinks', async ({ page }) => {
  await open(page, WINDOW);
  await page.evaluate(() => document.querySelector('#w').move(900, 550));
  await page.setViewportSize({ width: 400, height: 300 });
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 0.99 });
});

test('a long form on a phone scrolls, and its buttons stay above the keyboard', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(
    page,
    `<wx-dialog open modal caption="Long" buttons="ok cancel">${'<p><input></p>'.repeat(40)}`,
  );
  await page.getByRole('textbox').last().fill('x');
  await expect(page.getByRole('button', { name: 'OK' })).toBeInViewport({ ratio: 1 });
  // A desktop browser has no keyboard to raise, so the visual viewport reports one.
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 300 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  const { y, height } = await page.getByRole('button', { name: 'OK' }).boundingBox();
  expect(y + height).toBeLessThanOrEqual(300);
});

test('follows the colour scheme and reduced motion', async ({ page }) => {
  await open(
    page,
    `<style>:root { color-scheme: light dark; --wx-dialog-duration: 1s }</style>${WINDOW}`,
  );
  await page.evaluate(() => {
    const dialog = document.querySelector('#w');
    window.heard = [];
    dialog.addEventListener('wx-sys-colour-changed', () => window.heard.push('event'));
    dialog.onSysColourChanged = () => window.heard.push('method');
  });
  const frame = page.getByRole('dialog');
  await expect(frame).toHaveCSS('animation-name', 'appear');
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await expect(frame).toHaveCSS('background-color', 'rgb(36, 38, 43)');
  await expect(frame).toHaveCSS('animation-name', 'none');
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(['event', 'method']);
});

test("the file dialog opens the browser's picker", async ({ page }) => {
  await open(
    page,
    `<button onclick="window.run = wxd.fileSelector({ multiple: true }).then((files) => files.map((f) => f.name))">Pick</button>`,
  );
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button').click();
  await (await chooser).setFiles(['README.md', 'LICENSE']);
  expect(await resultOf(page)).toEqual(['README.md', 'LICENSE']);
});

test("the folder dialog gives the folder's files", async ({ page }) => {
  await open(
    page,
    `<button onclick="window.run = wxd.dirSelector().then((files) => files.map((f) => f.webkitRelativePath))">Pick</button>`,
  );
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button').click();
  await (await chooser).setFiles('themes');
  expect(await resultOf(page)).toContain('themes/cloak.css');
});

for (const [opener, path, expected] of [
  ['fileSelector', 'LICENSE', 'LICENSE'],
  ['dirSelector', 'themes', 'themes/cloak.css'],
]) {
  test(`${opener} takes what is dropped on the middle of its zone`, async ({ page, context }) => {
    page.on('filechooser', () => {});
    await open(
      page,
      `<script>window.run = wxd.${opener}().then((files) => files.map((f) => f.webkitRelativePath || f.name))</script>`,
    );
    const { x, y, width, height } = await page.locator('[part=drop-zone]').boundingBox();
    const cdp = await context.newCDPSession(page);
    const data = { items: [], files: [resolve(path)], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await cdp.send('Input.dispatchDragEvent', {
        type,
        data,
        x: x + width / 2,
        y: y + height / 2,
      });
    expect(await resultOf(page)).toContain(expected);
  });
}
