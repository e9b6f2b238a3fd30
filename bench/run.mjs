// Usage: node bench/run.mjs [--smoke] [--only <measure pattern>] [--libraries <a,b>]
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { chromiumOptions } from '../tools/browsers.mjs';
import { LIST_MEASURES, MEASURES, openBench, SERVER_MEASURES } from './measures.mjs';

const { values: options } = parseArgs({
  options: {
    smoke: { type: 'boolean' },
    only: { type: 'string', default: '' },
    libraries: {
      type: 'string',
      default:
        'wx-dialog,wx-modal,basic-setup,core,confirm,bare,bare-locked,material,material-buttons,sweetalert2,vaadin,web-awesome',
    },
  },
});
const rounds = options.smoke ? 1 : 7;
const scale = (count) => (options.smoke ? Math.ceil(count / 100) : count);

function bundle(name) {
  const entry = fileURLToPath(new URL(`libraries/${name}.js`, import.meta.url));
  return buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    legalComments: 'none',
  }).outputFiles[0].text;
}

const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];
const format = (value = '–') =>
  typeof value === 'string' ? value : value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

const browser = await chromium.launch(chromiumOptions());
const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url)));
console.log(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`,
  dependencies,
  '\n',
);

async function printTable(names, measures) {
  const scripts = names.map(bundle);
  printRow('', ...names);
  printRow('---', ...names.map(() => '---:'));
  printRow(
    'gzip, KB',
    ...scripts.map((script) => format(gzipSync(script, { level: 9 }).length / 1000)),
  );

  for (const [title, measure, most = rounds, page] of measures.filter(([title]) =>
    title.match(options.only),
  )) {
    const samples = names.map(() => []);
    // Interleaved, so that a slow minute of the machine hits every library alike.
    for (let round = 0; round < Math.min(rounds, most); round++) {
      for (const [index, script] of scripts.entries()) {
        const bench = await openBench(browser, script, page);
        // Closing the page turns a library that never answers into an error.
        const watchdog = setTimeout(() => bench.page.close(), 180_000);
        samples[index].push(await measure(bench, scale));
        clearTimeout(watchdog);
        await bench.page.close();
      }
    }
    printRow(title, ...samples.map((each) => format(median(each))));
  }
  console.log();
}

await printTable(options.libraries.split(','), MEASURES);
await printTable(['stock'], LIST_MEASURES);
await printTable(['server'], SERVER_MEASURES);
await browser.close();
