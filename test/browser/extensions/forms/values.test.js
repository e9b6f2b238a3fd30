import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  answerDiscard,
  click,
  editing,
  expect,
  field,
  focused,
  makeDialog,
  page,
  pageTakesClicks,
  part,
  press,
  pressOK,
  reportedErrors,
  settled,
  type,
} from '../../helpers.js';

const boxes = (...values) =>
  values.map((value) => `<input type="checkbox" name="v" value="${value}">`).join('');
const input = (type, more = '') => `<input name="v" type="${type}" ${more}>`;

describe('OK keeps what a control cannot show', () => {
  for (const [markup, value, shown] of [
    ['<select name="v"><option>a</select>', 'legacy', ''],
    ['<select name="v" multiple><option>a<option>b</select>', ['b', 'gone', 'a']],
    [boxes('a', 'b'), ['a', 'admin']],
    [input('radio', 'value="a"'), 'legacy'],
    [input('hidden', 'value="0"') + input('checkbox', 'value="1"'), true],
    [input('checkbox'), 'sometimes'],
    [input('text'), 'two\nlines', 'twolines'],
    [input('text'), { id: 1 }],
    ['<textarea name="v"></textarea>', 'a\r\nb'],
    [input('number'), '007'],
    [input('number'), 'n/a', ''],
    [input('range'), 250, '100'],
    [input('color'), 'red'],
    [input('file'), 'avatar.png'],
    [input('date'), '2024-05-05T10:00:00Z', '2024-05-05'],
    [input('date'), new Date(2024, 4, 5), '2024-05-05'],
    [input('date'), new Date(2024, 4, 5, 23, 30), '2024-05-05'],
    [input('date'), new Date('2024-05-05'), '2024-05-05'],
    [input('date'), new Date(NaN), ''],
    [input('month'), new Date(2024, 4, 1), '2024-05'],
    [input('week'), new Date(2024, 11, 30), '2025-W01'],
    [input('time'), new Date(2024, 4, 5, 9, 7, 30), '09:07'],
    [input('time', 'step="1"'), '09:07:30', '09:07:30'],
    [input('datetime-local'), new Date(2024, 4, 5, 9, 7, 30), '2024-05-05T09:07'],
    [input('datetime-local'), '2024-05-05 09:07:30', '2024-05-05T09:07'],
  ]) {
    it(`${JSON.stringify(value)} in ${markup}`, () => {
      const dialog = editing(markup, { v: value });
      if (shown !== undefined) expect(field(dialog, 'v').value).to.equal(shown);
      expect(dialog.isDirty()).to.equal(false);
      dialog.doOK();
      expect([dialog.returnCode, dialog.data.v === value]).to.eql([ID_OK, true]);
    });
  }

  it('still converts where nothing is lost', () => {
    const dialog = editing('<input name="n" type="number"><input name="c" type="checkbox">', {
      n: '5',
      c: 1,
    });
    dialog.doOK();
    expect(dialog.data).to.eql({ n: 5, c: true });
  });

  it('keeps the unoffered members of a list that is edited', async () => {
    const dialog = editing(boxes('a', 'b'), { v: ['a', 'admin'] });
    for (const box of dialog.children) await click(box);
    await pressOK(dialog);
    expect(dialog.data.v).to.eql(['b', 'admin']);
  });

  it('keeps a value whose edit is undone', async () => {
    const dialog = editing(input('text'), { v: 'two\nlines' });
    await press('End', 'x', 'Backspace', 'Enter');
    expect(dialog.data.v).to.equal('two\nlines');
  });

  it('leaves a getter that a disabled field shows, and names one that was edited', () => {
    const data = {
      a: 1,
      get total() {
        return this.a * 2;
      },
    };
    const dialog = editing('<input name="a" type="number"><input name="total" disabled>', data);
    dialog.fill({ a: 2, total: 4 });
    dialog.doOK();
    expect([dialog.returnCode, data.total]).to.eql([ID_OK, 4]);
    field(dialog, 'total').disabled = false;
    dialog.showModal();
    dialog.fill({ a: 3, total: 7 });
    dialog.doOK();
    expect([dialog.errors, data.a]).to.eql([{ '': 'total: it is read-only in data' }, 2]);
  });
});

describe('an edit comes back in the convention of the value', () => {
  for (const [type, value, text, expected] of [
    ['date', new Date(2024, 4, 5), '2024-12-24', new Date(2024, 11, 24)],
    ['date', new Date(2024, 4, 5, 18, 30), '2024-12-24', new Date(2024, 11, 24, 18, 30)],
    ['date', new Date('2024-05-05'), '2024-12-24', new Date('2024-12-24')],
    ['date', '2024-05-05T10:00:00Z', '2024-12-24', '2024-12-24T10:00:00Z'],
    ['date', new Date(2024, 4, 5), '', null],
    ['month', new Date(2024, 0, 31), '2024-02', new Date(2024, 1, 29)],
    ['week', new Date(2024, 4, 7), '2021-W01', new Date(2021, 0, 5)],
    ['time', new Date(2024, 4, 5, 9, 7), '23:15', new Date(2024, 4, 5, 23, 15)],
    ['datetime-local', new Date(2024, 4, 5), '2025-01-02T03:04', new Date(2025, 0, 2, 3, 4)],
    [
      'datetime-local',
      '2024-05-05T10:00:00.000Z',
      '2025-01-02T03:04',
      new Date(2025, 0, 2, 3, 4).toISOString(),
    ],
  ]) {
    it(`${type}: ${JSON.stringify(value)} to "${text}"`, () => {
      const dialog = editing(input(type), { v: value });
      dialog.fill({ v: text });
      dialog.doOK();
      expect(dialog.data.v).to.eql(expected);
    });
  }
});

