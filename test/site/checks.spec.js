// The checks of the site must be able to fail.
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { deadLinks } from '../../site/dead-links.mjs';
import { judge } from './judge-script.js';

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
  'throws after Cancel': [onClick(`if (${SHOW} === wxd.ID_CANCEL) missing()`), /threw: missing/],
  'does nothing': [QUESTION, /no button does anything/],
  'needs a heavier element': [onClick(SHOW), /confirm lacks <wx-modal>/, 'confirm'],
  'needs a heavier function': [onClick(`${SHOW}; if (!window) wxd.askUser()`), /lacks wxd.askUser/],
  'needs a heavier attribute': [
    '<wx-dialog src="/"></wx-dialog>',
    /lacks <wx-dialog>.src/,
    'dialog',
  ],
  'needs a heavier listener': ['<a href="/demo/" data-wx-open>Open</a>', /leaves/, 'dialog'],
  'needs no script so heavy': [onClick(SHOW), /lighter script "modal"/, 'dialog'],
};

for (const [fault, [code, problem, script = 'modal']] of Object.entries(BAD_EXAMPLES)) {
  test(`an example fails if it ${fault}`, async ({ context }) => {
    const body = `<!doctype html><body><script src="/static/script.js"></script>${code}`;
    await context.route('/bad.html', (route) => route.fulfill({ contentType: 'text/html', body }));
    expect((await judge(context, { address: '/bad.html', code, script })).join()).toMatch(problem);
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
