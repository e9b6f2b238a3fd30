import axe from 'axe-core';
import { expect, test } from '@playwright/test';
import { open } from './pages.js';
import { fingers } from './touch.js';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 400, height: 800 } });

const TALL = '<p style="height:500px;margin:0">Text</p>';
const LONG = '<p style="height:2000px">Text</p>';
const SNAPS = 'snap-points="0.4 0.9"';
const FLICK = 8;

async function sheet(page, content = TALL, attributes = '') {
  await open(
    page,
    `<wx-modal open placement="bottom" caption="Sheet" buttons="ok" ${attributes}>${content}</wx-modal>`,
  );
  await expect(page.getByRole('dialog')).toBeVisible();
  return fingers(page);
}

const topOf = async (page) => Math.round((await page.getByRole('dialog').boundingBox()).y);
const restsAt = (page, top) => expect.poll(() => topOf(page)).toBe(top);

test('follows the finger, returns after a short slow drag, and closes on a short flick', async ({
  page,
}) => {
  const finger = await sheet(page);
  const top = await topOf(page);
  await finger.down([200, 400]);
  await finger.move([[200, 490]]);
  await restsAt(page, top + 90);
  await finger.up();
  await restsAt(page, top);
  await finger.drag([200, 400], [200, 490], FLICK);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('rests at each snap point with its buttons in view, and a flick from the top does not close it', async ({
  page,
}) => {
  const finger = await sheet(page, LONG, SNAPS);
  await restsAt(page, 480);
  await expect(page.getByRole('button', { name: 'OK' })).toBeInViewport({ ratio: 1 });
  await finger.drag([200, 600], [200, 500]);
  await restsAt(page, 480);
  await finger.drag([200, 600], [200, 500], FLICK);
  await restsAt(page, 80);
  await finger.drag([200, 200], [200, 500], FLICK);
  await restsAt(page, 480);
  await finger.drag([200, 560], [200, 760]);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a flick from the highest point to just past the lowest stops at the lowest', async ({
  page,
}) => {
  const finger = await sheet(page, LONG, SNAPS);
  await finger.drag([200, 600], [200, 500], FLICK);
  await restsAt(page, 80);
  await finger.drag([200, 100], [200, 540], FLICK);
  await restsAt(page, 480);
});

for (const [name, from, to] of [
  ['backdrop', '0.9 0.4', 480],
  ['content', '0.4 0.9', 80],
])
  for (const device of ['mouse', 'finger'])
    test(`a double click on the grip by ${device} moves it once, and spares the ${name}`, async ({
      page,
    }) => {
      const content = '<button data-wx-id="cancel" style="width:100%;height:600px">Drop</button>';
      const finger = await sheet(page, content, `light-dismiss snap-points="${from}"`);
      const grip = [200, (await topOf(page)) + 10];
      await page.evaluate(() => {
        window.lifts = 0;
        addEventListener('pointerup', () => window.lifts++, true);
      });
      if (device === 'mouse') await page.mouse.dblclick(...grip);
      else await finger.doubleTap(grip);
      await page.waitForFunction(() => window.lifts === 2);
      await restsAt(page, to);
      await expect(page.locator('wx-modal')).toHaveAttribute('open');
    });

for (const [name, field, placement, by, closes] of [
  ['along a focused field', '<input value="Some text" autofocus>', 'end', [200, 0], false],
  ['along a focused editor', '<p contenteditable autofocus>Text</p>', 'end', [200, 0], false],
  ['down a focused text area', '<textarea autofocus></textarea>', 'bottom', [0, 300], false],
  ['across a focused field', '<input autofocus>', 'bottom', [0, 300], true],
  ['along a field without focus', '<input>', 'end', [200, 0], true],
])
  test(`a drag ${name} ${closes ? 'closes the drawer' : 'is the field’s'}`, async ({ page }) => {
    await open(
      page,
      `<wx-modal open placement="${placement}" caption="T">${field}${TALL}</wx-modal>`,
    );
    const { x, y, height } = await page.locator('input, textarea, [contenteditable]').boundingBox();
    const from = [x + 10, y + height / 2];
    await (await fingers(page)).drag(from, [from[0] + by[0], from[1] + by[1]]);
    await expect(page.locator('wx-modal')).toHaveJSProperty('open', !closes);
  });

test('hands the rest of a drag over to the content, and takes it back', async ({ page }) => {
  const finger = await sheet(page, LONG, SNAPS);
  const content = page.locator('[part=content]');
  await finger.down([200, 680]);
  await finger.move([[200, 180]]);
  await restsAt(page, 80);
  await expect(content).toHaveJSProperty('scrollTop', 100);
  await finger.move([[200, 330]]);
  await restsAt(page, 130);
  await expect(content).toHaveJSProperty('scrollTop', 0);
});

test('a pinch zooms, and leaves the sheet', async ({ page }) => {
  const finger = await sheet(page);
  await finger.down([200, 420], [200, 380]);
  await finger.move(
    [
      [200, 700],
      [200, 250],
    ],
    16,
  );
  await finger.up();
  await page.waitForFunction(() => visualViewport.scale > 1.5);
  await expect(page.getByRole('dialog')).toBeVisible();
});

for (const [name, attributes, script = ''] of [
  ['touch-action', 'style="touch-action:pan-x"'],
  ['data-wx-ignore', 'data-wx-ignore'],
  ['a prevented touchstart', 'ontouchstart="event.preventDefault()"'],
  ['a prevented pointermove', 'onpointermove="event.preventDefault()"'],
  ['a stopped touchmove', 'ontouchmove="event.stopPropagation()"'],
  [
    'a listener on the document',
    '',
    'document.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false })',
  ],
])
  test(`leaves a drag that ${name} has used`, async ({ page }) => {
    const finger = await sheet(page, `<div ${attributes}>${TALL}</div><script>${script}</script>`);
    const top = await topOf(page);
    await finger.drag([200, 300], [200, 700]);
    await restsAt(page, top);
  });

const SCROLLER = `<div style="height:500px;overflow:auto">${LONG}</div>`;
const closedRoot = (host) => `${host}<script>{
  const root = host.attachShadow({ mode: 'closed' });
  root.innerHTML = '${SCROLLER}';
  window.scroller = root.firstChild;
}</script>`;
const reversed = (style) =>
  `<div id="scroller" style="height:500px;width:300px;overflow:auto;${style}"><p style="flex:none;height:2000px">Text</p></div>`;
const CHAT = reversed('display:flex;flex-direction:column-reverse');

for (const [name, content] of Object.entries({
  'a chat that begins at its bottom': CHAT,
  'text that runs upward': reversed('writing-mode:vertical-lr;direction:rtl'),
  'a component with a closed shadow root': closedRoot(
    '<a-list id="host" style="display:block"></a-list>',
  ),
  'a closed shadow root with data-wx-ignore': closedRoot('<div id="host" data-wx-ignore></div>'),
}))
  for (const placement of ['bottom', 'center'])
    test(`a finger scrolls ${name} in a ${placement} dialog`, async ({ page }) => {
      await open(page, `<wx-modal open placement="${placement}" caption="T">${content}</wx-modal>`);
      await expect(page.getByRole('dialog')).toBeVisible();
      const top = await topOf(page);
      const start = await page.evaluate(
        () => ((window.scroller.scrollTop = 9999), window.scroller.scrollTop),
      );
      await (await fingers(page)).drag([200, 350], [200, 600]);
      await expect
        .poll(() => page.evaluate(() => window.scroller.scrollTop))
        .toBeLessThan(start - 200);
      await restsAt(page, top);
    });

test('a chat that has been scrolled to its top leaves the drag to the sheet', async ({ page }) => {
  const finger = await sheet(page, CHAT);
  await page.evaluate(() => (window.scroller.scrollTop = -9999));
  await finger.drag([200, 350], [200, 600]);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('swipe="handle" leaves it to the grip, and "none" to nothing', async ({ page }) => {
  const finger = await sheet(page, TALL, 'swipe="none"');
  const setSwipe = (swipe) =>
    page.locator('wx-modal').evaluate((dialog, swipe) => (dialog.swipe = swipe), swipe);
  await finger.drag([200, (await topOf(page)) + 10], [200, 700]);
  await setSwipe('handle');
  await finger.drag([200, 300], [200, 700]);
  await finger.down([200, (await topOf(page)) + 10]);
  await expect(page.getByRole('dialog')).toBeVisible();
  await finger.move([[200, 700]]);
  await finger.up();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('goes on following a finger whose element is rendered anew', async ({ page }) => {
  const finger = await sheet(page);
  const top = await topOf(page);
  await finger.down([200, 400]);
  await finger.move([[200, 440]]);
  await page.locator('wx-modal').evaluate((dialog, html) => (dialog.innerHTML = html), TALL);
  await finger.move([[200, 500]]);
  await restsAt(page, top + 100);
});

test('a change of placement in mid-drag loses nothing', async ({ page }) => {
  const finger = await sheet(page);
  await finger.down([200, 300]);
  await finger.move([[200, 700]]);
  await page.locator('wx-modal').evaluate((dialog) => (dialog.placement = 'top'));
  await finger.up();
  await restsAt(page, 0);
  await expect(page.locator('wx-modal')).toHaveAttribute('open');
});

for (const [attributes, closes] of [
  ['no-title-bar', true],
  ['no-title-bar escape-id="none"', false],
  ['no-close-box', false],
])
  test(`a swipe ${closes ? 'closes' : 'leaves'} a sheet with ${attributes}`, async ({ page }) => {
    const finger = await sheet(page, TALL, attributes);
    await finger.drag([200, 400], [200, 750]);
    await expect(page.locator('wx-modal')).toHaveJSProperty('open', !closes);
  });

test('a veto brings it back, and turning the phone in mid-drag loses nothing', async ({ page }) => {
  const finger = await sheet(page, '<input aria-label="Name" value="kept">', SNAPS);
  await page
    .locator('wx-modal')
    .evaluate((dialog) =>
      dialog.addEventListener('wx-before-end', (event) => event.veto(), { once: true }),
    );
  await finger.drag([200, 600], [200, 790]);
  await restsAt(page, 480);
  await finger.down([200, 600]);
  await finger.move([[200, 790]]);
  await page.setViewportSize({ width: 800, height: 400 });
  await restsAt(page, 240);
  await finger.up();
  await expect(page.getByLabel('Name')).toHaveValue('kept');
  await restsAt(page, 240);
});

for (const [attribute, isFocused] of [
  ['', false],
  ['autofocus', true],
])
  test(`a tap ${isFocused ? 'focuses a field with autofocus' : 'brings up no keyboard'}`, async ({
    page,
  }) => {
    await open(
      page,
      `<button onclick="sheet.showModal()">Open</button>
      <wx-dialog id="sheet" placement="bottom" caption="Sheet"><input ${attribute}></wx-dialog>`,
    );
    await page.getByRole('button').tap();
    await expect(isFocused ? page.locator('input') : page.getByRole('dialog')).toBeFocused();
  });

for (const placement of ['center', 'bottom', 'end'])
  test(`the buttons of a ${placement} dialog are on screen when the page is wider`, async ({
    page,
  }) => {
    await open(
      page,
      `<meta name="viewport" content="width=device-width,initial-scale=1"><p style="width:1200px;height:3000px">Wide</p>
      <wx-modal open caption="T" placement="${placement}" buttons="ok cancel">${'Some words. '.repeat(30)}</wx-modal>`,
    );
    const isOnScreen = (button) => {
      const { right, bottom } = button.getBoundingClientRect();
      return (
        right <= visualViewport.offsetLeft + visualViewport.width &&
        bottom <= visualViewport.offsetTop + visualViewport.height
      );
    };
    await expect
      .poll(() => page.getByRole('button', { name: 'Cancel' }).evaluate(isOnScreen))
      .toBe(true);
  });

test('one tap presses a button that a message pushes away', async ({ page }) => {
  await open(
    page,
    `<wx-modal open buttons="cancel"><input onblur="this.style.marginBottom = '200px'"></wx-modal>`,
  );
  await expect(page.locator('input')).toBeFocused();
  await page.getByRole('button').tap();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a drag that nothing can use is prevented, for iOS, and one that scrolls is not', async ({
  page,
}) => {
  await open(
    page,
    `<wx-modal open caption="T"><div style="height:100px;overflow:auto">${LONG}</div></wx-modal>`,
  );
  const finger = await fingers(page);
  const { y } = await page.locator('div[style*=overflow]').boundingBox();
  await page.evaluate(() =>
    addEventListener('touchmove', (event) => (window.prevented = event.defaultPrevented)),
  );
  const prevents = async (from, to) => (
    await finger.drag(from, to),
    page.evaluate(() => window.prevented)
  );
  expect({
    backdrop: await prevents([200, 750], [200, 600]),
    pastTheTop: await prevents([200, y + 20], [200, y + 90]),
    aslant: await prevents([120, y + 60], [280, y + 40]),
    scrolling: await prevents([200, y + 90], [200, y + 20]),
  }).toEqual({ backdrop: true, pastTheTop: true, aslant: false, scrolling: false });
});

for (const attributes of [
  ...['center', 'start', 'end', 'top', 'bottom'].map((edge) => `placement="${edge}" resize-border`),
  `placement="bottom" ${SNAPS}`,
  'phone-placement="full"',
  'placement="end" container="pane"',
])
  test(`axe passes with ${attributes}`, async ({ page }) => {
    await open(
      page,
      `<title>T</title><main id="pane" style="height:500px"><h1>Page</h1></main>
      <wx-dialog open modal caption="Filter" buttons="ok cancel" ${attributes}><p slot="description">Narrows the list.</p><label>Name <input></label></wx-dialog>`,
    );
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run('wx-dialog'));
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  });