describe('fields that come and go', () => {
  const mount = (dialog, markup) => ((dialog.innerHTML = markup), settled());

  it('fills a field, and options, that are mounted later', async () => {
    const dialog = editing('', { name: 'Ada', city: 'Rome', never: 1 });
    await mount(dialog, '<input name="name"><select name="city"></select>');
    field(dialog, 'city').innerHTML = '<option>Oslo<option>Rome';
    await settled();
    expect([field(dialog, 'name').value, field(dialog, 'city').value, dialog.isDirty()]).to.eql([
      'Ada',
      'Rome',
      false,
    ]);
    await pressOK(dialog);
    expect(dialog.data).to.eql({ name: 'Ada', city: 'Rome', never: 1 });
  });

  it('keeps what was typed through an unmount, and forgets it after Cancel', async () => {
    const dialog = editing('<input name="a">', { a: '' });
    await type('x');
    await mount(dialog, '');
    expect([dialog.isDirty(), dialog.values]).to.eql([true, { a: 'x' }]);
    await mount(dialog, '<input name="a">');
    await click(field(dialog, 'a'));
    await type('y');
    await mount(dialog, '');
    await pressOK(dialog);
    dialog.showModal();
    await mount(dialog, '<input name="a">');
    dialog.fill({ a: 'dropped' });
    await mount(dialog, '');
    await click(dialog.findButton('cancel'));
    dialog.showModal();
    await pressOK(dialog);
    expect(dialog.data).to.eql({ a: 'xy' });
  });

  it('follows a control that a framework reuses under another name', async () => {
    const dialog = editing('<input name="a">', { a: '' });
    await type('x');
    dialog.firstChild.name = 'b';
    await pressOK(dialog);
    expect(dialog.data).to.eql({ a: 'x', b: '' });
  });

  it('takes the city that is shown once the country has changed', async () => {
    const dialog = editing(
      '<input name="country"><select name="city"><option>Nice<option>Paris</select>',
      { country: '', city: 'Paris' },
    );
    await type('DE');
    field(dialog, 'city').innerHTML = '<option>Berlin<option>Bonn';
    await pressOK(dialog);
    expect(dialog.data).to.eql({ country: 'DE', city: 'Berlin' });
  });

  it('takes a ticked box that the app adds, and keeps one that a filter hides', async () => {
    const dialog = editing(boxes('a', 'b', 'c'), { v: ['a', 'b'] });
    dialog.insertAdjacentHTML('beforeend', input('checkbox', 'value="new" checked'));
    await settled();
    dialog.firstChild.remove();
    await pressOK(dialog);
    expect(dialog.data.v).to.eql(['a', 'b', 'new']);
  });

  it('does not bring back a row that the app has removed', async () => {
    const dialog = editing('<input name="items[0].x">', { items: [{ x: '' }] });
    await type('x');
    dialog.data.items.pop();
    await mount(dialog, '');
    await pressOK(dialog);
    expect(dialog.data).to.eql({ items: [] });
  });

  it('refuses a bad value that was typed before the unmount, by its label', async () => {
    const dialog = editing('<label>Email <input name="a" type="email"></label>', { a: '' });
    await type('x');
    await mount(dialog, '');
    await pressOK(dialog);
    expect([dialog.data.a, part(dialog, 'error').textContent.split(':')[0]]).to.eql(['', 'Email']);
  });
});

describe('names and groups', () => {
  it('reaches arrays and objects through brackets', () => {
    const dialog = editing(
      '<input name="items[1].x"><input name="rows[0][y]"><input name="tags[]" type="checkbox" value="t" checked><input name="odd[key]">',
      { items: [1, { x: 'a' }], 'odd[key]': 'b' },
    );
    expect(field(dialog, 'items[1].x').value).to.equal('a');
    dialog.fill({ 'items.1.x': 'c', rows: [{ y: 'd' }] });
    dialog.doOK();
    expect(dialog.data).to.eql({
      items: [1, { x: 'c' }],
      rows: [{ y: 'd' }],
      tags: ['t'],
      'odd[key]': 'b',
    });
  });

  it('keeps the radio buttons of two dialogs and the page apart', () => {
    const radios = input('radio', 'value="a"') + input('radio', 'value="b"');
    const outside = page(input('radio', 'checked')).firstChild;
    const dialogs = ['a', 'b'].map((v) => editing(radios, { v }));
    expect([
      ...dialogs.map((dialog) => dialog.querySelector(':checked').value),
      outside.checked,
    ]).to.eql(['a', 'b', true]);
  });
});

