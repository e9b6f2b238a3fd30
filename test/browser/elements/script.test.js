// The classic script is minified, and here it is also a second copy of the library.
import * as stock from 'wx-dialog/stock';
import { ID_YES, YES_NO } from 'wx-dialog';
import { expect, outcome, press } from '../helpers.js';

await import('wx-dialog/dist/wx-dialog.all.min.js');

describe('the script beside the modules', () => {
  for (const [how, make] of Object.entries({
    'createButtonSizer()': (dialog) => dialog.createButtonSizer(YES_NO),
    'its own class': () => Object.assign(new wxd.WxButtonSizer(), { buttons: 'yes no' }),
  })) {
    it(`finds a row that a second copy makes by ${how}`, async () => {
      const dialog = new wxd.WxDialog({ title: 'Second' });
      dialog.append(document.createElement('input'), make(dialog));
      const run = dialog.showModal();
      await press('Enter');
      expect(await outcome(run)).to.equal(ID_YES);
    });
  }

  const PROPERTIES =
    'display color background-color border-top-color border-top-left-radius padding-left font-size width height'.split(
      ' ',
    );
  const looksOf = (root) =>
    [...root.shadowRoot.querySelectorAll('*')].flatMap((element) => {
      const style = getComputedStyle(element);
      const look = `${element.part} ${PROPERTIES.map((name) => style.getPropertyValue(name))}`;
      return [look, ...(element.shadowRoot ? looksOf(element) : [])];
    });

  for (const name of Object.keys(stock).filter((each) => each.endsWith('Dialog'))) {
    it(`draws a ${name} alike`, () => {
      const [minified, plain] = [wxd, stock].map((copy) => {
        const dialog = new copy[name]({ message: 'M', details: 'D', choices: ['a', 'b'] });
        Object.assign(dialog, { autoPick: false }).showModal();
        const looks = looksOf(dialog);
        dialog.destroy();
        return looks;
      });
      expect(minified).to.eql(plain);
    });
  }
});
