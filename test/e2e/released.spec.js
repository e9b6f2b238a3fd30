import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from '@playwright/test';
import { publicApi } from '../../tools/public-api.mjs';
import { typeCheck } from '../../tools/type-check.mjs';
import { open, RELEASES } from './pages.js';

const IN_THE_SCRIPT = ['', '/stock', '/pages', '/resource', '/native', '/testing'];
/** No style sheet names these tokens. The tests of the animations cover them. */
const READ_BY_SCRIPT = ['--wx-dialog-enter', '--wx-dialog-exit'];

/** The paths of all that `released` lists and `now` does not. */
const missing = (released, now, path = '') =>
  Array.isArray(released)
    ? released.filter((name) => !now?.includes(name)).map((name) => `${path} ${name}`)
    : Object.keys(released).flatMap((key) => missing(released[key], now?.[key], `${path} ${key}`));

for (const release of RELEASES) {
  const folder = `test/released/${release}`;
  const api = JSON.parse(readFileSync(`${folder}/api.json`, 'utf8'));

  test.describe(release, () => {
    test('every file is still there', () => {
      const { resolve } = createRequire(import.meta.url);
      expect(api.files.filter((file) => !existsSync(resolve(file)))).toEqual([]);
    });

    test('the modules, the declarations and the manifest still have every name', async () => {
      test.slow();
      const { entries, members, elements } = api;
      expect(missing({ entries, members, elements }, await publicApi())).toEqual([]);
    });

    test('its program still compiles', () => {
      test.slow();
      expect(typeCheck([`${folder}/program.ts`]).problems).toBe('');
    });

    test('the script still has every global, member, attribute, slot, part and token', async ({
      page,
    }) => {
      await open(
        page,
        `<wx-dialog open caption="All" buttons="ok cancel" destructive resize-border minimize-box maximize-box context-help ok-box></wx-dialog>
        <wx-dialog id="sheet" placement="bottom"></wx-dialog><wx-wizard><wx-page></wx-page></wx-wizard>`,
      );
      await page.getByRole('button', { name: 'Window menu' }).click();
      const found = await page.evaluate((members) => {
        const dialog = document.querySelector('wx-dialog');
        const all = (root, selector) => [...root.shadowRoot.querySelectorAll(selector)];
        const partsOf = (root) =>
          all(root, '*').flatMap((each) => [
            ...each.part,
            ...(each.shadowRoot ? partsOf(each) : []),
          ]);
        const texts = { extendedMessage: 'E', details: 'D', checkbox: 'C', footer: 'F' };
        const about = { icon: 'data:,', name: 'N', version: 'V', website: '/', copyright: 'C' };
        const stock = [
          new wxd.MessageDialog({ message: 'M', ...texts }),
          new wxd.SingleChoiceDialog({ choices: ['a'] }),
          new wxd.ColourDialog(),
          Object.assign(new wxd.FileDialog(), { autoPick: false }),
          new wxd.ProgressDialog({ skippable: true }),
          new wxd.AboutDialog(about),
          document.querySelector('wx-wizard'),
        ];
        const sheet = document.querySelector('#sheet');
        sheet.showModal();
        const sheetParts = partsOf(sheet);
        sheet.hide();
        return {
          globals: Object.keys(wxd),
          members: members.filter((name) => name in dialog),
          attributes: [...dialog.constructor.observedAttributes, 'parent'],
          slots: all(dialog, 'slot').map(({ name }) => name),
          cssParts: [...partsOf(dialog), ...sheetParts],
          stockParts: stock.flatMap((each) => each.show() && partsOf(each)),
          cssProperties: dialog.shadowRoot.adoptedStyleSheets
            .flatMap(({ cssRules }) => [...cssRules])
            .flatMap(({ cssText }) => cssText.match(/--wx-[\w-]+/g) ?? []),
        };
      }, api.members.WxDialog.instance);

      const { attributes, slots, cssParts, cssProperties } = api.elements['wx-dialog'];
      const released = {
        globals: IN_THE_SCRIPT.flatMap((entry) => api.entries[`wx-dialog${entry}`]?.values ?? []),
        members: api.members.WxDialog.instance,
        stockParts: api.stockParts,
        ...{ attributes, slots, cssParts },
        cssProperties: cssProperties.filter((name) => !READ_BY_SCRIPT.includes(name)),
      };
      expect(missing(released, found)).toEqual([]);
    });
  });
}
