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
  settled,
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
      messageIn(dialog).firstChild.id,
      { status: 'Choose one.' },
    ]);
  });

  it('is not mistaken for a hidden field that follows it', () => {
    const dialog = editing(`${SELECT}<input type="hidden" name="id">`, {});
    dialog.setErrors({ id: 'Gone.' });
    expect(dialog.errors['']).to.equal('Gone.');
  });

  for (const [what, markup] of Object.entries({
    'a switch without a control': '<button role="switch" id="part">Active</button>',
    'the face of a hidden switch':
      '<div><input type="checkbox" hidden><span id="part">Off</span></div>',
    'a stepper': '<div><span role="button" id="part">+</span><input type="number"></div>',
    'a button that adds a row': '<button id="part">Add</button>',
  }))
    it(`is locked during a save: ${what}`, async () => {
      const dialog = editing(markup, {});
      const part = dialog.querySelector('#part');
      const heard = ['mousedown', 'click'].map((type) => record(part, type));
      dialog.setSaver(() => new Promise(() => {}));
      dialog.doOK();
      await click(part);
      expect(heard).to.eql([[], []]);
    });

  it('is not locked if it appears during the save, which may be waiting for it', async () => {
    const dialog = editing('<button hidden>Approve</button>', {});
    const clicks = record(dialog.firstChild, 'click');
    dialog.setSaver(() => new Promise(() => {}));
    dialog.doOK();
    dialog.firstChild.hidden = false;
    await click(dialog.firstChild);
    expect(clicks.length).to.equal(1);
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

describe('a named widget that is no control', () => {
  const choice = (role, value) =>
    `<button role="${role}" value="${value}" aria-checked="false">${value}</button>`;

  /** Gives the widgets the behaviour that their roles promise. */
  function animate({ target }) {
    const radios = target.role === 'radio' ? target.parentNode.children : [];
    for (const each of radios) each.ariaChecked = 'false';
    if (target.role === 'slider') target.ariaValueNow++;
    else target.ariaChecked = String(target.ariaChecked !== 'true');
  }

  for (const [what, markup, given, edited] of [
    ['a switch', '<button role="switch" name="v" aria-checked="false">On</button>', true, false],
    [
      'a radio group',
      `<div role="radiogroup" name="v">${choice('radio', 1)}${choice('radio', 2)}</div>`,
      1,
      2,
    ],
    [
      'checkboxes',
      (choice('checkbox', 'a') + choice('checkbox', 'b')).replaceAll('role', 'name="v" role'),
      ['a'],
      ['a', 'b'],
    ],
    ['a slider', '<button role="slider" name="v" aria-valuenow="0">Volume</button>', 4, 5],
  ])
    it(`is a field: ${what}`, async () => {
      const dialog = makeDialog(markup);
      dialog.onclick = (event) => event.target !== dialog && animate(event);
      dialog.data = { v: given };
      dialog.showModal();
      expect([dialog.values, dialog.isDirty()]).to.eql([{ v: given }, false]);
      await click([...dialog.querySelectorAll('button')].at(-1));
      dialog.doOK();
      expect(dialog.data).to.eql({ v: edited });
    });

  it('is a field if it is a component with a value, also one that is defined late', async () => {
    const dialog = editing('<late-field name="v"></late-field>', { v: 'given' });
    customElements.define(
      'late-field',
      class extends HTMLElement {
        value = '';
      },
    );
    await settled();
    expect(dialog.firstChild.value).to.equal('given');
    dialog.firstChild.value = 'edited';
    dialog.doOK();
    expect(dialog.data).to.eql({ v: 'edited' });
  });

  for (const [markup, change] of [
    [
      '<button role="combobox" name="v" aria-label="City">Rome</button>',
      (widget) => (widget.textContent = 'Oslo'),
    ],
    [
      '<sealed-field name="v" aria-label="City">Rome</sealed-field>',
      (widget) => widget.dispatchEvent(new Event('change')),
    ],
  ])
    it(`refuses OK once it has changed and cannot be read: ${markup}`, async () => {
      const dialog = editing(markup, { v: 'Rome' });
      await click(dialog.firstChild);
      dialog.doOK();
      expect(dialog.isShown()).to.equal(false);
      dialog.showModal();
      await click(dialog.firstChild);
      change(dialog.firstChild);
      dialog.doOK();
      expect(dialog.errors).to.eql({
        '': 'City (v): This value cannot be read, so nothing was saved.',
      });
      dialog.bindField('v', { get: () => 'Oslo', set() {} });
      dialog.doOK();
      expect(dialog.isShown()).to.equal(false);
    });
});
