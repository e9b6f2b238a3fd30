import { ID_CANCEL, ID_OK } from 'wx-dialog';
import { box, click, expect, makeDialog, part, press } from '../helpers.js';

describe("wx's members", () => {
  it('wraps a text sizer at widthMax, and takes size hints in both forms', () => {
    const dialog = makeDialog();
    const text = dialog.appendChild(dialog.createTextSizer('word '.repeat(30), 120));
    dialog.show();
    dialog.setSizeHints(400, 300, 500);
    expect([box(text).width, dialog.size.width, dialog.maxSize]).to.eql([
      120,
      400,
      { width: 500, height: -1 },
    ]);
    dialog.setSizeHints({ width: 450, height: -1 });
    dialog.move(0, 0);
    dialog.centerOnScreen();
    expect(dialog.position.x).to.be.closeTo((innerWidth - 450) / 2, 1);
  });

  it('disables the minimize and maximize boxes, and tells whether it is active', async () => {
    const [other, dialog] = [makeDialog(), makeDialog('', 'caption="W" minimize-box maximize-box')];
    other.show();
    dialog.show();
    dialog.enableMinimizeButton(false);
    dialog.enableMaximizeButton(false);
    for (const name of ['minimize-box', 'maximize-box']) await click(part(dialog, name));
    expect([dialog.isIconized(), dialog.isMaximized(), dialog.isActive(), other.isActive()]).to.eql(
      [false, false, true, false],
    );
  });

  it('moves the default button with defaultItem', async () => {
    const dialog = makeDialog('<input><button data-wx-id="6001" data-wx-end>Mine</button>');
    const results = [];
    for (const item of [dialog.lastChild, 'cancel', null]) {
      dialog.defaultItem = item;
      const run = dialog.showModal();
      await press('Enter');
      results.push(await run);
    }
    expect([results, dialog.defaultItem === part(dialog, 'button-ok')]).to.eql([
      [6001, ID_CANCEL, ID_OK],
      true,
    ]);
  });
});
