// Each measure gets a fresh page. It gives nothing where a library has no such thing.
import { attachDialogs } from '../dist/playwright.js';
import { APP, listOfForms, PARAGRAPHS } from './pages.mjs';

/** Part of the page, as setting a token from a script would restyle all of it once more. */
const NO_ANIMATION = '<style>:root { --wx-dialog-duration: 0s }</style>';

export async function openBench(browser, script, { markup, scrollTop } = APP) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.setContent(`<!doctype html><html lang="en">${NO_ANIMATION}${markup}`);
  await page.evaluate((top) => scrollTo({ top, behavior: 'instant' }), scrollTop);
  await page.evaluate(() => {
    window.painted = () =>
      new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    window.cycle = async (dialog) => {
      await window.library.open(dialog);
      await window.painted();
      await window.library.close(dialog);
      await window.painted();
    };
    return window.painted();
  });
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (name) =>
    (await cdp.send('Performance.getMetrics')).metrics.find((each) => each.name === name).value;
  /** How much a metric grows during `work`. */
  const growth = async (name, work) => {
    const before = await metric(name);
    await work();
    return (await metric(name)) - before;
  };
  const load = () => cdp.send('Runtime.evaluate', { expression: script });
  return {
    page,
    cdp,
    load,
    growth,
    cpu: async (work) => 1000 * (await growth('ThreadTime', work)),
  };
}

const has = (page, method) => page.evaluate((method) => method in window.library, method);

const firstOpen = ({ page, load, cpu }) =>
  cpu(async () => {
    await load();
    await page.evaluate(async () => {
      await window.library.open(window.library.create?.());
      await window.painted();
    });
  });

async function openAndClose({ page, load, cpu }, scale) {
  await load();
  const run = (times) =>
    page.evaluate(async (times) => {
      window.dialog ??= window.library.create?.();
      for (let i = 0; i < times; i++) await window.cycle(window.dialog);
    }, times);
  await run(scale(10));
  return (await cpu(() => run(scale(20)))) / scale(20);
}

/** A page that keeps changing behind an open dialog, as a live table does. */
async function updateBehind({ page, load, cpu }, scale) {
  await load();
  await page.evaluate(() => window.library.open(window.library.create?.()));
  const run = (frames) =>
    page.evaluate(async (frames) => {
      const cells = [...document.querySelectorAll('td.amount')].slice(10, 60);
      for (let frame = 0; frame < frames; frame++) {
        for (const cell of cells) {
          cell.textContent = (Math.random() * 1000).toFixed(2);
          cell.parentElement.classList.toggle('table-active');
        }
        await window.painted();
      }
    }, frames);
  await run(scale(10));
  return (await cpu(() => run(scale(30)))) / scale(30);
}

const createClosed =
  (count) =>
  async ({ page, load, cpu }, scale) => {
    await load();
    if (!(await has(page, 'create'))) return undefined;
    return cpu(() =>
      page.evaluate((count) => {
        for (let i = 0; i < count; i++) window.library.create();
        return window.painted();
      }, scale(count)),
    );
  };

/** Times one of a library's own tasks at a size, after a small one to warm up. */
const atSize =
  (task, count) =>
  async ({ page, load, cpu }, scale) => {
    await load();
    if (!(await has(page, task))) return undefined;
    const run = (size) =>
      page.evaluate(([task, size]) => (window.library[task](size), window.painted()), [task, size]);
    await run(10);
    return cpu(() => run(scale(count)));
  };

/** Loads a server's list with a form in each row, after a small one to warm up. */
const loadedList =
  (count) =>
  async ({ page, load, cpu }, scale) => {
    await page.route('**/*', (route) => {
      const rows = Number(new URL(route.request().url()).searchParams.get('rows'));
      return route.fulfill({ contentType: 'text/html', body: listOfForms(rows) });
    });
    await page.goto('http://localhost/');
    await load();
    const run = (rows) => page.evaluate((rows) => window.library.openList(`/?rows=${rows}`), rows);
    await run(10);
    return cpu(() => run(scale(count)));
  };

/** Saves from a list with a status and a field in each row, and renews what `update` names. */
const updatedList =
  (count, update) =>
  async ({ page, load, cpu }, scale) => {
    const row = (_, id) =>
      `<li class="row"><a href="/${id}">Row ${id}</a> <span role="status">Open</span> <input name="note"></li>`;
    const list = `<!doctype html><ul id="list">${Array.from({ length: scale(count) }, row).join('')}</ul>`;
    await page.route('**/*', (route) => {
      const isForm = route.request().url().endsWith('/edit');
      if (route.request().method() === 'POST') return route.fulfill({ status: 204 });
      const body = isForm ? '<form method="post"><button>Save</button></form>' : list;
      return route.fulfill({ contentType: 'text/html', body });
    });
    await page.goto('http://localhost/');
    await load();
    await page.locator('input').first().fill('Typed');
    return cpu(() => page.evaluate((update) => window.library.save('/edit', update), update));
  };

