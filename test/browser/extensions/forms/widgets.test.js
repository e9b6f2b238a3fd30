import {
  box,
  click,
  editing,
  expect,
  field,
  focused,
  makeDialog,
  nextFrame,
  record,
  warnings,
} from '../../helpers.js';

const SELECT =
  '<div><input aria-haspopup="listbox" readonly></div><input type="hidden" name="status">';
const messageIn = (dialog) => dialog.querySelector('[data-wx-message]');

describe('a component library’s field', () => {
  it('gets its message and focus at the visible part beside its hidden control', () => {
    const dialog = editing(`<input name="name">${SELECT}`, {});
    const face = dialog.querySelector('[aria-haspopup]');
    dialog.setErrors({ status: 'Choose one.' });
    expect([focused() === face, face.getAttribute('aria-describedby'), dialog.errors]).to.eql([
      true,
      messageIn(dialog).id,
      { status: 'Choose one.' },
    ]);
  });

  it('is not mistaken for a hidden field that follows it', () => {
    const dialog = editing(`${SELECT}<input type="hidden" name="id">`, {});
    dialog.setErrors({ id: 'Gone.' });
    expect(dialog.errors['']).to.equal('Gone.');
  });

  it('is locked during a save, although it has no control', async () => {
    const dialog = editing('<button role="switch">Active</button>', {});
    const clicks = record(dialog.firstChild, 'click');
    dialog.setSaver(() => new Promise(() => {}));
    dialog.doOK();
    await click(dialog.firstChild);
    expect(clicks).to.eql([]);
  });

  it('keeps its steppers in place under a message', () => {
    const dialog = editing(
      '<div style="position:relative"><input name="n"><b style="position:absolute;inset:0 0 0 auto">+</b></div>',
      {},
    );
    const { height } = box(dialog.querySelector('b'));
    dialog.setErrors({ n: 'Too many.' });
    expect(box(dialog.querySelector('b')).height).to.be.closeTo(height, 1);
  });

  it('shows a message once if it shows the same words itself', async () => {
    const dialog = editing('<div><input name="a"></div><div><input name="b"></div>', {});
    dialog.setErrors({ a: 'Needed.', b: 'Needed.' });
    const visible = () =>
      [...dialog.querySelectorAll('[data-wx-message]')].map((each) => each.checkVisibility());
    dialog.firstChild.insertAdjacentHTML('beforeend', '<p>Needed.</p>');
    await nextFrame();
    expect(visible()).to.eql([false, true]);
    dialog.querySelector('p').remove();
    await nextFrame();
    expect(visible()).to.eql([true, true]);
  });

  for (const follows of [false, true])
    it(`${follows ? 'causes no warning if it shows' : 'causes a warning if it ignores'} data`, async () => {
      const seen = warnings();
      const dialog = makeDialog(SELECT);
      if (follows)
        dialog.oninput = ({ target }) => (dialog.querySelector('input').value = target.value);
      dialog.data = { status: 'sent' };
      dialog.showModal();
      await nextFrame();
      expect(seen.map((each) => each.includes('useField()'))).to.eql(follows ? [] : [true]);
    });

  for (const [text, amount] of [
    ['10.50', 10.5],
    ['', null],
    ['007', '007'],
    ['$5', '$5'],
  ])
    it(`gives ${JSON.stringify(amount)} for "${text}" in a text field for a number`, () => {
      const dialog = editing('<input name="amount" inputmode="decimal">', { amount: 1 });
      field(dialog, 'amount').value = text;
      expect(dialog.values).to.eql({ amount });
    });
});
