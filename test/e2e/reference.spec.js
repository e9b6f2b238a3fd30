import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { open } from './pages.js';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const pages = filesIn('docs/reference', '.md').map(read);

test("the manifest's attributes and their defaults are those of the elements", async ({ page }) => {
  const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(
    ({ declarations }) => declarations,
  );
  await open(page, '');
  const wrong = await page.evaluate(
    (elements) =>
      elements.flatMap(({ tagName, attributes }) => {
        const element = document.createElement(tagName);
        const valueOf = (text) => new Function('wxd', `with (wxd) return ${text}`)(wxd);
        const isRight = ({ name, fieldName, type, default: initial }) =>
          name === name.toLowerCase() &&
          type.text &&
          initial &&
          element[fieldName] === valueOf(initial);
        const unlisted = [...element.constructor.elementProperties]
          .filter(([, { reflect }]) => reflect)
          .filter(([field]) => !attributes.some(({ fieldName }) => fieldName === field));
        return [
          ...attributes.filter((each) => !isRight(each)).map(({ name }) => `${tagName} ${name}`),
          ...unlisted.map(([field]) => `${tagName} lacks ${field}`),
        ];
      }),
    elements,
  );
  expect(elements.map(({ tagName }) => tagName)).toContain('wx-dialog');
  expect(wrong).toEqual([]);
});

test('no heading of the reference is empty', () => {
  const empty = pages.flatMap((text) =>
    [...text.matchAll(/^(#+) .*\n+(?=(#+) |(?![^]))/gm)]
      .filter(([, level, next = '']) => next.length <= level.length)
      .map(([heading]) => heading.trim()),
  );
  expect(empty).toEqual([]);
});

test('the reference describes each of our types that it names', () => {
  const declared = filesIn('src', '.ts').flatMap((file) =>
    [
      ...read(file).matchAll(/^(?:export |declare |abstract )*(?:class|interface|type) (\w+)/gm),
    ].map(([, name]) => name),
  );
  const text = pages.join('\n');
  const described = [...text.matchAll(/^### (\w+)/gm)].map(([, name]) => name);
  const code = text
    .match(/```.*?```|`.*?`/gs)
    .join(' ')
    .replace(/'.*?'/g, '');
  const named = new Set(code.match(/\b[A-Z][a-z]+[A-Z]\w+/g));
  expect(described).toContain('Extension');
  expect(declared.filter((name) => named.has(name) && !described.includes(name))).toEqual([]);
});

test('the reference has every name that an entry exports', async () => {
  const { exports } = JSON.parse(read('package.json'));
  const missing = [];
  for (const path of Object.keys(exports).filter((each) => /^\.[\w/]*$/.test(each))) {
    const file = `docs/reference/${path.slice(2).replace('/', '-') || 'wx-dialog'}.md`;
    // The frameworks are optional, so their entries are read and not run.
    const { metafile } = buildSync({
      entryPoints: [(exports[path].import ?? exports[path]).default],
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      metafile: true,
      write: false,
    });
    const [{ exports: names }] = Object.values(metafile.outputs);
    const text = names.length ? read(file) : '';
    missing.push(
      ...names.filter((name) => !text.includes(`\`${name}\``)).map((name) => `${path} ${name}`),
    );
  }
  expect(missing).toEqual([]);
});
