import { ID_OK } from 'wx-dialog';
import { FindReplaceDialog } from 'wx-dialog/stock';
import {
  click,
  editing,
  expect,
  field,
  makeDialog,
  part,
  press,
  pressOK,
  record,
  settled,
  type,
  warnings,
} from '../../helpers.js';

const WITH_APPLY = 'caption="Test" buttons="ok cancel apply"';
async function retype(dialog, text, name = 'v') {
  field(dialog, name).focus();
  field(dialog, name).select();
  await type(text);
}

describe('a transfer merges with the last sync', () => {
  for (const [how, copy] of Object.entries({
    'in place': (dialog) => Object.assign(dialog.data, dialog.values),
    'as a new object': (dialog) => (dialog.data = dialog.values),
  }))
    it(`takes an edit back to the first value, after the app has copied values ${how}`, async () => {
      const dialog = editing('<input name="v">', { v: 'a' });
      for (const text of ['b', 'a']) {
        copy(dialog);
        field(dialog, 'v').select();
        await type(text);
      }
      dialog.doOK();
      expect(dialog.data).to.eql({ v: 'a' });
    });

  it('takes an edit back to the first value, and stays dirty until then', async () => {
    const dialog = editing('<input name="v">', { v: 'a' });
    await retype(dialog, 'b');
    dialog.transferDataFromWindow();
    const afterTransfer = dialog.isDirty();
    await retype(dialog, 'a');
    const afterUndo = dialog.isDirty();
    await pressOK(dialog);
    expect({ data: dialog.data, afterTransfer, afterUndo }).to.eql({
      data: { v: 'a' },
      afterTransfer: true,
      afterUndo: false,
    });
  });

  it('lets the stock Find untick Match case', async () => {
    const dialog = new FindReplaceDialog({ find: 'tea' });
    const seen = record(dialog, 'wx-find', ({ matchCase }) => matchCase);
    dialog.show();
    for (let round = 0; round < 2; round++) {
      await click(field(dialog, 'matchCase'));
      await click(dialog.findButton('find'));
    }
    expect(seen).to.eql([true, false]);
  });

  it('takes a second edit of a field that is then unmounted', async () => {
    const dialog = editing('<input name="v">', { v: 'a' });
    await retype(dialog, 'b');
    dialog.transferDataFromWindow();
    await retype(dialog, 'c');
    dialog.replaceChildren();
    await pressOK(dialog);
    expect(dialog.data).to.eql({ v: 'c' });
  });

  it("keeps and shows what Apply's save has stored", async () => {
    const dialog = editing(
      '<input name="v"><input name="etag" type="hidden">',
      { v: 'a', etag: '1' },
      WITH_APPLY,
    );
    dialog.addEventListener('wx-apply', (event) =>
      event.waitUntil(settled().then(() => Object.assign(dialog.data, { v: 'B', etag: '2' }))),
    );
    await retype(dialog, 'b');
    await click(part(dialog, 'button-apply'));
    await dialog.whenIdle();
    expect({ shown: field(dialog, 'v').value, dirty: dialog.isDirty() }).to.eql({
      shown: 'B',
      dirty: false,
    });
    await pressOK(dialog);
    expect(dialog.data).to.eql({ v: 'B', etag: '2' });
  });

  it('shows a new data at once in the unedited fields, in time for their constraints', async () => {
    const dialog = editing('<input name="v"><input name="w" required>', { v: 'a', w: '' });
    await retype(dialog, 'b');
    dialog.data = { v: 'x', w: 'y' };
    expect(field(dialog, 'w').value).to.equal('y');
    await pressOK(dialog);
    expect({ id: dialog.returnCode, data: dialog.data }).to.eql({
      id: ID_OK,
      data: { v: 'b', w: 'y' },
    });
  });
});

