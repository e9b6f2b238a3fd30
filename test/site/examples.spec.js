import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { tryExample } from './try-example.js';

const EXAMPLES = new URL('../../site/dist/examples/', import.meta.url);
const DOCS = new URL('../../docs/', import.meta.url);

const read = (name, folder) => readFileSync(new URL(name, folder), 'utf8');
const files = readdirSync(EXAMPLES).filter((name) => name.endsWith('.html'));

for (const file of files) {
  const [, heading] = read(file, EXAMPLES).match(/<title>(.*)</);
  test(`${file} runs: ${heading}`, async ({ page }) => {
    expect(await tryExample(page, `/examples/${file}`)).toEqual([]);
  });
}

test('each live block of the manual is the body of an example', () => {
  const written = readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => [...read(name, DOCS).matchAll(/^```html live.*\n([^]*?)^```/gm)])
    .map(([, source]) => source);
  const running = files.map((file) => read(file, EXAMPLES).split(/<body>\n([^]*)/)[1]);
  expect(written.length).toBeGreaterThan(0);
  expect(running.toSorted()).toEqual(written.toSorted());
});
