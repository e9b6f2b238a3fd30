import { clickAt, describeBoth, drag, expect, makeDialog, shown, type } from '../helpers.js';
import { COMBOBOXES, PALETTES } from './comboboxes.js';

const DISMISSES = 'caption="Test" light-dismiss';

describeBoth('the backdrop', () => {
  it('is ignored without light-dismiss, and so is a drag that ends on it', async () => {
    const dialog = shown(makeDialog('<p>Some text</p>'));
    await clickAt([3, 3]);
    dialog.lightDismiss = true;
    await drag(dialog.querySelector('p'), [0, -200]);
    expect(dialog.isShown()).to.equal(true);
  });

  for (const [name, content] of Object.entries({
    'a field': '<input>',
    "a palette's field": Object.values(PALETTES)[0],
  })) {
    it(`leaves focus in ${name}`, async () => {
      const dialog = shown(makeDialog(content));
      await clickAt([3, 3]);
      await type('x');
      expect(dialog.firstChild.value).to.equal('x');
    });
  }

  for (const [name, content] of Object.entries(PALETTES)) {
    it(`closes a dialog with ${name}`, async () => {
      const dialog = shown(makeDialog(content, DISMISSES));
      await clickAt([3, 3]);
      expect(dialog.isShown()).to.equal(false);
    });
  }

  for (const [name, content] of Object.entries(COMBOBOXES)) {
    it(`gives one click to ${name}`, async () => {
      const dialog = shown(makeDialog(content, DISMISSES));
      await clickAt([3, 3]);
      expect(dialog.isShown()).to.equal(true);
      await clickAt([3, 90]);
      expect(dialog.isShown()).to.equal(false);
    });
  }
});