describe("a widget's own text", () => {
  for (const [when, later] of Object.entries({
    'at once': (act) => act(),
    'in a microtask': queueMicrotask,
  })) {
    it(`is no edit when it changes with focus ${when}, which warns once`, async () => {
      const seen = warnings();
      const dialog = makeDialog('<input><input name="v"><input>');
      const widget = field(dialog, 'v');
      widget.onfocus = () => later(() => (widget.value = 'Seven'));
      widget.onblur = () => later(() => (widget.value = '7.00'));
      dialog.data = { v: 7 };
      dialog.showModal();
      await click(dialog.firstChild);
      await press('Tab', 'Tab', 'Enter');
      expect(dialog.data).to.eql({ v: 7 });
      expect(seen).to.have.length(1);
      expect(seen[0]).to.match(/useField.*bindField/);
    });
  }

  it('is an edit when a program writes it, or a widget does as it takes focus on a click', async () => {
    const dialog = editing('<input name="v"><input name="w"><button>Pick</button>', {
      v: 'a',
      w: 'a',
    });
    field(dialog, 'v').value = 'program';
    dialog.lastChild.onclick = () => {
      queueMicrotask(() => (field(dialog, 'w').value = 'picked'));
      field(dialog, 'w').focus();
    };
    await click(dialog.lastChild);
    await pressOK(dialog);
    expect(dialog.data).to.eql({ v: 'program', w: 'picked' });
  });
});

it('has no fields in data-wx-ignore, and leaves Enter there alone', async () => {
  const dialog = editing(
    '<div data-wx-ignore><input name="search" required></div><input name="v">',
    {},
  );
  await press('x', 'Enter');
  expect({ shown: dialog.isShown(), fields: dialog.fieldNames }).to.eql({
    shown: true,
    fields: ['v'],
  });
  await press('Backspace');
  await pressOK(dialog);
  expect(dialog.data).to.eql({ v: '' });
});

describe('a Standard Schema', () => {
  const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
  const FIELDS = '<input name="user.name"><input name="tags[]" type="checkbox" value="a">';

  for (const [how, give] of Object.entries({
    'at once': (result) => result,
    later: async (result) => result,
  })) {
    it(`that answers ${how} shows each issue at its field, and transforms nothing`, async () => {
      const dialog = editing(FIELDS, { user: { name: '' }, tags: [] });
      const issues = [
        { message: 'Needed', path: ['user', { key: 'name' }] },
        { message: 'Unknown', path: ['tags', 0] },
        { message: 'Full' },
      ];
      dialog.schema = schemaOf(({ user }) => give(user.name ? { value: 'other' } : { issues }));
      await pressOK(dialog);
      expect(dialog.errors).to.eql({ 'user.name': 'Needed', 'tags[]': 'Unknown', '': 'Full' });
      await press('x', 'Enter');
      expect({ id: dialog.returnCode, data: dialog.data }).to.eql({
        id: ID_OK,
        data: { user: { name: 'x' }, tags: [] },
      });
    });
  }

  it('that throws is named, and data and the typed text stay', async () => {
    const dialog = editing('<input name="v">', { v: '' });
    dialog.schema = schemaOf(() => JSON.parse('{'));
    await press('x', 'Enter');
    expect(dialog.errors['']).to.match(/^schema: .*JSON/);
    expect({ data: dialog.data, typed: field(dialog, 'v').value }).to.eql({
      data: { v: '' },
      typed: 'x',
    });
    expect(() => (dialog.schema = {})).to.throw('bad schema');
  });
});

it('ends on resolve() with its value', async () => {
  const dialog = makeDialog();
  const ends = record(dialog, 'wx-end', ({ id, reason, value }) => ({ id, reason, value }));
  dialog.showModal();
  dialog.resolve(7);
  expect(ends).to.eql([{ id: ID_OK, reason: 'program', value: 7 }]);
});

it('warns of a veto that nothing has waited for', async () => {
  const seen = warnings();
  const dialog = editing('', {});
  dialog.addEventListener('wx-before-end', (event) => queueMicrotask(() => event.veto()));
  await pressOK(dialog);
  expect(seen.join()).to.contain('waitUntil()');
});
