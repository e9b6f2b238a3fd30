// Retakes the manual's pictures from the built script. Each cell is a page of its own.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumOptions } from './browsers.mjs';

const FORM = `<wx-dialog open modal caption="Rename" buttons="ok cancel" button-order="gtk">
  <div class="fields"><label>Name <input name="name" value="notes.txt"></label></div></wx-dialog>`;
const WINDOW = `<wx-dialog open caption="Find" buttons="ok cancel" button-order="gtk" minimize-box maximize-box>
  <label><input type="checkbox" checked> Match whole words only</label></wx-dialog>`;
const MESSAGE = `<script type="module">wxd.messageBox('Save the changes to notes.txt?', {
  extendedMessage: 'They will be lost otherwise.',
  style: wxd.YES_NO | wxd.CANCEL | wxd.ICON_WARNING, labels: { yes: 'Save', no: 'Discard' } })</script>`;
const theme = (name) => `<style>${readFileSync(`themes/${name}.css`)}</style>${WINDOW}`;

const PICTURES = {
  dialogs: { width: 440, height: 250, columns: 2, cells: [[FORM], [MESSAGE, 'dark']] },
  themes: {
    width: 360,
    height: 220,
    columns: 3,
    cells: [
      [WINDOW],
      [WINDOW, 'dark'],
      ...['bootstrap', 'shadcn', 'classic', 'aqua'].map((name) => [theme(name)]),
    ],
  },
};
const STYLE = `<style>${readFileSync('demo/demo.css')}
  :root { --wx-dialog-duration: 0s; --wx-dialog-font: 15px/1.45 Inter, system-ui; font-family: Inter, system-ui }</style>`;

const browser = await chromium.launch(chromiumOptions());

async function shoot(markup, viewport, { colorScheme, path } = {}) {
  const page = await browser.newPage({ viewport, colorScheme, deviceScaleFactor: 2 });
  await page.addScriptTag({ path: 'dist/wx-dialog.all.min.js' });
  await page.setContent(`<!doctype html>${markup}`);
  return page.screenshot({ path });
}

for (const [name, { width, height, columns, cells }] of Object.entries(PICTURES)) {
  let images = '';
  for (const [markup, colorScheme] of cells) {
    const png = await shoot(STYLE + markup, { width, height }, { colorScheme });
    images += `<img width="${width}" src="data:image/png;base64,${png.toString('base64')}">`;
  }
  const viewport = { width: width * columns, height: height * (cells.length / columns) };
  await shoot(`<body style="margin:0;display:flex;flex-wrap:wrap">${images}`, viewport, {
    path: `docs/${name}.png`,
  });
}
await browser.close();
