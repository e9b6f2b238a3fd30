import { describeContract, expect, makeDialog, press, record, type } from '../helpers.js';

describeContract('char-hook="first"', () => {
  it('gives each key to the hook once, before a control that stops it', async () => {
    const dialog = makeDialog(
      '<input onkeydown="event.stopPropagation()">',
      'buttons="ok cancel" char-hook="first" no-confirm-discard',
    );
    const keys = record(
      dialog,
      'wx-char-hook',
      (event) => (event.key === 'x' && event.preventDefault(), event.key),
    );
    dialog.showModal();
    await type('ax');
    await press('Escape');
    expect({ keys, typed: dialog.firstChild.value, shown: dialog.isShown() }).to.eql({
      keys: ['a', 'x', 'Escape'],
      typed: 'a',
      shown: false,
    });
  });

  it('leaves Enter its default button', async () => {
    const dialog = makeDialog('<input>', 'buttons="ok cancel" char-hook="first"');
    const keys = record(dialog, 'wx-char-hook', ({ key }) => key);
    const run = dialog.showModal();
    await press('Enter');
    expect({ keys, id: await run }).to.eql({ keys: ['Enter'], id: dialog.affirmativeId });
  });
});