async function leftAfterCycles({ page, cdp, load }, scale) {
  await load();
  const run = async (times) => {
    await page.evaluate(async (times) => {
      const { library } = window;
      for (let i = 0; i < times; i++) {
        const dialog = library.create?.();
        await library.open(dialog);
        await library.close(dialog);
        dialog?.remove();
      }
      // A timer that a closing has left is no leak.
      await new Promise((resolve) => setTimeout(resolve, 1500));
      await window.painted();
    }, times);
    await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize } = await cdp.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
    return [usedSize / 1000, nodes, jsEventListeners];
  };
  const before = await run(scale(100));
  const after = await run(scale(1000));
  return after.map((value, index) => Math.round(value - before[index])).join(' / ');
}

const dragging =
  (name, unit) =>
  async ({ page, load, growth }, scale) => {
    await load();
    if (!(await has(page, 'openMovable'))) return undefined;
    await page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) await window.library.openMovable(window.library.create());
      await window.painted();
    }, scale(50));
    const title = page
      .locator('[part~="title"], [part~="caption"]')
      .filter({ visible: true })
      .last();
    const { x, y } = await title.boundingBox();
    await page.mouse.move(x + 10, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 15, y + 15, { steps: 2 });
    await page.evaluate(() => window.painted());
    const total = await growth(name, () =>
      page.mouse.move(x + 215, y + 115, { steps: scale(100) }),
    );
    await page.mouse.up();
    if ((await title.boundingBox()).x < x + 150)
      throw new Error('The dialog did not follow the pointer.');
    return (total * unit) / scale(100);
  };

async function meanWallTime(times, work) {
  await work();
  const start = performance.now();
  for (let i = 0; i < times; i++) await work();
  return (performance.now() - start) / times;
}

async function clickedByPlaywright({ page, load }, scale) {
  await load();
  await page.evaluate(() => void (window.dialog = window.library.create?.()));
  return meanWallTime(scale(20), async () => {
    await page.evaluate(async () => {
      // Some libraries lose an opening that comes while they are still closing.
      await window.closing;
      await window.library.open(window.dialog);
    });
    await page.getByRole('button', { name: 'OK' }).click();
  });
}

async function answeredByFixture({ page, load }, scale) {
  await load();
  if (!(await page.evaluate(() => window.library.isHooked))) return undefined;
  await (await attachDialogs(page.context())).always({}, { answer: 'ok' });
  await page.evaluate(() => void (window.dialog = window.library.create()));
  return meanWallTime(scale(20), () => page.evaluate(() => window.dialog.showModal()));
}

/** A third item limits the rounds of a slow measure, and a fourth names another page than the app's. */
export const MEASURES = [
  ['load and first open, ms', firstOpen],
  ['open and close, ms', openAndClose, 5],
  ['open and close on 200 paragraphs, ms', openAndClose, 5, PARAGRAPHS],
  ['a frame of 50 rows changing behind it, ms', updateBehind, 5],
  ['1,000 closed, ms', createClosed(1000), 5, PARAGRAPHS],
  ['10,000 closed, ms', createClosed(10_000), 3, PARAGRAPHS],
  ['a form of 500 fields, ms', atSize('useForm', 500), 3, PARAGRAPHS],
  ['a form of 5,000 fields, ms', atSize('useForm', 5000), 3, PARAGRAPHS],
  ['open and destroy 50 windows, ms', atSize('useWindows', 50), 3, PARAGRAPHS],
  ['open and destroy 500 windows, ms', atSize('useWindows', 500), 3, PARAGRAPHS],
  ['left by 1,000 cycles: heap KB / nodes / listeners', leftAfterCycles, 1, PARAGRAPHS],
  ['drag: layouts per move', dragging('LayoutCount', 1), 1],
  ['drag: ms per move', dragging('ThreadTime', 1000), 3],
  ['clicked by Playwright, ms', clickedByPlaywright, 3],
  ['answered by the fixture, ms', answeredByFixture, 3],
];

export const LIST_MEASURES = [
  ['a choice list of 10,000 opens, ms', atSize('openChoices', 10_000), 5, PARAGRAPHS],
  ['rearrange of 10,000 opens, ms', atSize('openRearrange', 10_000), 5, PARAGRAPHS],
];

export const SERVER_MEASURES = [
  ['a loaded page with 100 forms, ms', loadedList(100), 5, PARAGRAPHS],
  ['a loaded page with 1,000 forms, ms', loadedList(1000), 5, PARAGRAPHS],
  ['update of each of 200 rows, ms', updatedList(200, '.row'), 3, PARAGRAPHS],
  ['update of each of 2,000 rows, ms', updatedList(2000, '.row'), 3, PARAGRAPHS],
  ['update of a list of 500 statuses, ms', updatedList(500, '#list'), 3, PARAGRAPHS],
  ['update of a list of 5,000 statuses, ms', updatedList(5000, '#list'), 3, PARAGRAPHS],
];