describe('custom controls', () => {
  const define = (tag, Class) =>
    customElements.define(tag, Object.assign(Class, { formAssociated: true }));
  define(
    'fresh-range',
    class extends HTMLElement {
      #ends = [];
      get value() {
        return { ends: [...this.#ends] };
      }
      set value({ ends }) {
        this.#ends = ends;
      }
    },
  );
  define(
    'form-only',
    class extends HTMLElement {
      connectedCallback() {
        this.attachInternals().setFormValue('signed');
      }
    },
  );
  define(
    'broken-getter',
    class extends HTMLElement {
      get value() {
        throw new Error('no value');
      }
      set value(_) {}
    },
  );
  define(
    'broken-setter',
    class extends HTMLElement {
      get value() {
        return '';
      }
      set value(_) {
        throw new Error('no room');
      }
    },
  );

  for (const verdict of [() => true, async () => true]) {
    it(`validates a fresh object once with ${verdict}`, async () => {
      const dialog = editing('<fresh-range name="v"></fresh-range>', { v: { ends: [1, 2] } });
      const seen = [];
      dialog.setValidator('v', (value) => seen.push(value) && verdict());
      expect(dialog.isDirty()).to.equal(false);
      await pressOK(dialog);
      expect([dialog.returnCode, seen]).to.eql([ID_OK, [{ ends: [1, 2] }]]);
    });
  }

  it('reads one that only sets its form value', () => {
    const dialog = editing(
      '<form><form-only name="v"></form-only></form><form-only name="w"></form-only>',
      {},
    );
    dialog.doOK();
    expect(dialog.data).to.eql({ v: 'signed' });
  });

  it('reports a control that throws while the dialog ends, and frees the page', async () => {
    const errors = reportedErrors();
    const dialog = editing('<broken-getter name="v"></broken-getter>', {});
    dialog.endModal(ID_OK);
    expect([errors.join().includes('v: no value'), await pageTakesClicks()]).to.eql([true, true]);
  });

  const fail = () => JSON.parse('{');
  for (const [what, markup, prepare, whenOpened] of [
    ["a control's getter", '<broken-getter name="v"></broken-getter>'],
    ["a control's setter", '<broken-setter name="v"></broken-setter>', undefined, true],
    ["data's getter", input('text'), ({ data }) => Object.defineProperty(data, 'v', { get: fail })],
    [
      "data's setter",
      input('text'),
      ({ data }) => Object.defineProperty(data, 'v', { get: () => undefined, set: fail }),
    ],
    ['a validator', input('text'), (dialog) => dialog.setValidator('v', fail)],
    ['an async validator', input('text'), (dialog) => dialog.setValidator('v', async () => fail())],
    [
      'a binding that promises',
      '',
      (dialog) => dialog.bindField('v', { get: async () => 1, set() {} }),
    ],
  ]) {
    it(`names the field when ${what} fails, and can be cancelled`, async () => {
      const dialog = makeDialog(`<input name="a">${markup}`);
      dialog.data = { a: '', v: 'old' };
      prepare?.(dialog);
      reportedErrors();
      const run = dialog.showModal();
      if (!whenOpened) await press('x', 'Enter');
      expect(dialog.errors['']).to.match(/^v: /);
      await press('Escape');
      if (!whenOpened) await answerDiscard();
      expect([await run, dialog.data.a, await pageTakesClicks()]).to.eql([ID_CANCEL, '', true]);
    });
  }
});

describe('bindField', () => {
  function withEditor(data) {
    const dialog = makeDialog('<div contenteditable aria-label="Body"></div>');
    const element = dialog.firstChild;
    dialog.bindField('body', {
      get: () => element.textContent,
      set: (text) => (element.textContent = text.trim()),
      element,
    });
    dialog.data = data;
    dialog.showModal();
    return [dialog, element];
  }

  it('serves data, isDirty(), validators and fill()', async () => {
    const [dialog, element] = withEditor({ body: ' a ' });
    dialog.setValidator('body', (text) => text.length > 2 || 'Too short');
    expect([dialog.fieldNames, element.textContent, dialog.isDirty()]).to.eql([
      ['body'],
      'a',
      false,
    ]);
    await click(element);
    await press('End', 'b');
    await pressOK(dialog);
    expect([dialog.isDirty(), element.nextSibling.textContent, focused() === element]).to.eql([
      true,
      'Too short',
      true,
    ]);
    dialog.fill({ body: 'abc' });
    await pressOK(dialog);
    expect(dialog.data).to.eql({ body: 'abc' });
  });

  it('keeps the edit of a field that is unbound, and refuses a bad binding', async () => {
    const [dialog, element] = withEditor({ body: '' });
    element.textContent = 'typed';
    dialog.bindField('body', null);
    expect(() => dialog.bindField('body', { get() {} })).to.throw('bad binding');
    await pressOK(dialog);
    expect([dialog.fieldNames, dialog.data]).to.eql([[], { body: 'typed' }]);
  });
});
