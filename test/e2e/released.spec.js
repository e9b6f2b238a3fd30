import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { typeCheck } from '../../tools/type-check.mjs';
import { open } from './pages.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const api = read('test/released/api.json');
const including = (names) => expect.arrayContaining(names);

test('every entry, export and file is still there', async () => {
  for (const [entry, { values }] of Object.entries(api.entries)) {
    expect(Object.keys(await import(entry)), entry).toEqual(including(values));
  }
  const { resolve } = createRequire(import.meta.url);
  expect(api.files.filter((file) => !existsSync(resolve(file)))).toEqual([]);
});

test('the declarations still have every type and member, and fit the released program', () => {
  test.slow();
  const path = resolve('test/released/program.ts');
  const { program, problems } = typeCheck([path]);
  expect(problems).toBe('');

  const checker = program.getTypeChecker();
  const namesOf = (symbols) => symbols.map(({ name }) => name);
  const declared = new Map();
  for (const { moduleSpecifier } of program.getSourceFile(path).statements) {
    const entry = api.entries[moduleSpecifier?.text];
    if (!entry) continue;
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
    expect(namesOf(exports)).toEqual(including([...entry.values, ...entry.types]));
    for (const symbol of exports) declared.set(symbol.name, symbol);
  }
  for (const [name, members] of Object.entries(api.members)) {
    const symbol = declared.get(name);
    expect({
      name,
      instance: namesOf(checker.getDeclaredTypeOfSymbol(symbol).getProperties()),
      static: namesOf(checker.getTypeOfSymbol(symbol).getProperties()),
    }).toEqual({ name, instance: including(members.instance), static: including(members.static) });
  }
});

test('the manifest still lists all that the elements had', () => {
  const declarations = read('custom-elements.json').modules.flatMap((each) => each.declarations);
  for (const [tag, lists] of Object.entries(api.elements)) {
    const element = declarations.find(({ tagName }) => tagName === tag);
    for (const [list, names] of Object.entries(lists)) {
      expect(element[list]?.map(({ name }) => name) ?? [], list).toEqual(including(names));
    }
  }
});

test('the script still has every global, member, attribute, slot, part and token', async ({
  page,
}) => {
  await open(
    page,
    `<wx-dialog open caption="All" buttons="ok" resize-border minimize-box maximize-box context-help ok-box>`,
  );
  await page.getByRole('button', { name: 'Window menu' }).click();
  const found = await page.evaluate((members) => {
    const dialog = document.querySelector('wx-dialog');
    const all = (root, selector) => [...root.shadowRoot.querySelectorAll(selector)];
    const partsOf = (root) =>
      all(root, '*').flatMap((each) => [...each.part, ...(each.shadowRoot ? partsOf(each) : [])]);
    const stock = [
      new wxd.MessageDialog({ message: 'M', extendedMessage: 'E', details: 'D', checkbox: 'C' }),
      new wxd.SingleChoiceDialog({ choices: ['a'] }),
      new wxd.ColourDialog(),
      Object.assign(new wxd.FileDialog(), { autoPick: false }),
      new wxd.ProgressDialog(),
    ];
    return {
      globals: Object.keys(wxd),
      members: members.filter((name) => name in dialog),
      attributes: [...dialog.constructor.observedAttributes, 'parent'],
      slots: all(dialog, 'slot').map(({ name }) => name),
      cssParts: partsOf(dialog),
      stockParts: stock.flatMap((each) => each.show() && partsOf(each)),
      cssProperties: dialog.shadowRoot.adoptedStyleSheets
        .flatMap(({ cssRules }) => [...cssRules])
        .flatMap(({ cssText }) => cssText.match(/--wx-[\w-]+/g) ?? []),
    };
  }, api.members.WxDialog.instance);

  const { attributes, slots, cssParts, cssProperties } = api.elements['wx-dialog'];
  const inScript = ['', '/stock', '/resource', '/native', '/testing'];
  expect(found).toEqual({
    globals: including(inScript.flatMap((entry) => api.entries[`wx-dialog${entry}`].values)),
    members: api.members.WxDialog.instance,
    attributes: including(attributes),
    slots: including(slots),
    cssParts: including(cssParts),
    stockParts: including(api.stockParts),
    cssProperties: including(cssProperties),
  });
});
