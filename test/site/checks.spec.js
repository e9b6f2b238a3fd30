// The checks of the site must be able to fail.
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { deadLinks } from '../../site/dead-links.mjs';
import { tryExample } from './try-example.js';

const QUESTION = '<button>Ask</button><wx-modal caption="Sure?" buttons="ok cancel"></wx-modal>';
const onClick = (code) =>
  `${QUESTION}<script>document.querySelector('button').onclick = async () => { ${code} }</script>`;
const SHOW = "await document.querySelector('wx-modal').showModal()";

const BAD_EXAMPLES = {
  'throws as it loads': [`${onClick(SHOW)}<script>missing()</script>`, /threw: missing/],
  'throws after OK': [onClick(`if (${SHOW} === wxd.ID_OK) missing()`), /threw: missing/],
  'throws after a timer': [onClick(`setTimeout(() => missing(), 800); ${SHOW}`), /missing/],
  'has a bad attribute': [onClick(SHOW).replace('buttons', 'width="huge" buttons'), /huge/],
  'asks for a missing file': [onClick(`await fetch('/nothing'); ${SHOW}`), /404/],
  'does nothing': [QUESTION, /no button does anything/],
};

for (const [fault, [body, problem]] of Object.entries(BAD_EXAMPLES)) {
  test(`an example fails if it ${fault}`, async ({ page }) => {
    const html = `<!doctype html><script src="/dist/wx-dialog.all.min.js"></script><body>${body}`;
    await page.route('/bad.html', (route) =>
      route.fulfill({ contentType: 'text/html', body: html }),
    );
    expect((await tryExample(page, '/bad.html')).join()).toMatch(problem);
  });
}

test('a link is dead if its file or its anchor is missing', () => {
  const folder = test.info().outputPath();
  const links = ['b/', 'b/index.html#here', 'https://example.com/', 'c.html', 'b/#there', '#top'];
  mkdirSync(`${folder}/b`);
  writeFileSync(`${folder}/b/index.html`, '<h1 id="here">B</h1>');
  writeFileSync(`${folder}/a.html`, links.map((href) => `<a href="${href}">A</a>`).join(''));
  expect(deadLinks(folder)).toEqual([
    'a.html links to c.html',
    'a.html links to b/#there',
    'a.html links to #top',
  ]);
});
