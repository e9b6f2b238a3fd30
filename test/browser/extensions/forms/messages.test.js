import {
  box,
  click,
  editing,
  expect,
  field,
  focused,
  part,
  press,
  record,
  settled,
  type,
  waitUntil,
  warnings,
} from '../../helpers.js';

describe('messages', () => {
  it('keeps its own direction, at the start of a right-to-left line', () => {
    const dialog = editing('<input name="a">', {}, 'buttons="ok" dir="rtl"');
    dialog.setErrors({ a: 'Taken?' });
    const message = dialog.querySelector('[data-wx-message]');
    const text = document.createTreeWalker(message, NodeFilter.SHOW_TEXT).nextNode();
    const range = new Range();
    range.setStart(text, 5);
    range.setEnd(text, 6);
    expect(box(range).right).to.be.closeTo(box(message).right, 1);
  });

  it('focuses inside a bound wrapper, and clears when its widget is mended without an event', async () => {
    const dialog = editing('<input><div><button type="button">Add one</button></div>', {});
    const element = dialog.querySelector('div');
    let count = 0;
    element.onclick = () => count++;
    dialog.bindField('count', { element, get: () => count, set() {} });
    dialog.setValidator('count', (value) => value > 0);
    dialog.doOK();
    expect([focused().localName, Object.keys(dialog.errors)]).to.eql(['button', ['count']]);
    await press('Space');
    await waitUntil(() => !dialog.errors.count);
  });

  for (const path of [['a'], []])
    it(`refuses for a schema's issue without a text at [${path}]`, () => {
      const dialog = editing('<input name="a">', {});
      dialog.schema = { '~standard': { validate: () => ({ issues: [{ message: '', path }] }) } };
      dialog.doOK();
      expect(dialog.errors).to.eql({ [path.join()]: 'This value is not valid.' });
    });

  for (const isBound of [false, true])
    it(`${isBound ? 'is silent about a bound' : 'warns once of an unreadable'} switch`, async () => {
      const seen = warnings();
      const dialog = editing('<button role="switch" aria-checked="false">Active</button>', {
        on: false,
      });
      const widget = dialog.firstChild;
      const get = () => widget.ariaChecked === 'true';
      widget.onclick = () => (widget.ariaChecked = String(!get()));
      if (isBound) dialog.bindField('on', { get, set() {} });
      for (let count = 0; count < 3; count++) await click(widget);
      dialog.doOK();
      expect(seen.map((each) => each.includes('useField()'))).to.eql(isBound ? [] : [true]);
    });

  it("keeps a server's message when the field is left without an edit", async () => {
    const dialog = editing('<input name="a"><input>', {});
    await type('x');
    dialog.setErrors({ a: 'Taken' });
    await press('Tab');
    expect(dialog.errors).to.eql({ a: 'Taken' });
    dialog.setErrors(undefined);
    expect(dialog.errors).to.eql({});
  });

  it('checks each field once when fill() mends many', () => {
    const names = Array.from({ length: 100 }, (_, index) => `f${index}`);
    const dialog = editing(names.map((name) => `<input name="${name}">`).join(''), {});
    let calls = 0;
    for (const name of names) dialog.setValidator(name, (text) => ++calls && !!text);
    dialog.validate();
    calls = 0;
    dialog.fill(Object.fromEntries(names.map((name) => [name, 'x'])));
    expect([calls, dialog.errors]).to.eql([100, {}]);
  });

  it('scrolls the message of a field at the edge into view', () => {
    const dialog = editing(
      '<div style="height:100px"></div><input name="a" required><div style="height:900px"></div>',
      {},
    );
    dialog.size = {
      width: 300,
      height:
        dialog.size.height - box(part(dialog, 'content')).bottom + box(field(dialog, 'a')).bottom,
    };
    dialog.doOK();
    expect(box(dialog.querySelector('[data-wx-message]')).bottom).to.be.at.most(
      box(part(dialog, 'content')).bottom + 1,
    );
  });

  it('fires wx-reveal for a hidden field, and names it while it stays hidden', async () => {
    const dialog = editing(
      '<section hidden><label>City: <input name="city"></label></section>',
      {},
    );
    const revealed = record(dialog, 'wx-reveal', ({ field, name }) => [field.localName, name]);
    dialog.setErrors({ city: 'Unknown' });
    expect([revealed, part(dialog, 'error').textContent]).to.eql([
      [['input', 'city']],
      'City: Unknown',
    ]);
    dialog.addEventListener('wx-reveal', () =>
      requestAnimationFrame(() => (dialog.firstChild.hidden = false)),
    );
    dialog.setErrors({ city: 'Unknown' });
    await waitUntil(() => focused().name === 'city');
    expect(dialog.errors).to.eql({ city: 'Unknown' });
  });

  it('follows its field out of the document and back', async () => {
    const dialog = editing('<input name="a">', {});
    dialog.setErrors({ a: 'Taken' });
    dialog.firstChild.remove();
    await settled();
    expect([dialog.children.length, part(dialog, 'error').textContent]).to.eql([0, 'a: Taken']);
    dialog.innerHTML = '<input name="a">';
    await settled();
    expect([dialog.lastChild.textContent, part(dialog, 'error').textContent]).to.eql(['Taken', '']);
  });

  it('reaches the input inside a custom field', () => {
    customElements.define(
      'wrapped-input',
      class extends HTMLElement {
        static formAssociated = true;
        value = '';
        inner = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
      },
    );
    const dialog = editing('<wrapped-input name="a"></wrapped-input>', {});
    const { inner } = dialog.firstChild;
    dialog.setErrors({ a: 'Taken' });
    expect([inner.ariaInvalid, inner.getAttribute('aria-description')]).to.eql(['true', 'Taken']);
    dialog.setErrors({});
    expect(inner.getAttributeNames()).to.eql([]);
  });

  it('shows what oninvalid sets, and clears it after oninput', async () => {
    const own = (name) =>
      `<input name="${name}" required oninvalid="this.setCustomValidity('Need ${name}')" oninput="this.setCustomValidity('')">`;
    const dialog = editing(own('a') + own('b'), {});
    await press('Enter');
    expect(dialog.errors).to.eql({ a: 'Need a', b: 'Need b' });
    await type('x');
    expect(dialog.errors).to.eql({ b: 'Need b' });
  });
});
