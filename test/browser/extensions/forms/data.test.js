import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  answerDiscard,
  click,
  dialogsIn,
  expect,
  field,
  makeDialog,
  outcome,
  part,
  press,
  record,
  type,
  warnings,
} from '../../helpers.js';

customElements.define(
  'star-rating',
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
    value = 0;
  },
);

const EVERY_CONTROL = `
  <input name="text"><input name="number" type="number"><input name="range" type="range">
  <input name="date" type="date"><input name="check" type="checkbox">
  <input name="group" type="checkbox" value="a"><input name="group" type="checkbox" value="b">
  <input name="radio" type="radio" value="a"><input name="radio" type="radio" value="b">
  <select name="one"><option>a<option>b</select>
  <select name="many" multiple><option>a<option>b<option>c</select>
  <textarea name="address.lines"></textarea><input name="file" type="file">
  <star-rating name="stars"></star-rating><button name="ignored" type="button"></button>`;

/** What `data` holds after `values` are shown, and OK is pressed with a new object in place. */
function roundTrip(dialog, values, into = {}) {
  dialog.data = values;
  dialog.show();
  dialog.data = into;
  dialog.doOK();
  return dialog.data;
}

describe('data', () => {
  for (const [where, content] of [
    ['without', EVERY_CONTROL],
    ['with', `<form>${EVERY_CONTROL}</form>`],
  ]) {
    it(`carries every kind of control, ${where} a form`, () => {
      const values = {
        text: 'é',
        number: 3,
        range: 20,
        date: '2024-02-29',
        check: true,
        group: ['b'],
        radio: 'b',
        one: 'b',
        many: ['a', 'c'],
        address: { lines: 'x\ny' },
        stars: 4,
      };
      const { file, ...rest } = roundTrip(makeDialog(content), {
        ...values,
        file: new File(['x'], 'a.txt'),
      });
      expect([rest, file.name]).to.eql([values, 'a.txt']);
    });
  }

  it('gives empty values their own type', () => {
    expect(roundTrip(makeDialog(EVERY_CONTROL), {})).to.deep.include({
      text: '',
      number: null,
      check: false,
      group: [],
      radio: null,
      many: [],
      file: null,
    });
  });

  it("keeps the caller's types for choices and dates", () => {
    const dialog =
      makeDialog(`<select name="size"><option>1<option>2</select><input type="date" name="day">
      <input type="checkbox" name="ids" value="7"><input type="radio" name="on" value="true"><input type="radio" name="on" value="false">`);
    dialog.data = { size: 1, day: new Date('2024-01-02'), ids: [7], on: true };
    dialog.show();
    expect([field(dialog, 'day').value, dialog.isDirty()]).to.eql(['2024-01-02', false]);
    dialog.fill({ size: 2, day: '2025-03-04', on: false });
    dialog.doOK();
    expect(dialog.data).to.eql({ size: 2, day: new Date('2025-03-04'), ids: [7], on: false });
  });

  it("writes into the caller's object on OK, and not on Cancel", async () => {
    const dialog = makeDialog('<input name="name">');
    const data = (dialog.data = { name: '', other: 1 });
    for (const [key, id, name] of [
      ['Escape', ID_CANCEL, ''],
      ['Enter', ID_OK, 'ab'],
    ]) {
      const run = dialog.showModal();
      await type('ab');
      await press(key);
      if (key === 'Escape') await answerDiscard();
      expect([await run, data]).to.eql([id, { name, other: 1 }]);
    }
  });

  it("does not show the last record's values for the next", async () => {
    const dialog = makeDialog('<input name="name"><input name="city" value="Oslo">');
    roundTrip(dialog, { name: 'Ada', city: 'Rome' });
    dialog.data = {};
    dialog.show();
    expect([field(dialog, 'name').value, field(dialog, 'city').value]).to.eql(['', 'Oslo']);
  });

  it('leaves controls to a program that never sets data', () => {
    const dialog = makeDialog('<input name="name" value="first">');
    dialog.show();
    dialog.doOK();
    field(dialog, 'name').value = 'second';
    dialog.show();
    expect([dialog.data.name, field(dialog, 'name').value]).to.eql(['first', 'second']);
  });

  it("leaves a nested dialog's controls to it", () => {
    const [outer] = dialogsIn(
      '<wx-dialog buttons="ok"><input name="a"><wx-dialog><input name="b" required>',
    );
    expect(roundTrip(outer, { a: '1', b: '2' })).to.eql({ a: '1' });
  });

  it('finds controls that are passed through a slot', () => {
    const [host] = dialogsIn('<wx-dialog></wx-dialog>').map(({ parentNode }) => parentNode);
    host.innerHTML = '<input name="a">';
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<wx-dialog buttons="ok"><slot></slot></wx-dialog>';
    expect(roundTrip(host.shadowRoot.firstChild, { a: '1' })).to.eql({ a: '1' });
  });

  it('fires input for the controls that change', () => {
    const dialog = makeDialog(
      '<input name="a"><input name="b" value="same"><input name="c" type="checkbox">',
    );
    const inputs = record(dialog, 'input', ({ target }) => target.name);
    roundTrip(dialog, { a: 'x', b: 'same', c: true });
    expect(inputs).to.eql(['a', 'c']);
  });

  it("takes fields named like a form's own members", async () => {
    const names =
      'children focus method action elements id name type hidden submit reset style dataset slot matches closest parentElement parentNode localName'.split(
        ' ',
      );
    for (const name of names) {
      const dialog = makeDialog(
        `<form method="dialog"><input name="${name}"><button>Go</button></form>`,
      );
      dialog.showModal();
      await press('Escape');
      expect(dialog.isShown(), name).to.equal(false);
      const run = dialog.showModal();
      await press('x', 'Enter');
      expect([await outcome(run), dialog.data], name).to.eql([ID_OK, { [name]: 'x' }]);
    }
  });

  it('cannot reach a prototype', () => {
    const seen = warnings();
    const names = ['__proto__.x', 'a.__proto__.x', 'constructor.prototype.x', 'toString.x'];
    const data = roundTrip(
      makeDialog(names.map((name) => `<input name="${name}" value="1">`).join('')),
      {},
    );
    expect([{}.x, {}.toString.x, Object.getPrototypeOf(data) === Object.prototype]).to.eql([
      undefined,
      undefined,
      true,
    ]);
    expect(seen.length).to.equal(2);
  });

  it('changes nothing when the transfer fails part-way', () => {
    const dialog = makeDialog('<input name="a" value="new"><input name="n.m"><input name="b.c">');
    expect(roundTrip(dialog, {}, { a: 'old', b: 5 })).to.eql({ a: 'old', b: 5 });
    expect(part(dialog, 'error').textContent).to.contain('"b" to be an object');
  });

  it('undoes an override that writes and then refuses', () => {
    const dialog = makeDialog();
    dialog.transferDataFromWindow = () => !(dialog.data.half = true);
    expect([roundTrip(dialog, {}), dialog.isShown()]).to.eql([{}, true]);
  });

  it('is busy until an async transferDataToWindow() is done', async () => {
    const dialog = makeDialog('<input name="a">');
    const loaded = Promise.withResolvers();
    dialog.transferDataToWindow = () => loaded.promise.then((a) => dialog.fill({ a }));
    dialog.showModal();
    await press('Enter');
    expect([dialog.isShown(), dialog.isBusy()]).to.eql([true, true]);
    loaded.resolve('x');
    await press('Shift');
    expect([dialog.isBusy(), dialog.isDirty(), field(dialog, 'a').value]).to.eql([
      false,
      false,
      'x',
    ]);
  });

  it('applies without closing, and tracks isDirty()', async () => {
    const dialog = makeDialog(
      '<input name="a"><input name="unset" value="x">',
      'buttons="ok cancel apply"',
    );
    const applied = record(dialog, 'wx-apply', () => dialog.data.a);
    dialog.data = { a: '' };
    dialog.showModal();
    const dirty = [dialog.isDirty()];
    for (const act of [
      () => type('x'),
      () => press('Backspace'),
      () => type('y'),
      () => click(part(dialog, 'button-apply')),
    ]) {
      await act();
      dirty.push(dialog.isDirty());
    }
    expect([dirty, applied, dialog.isShown()]).to.eql([
      [false, true, false, true, false],
      ['y'],
      true,
    ]);
  });

  it('refuses data that is no object, and values for no field', () => {
    const dialog = makeDialog('<input name="a">');
    expect(() => (dialog.data = 'text')).to.throw('bad data "text"');
    expect(() => dialog.fill({ a: '1', b: '2' })).to.throw('bad field "b"; expected one of: a');
    expect(field(dialog, 'a').value).to.equal('');
  });
});
