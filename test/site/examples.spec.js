import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { CLASSIC_SCRIPTS } from '../../tools/classic-scripts.mjs';
import { DIST, EXAMPLES } from './built-site.js';
import { judge } from './judge-script.js';

const DOCS = new URL('../../docs/', import.meta.url);

for (const example of EXAMPLES) {
  test(`${example.address} works on "${example.script}", and on no lighter script`, async ({
    context,
  }) => {
    test.slow();
    expect(await judge(context, example)).toEqual([]);
  });
}

test('each live block of the manual, after the tag of its script, is the body of an example', () => {
  const written = readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(new URL(name, DOCS), 'utf8'))
    .flatMap((text) => [...text.matchAll(/^```html live (\w+).*\n([^]*?)^```/gm)])
    .map(
      ([, script, code]) => `<script src="/static/${CLASSIC_SCRIPTS[script]}"></script>\n\n${code}`,
    );
  const running = EXAMPLES.map(({ address }) => readFileSync(new URL(`.${address}`, DIST), 'utf8'));
  expect(written.length).toBeGreaterThan(0);
  expect(running.map((page) => page.split(/<body>\n([^]*)/)[1]).toSorted()).toEqual(
    written.toSorted(),
  );
});
