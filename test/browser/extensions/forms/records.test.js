import {
  describeBoth,
  editing,
  expect,
  field,
  makeDialog,
  part,
  click,
  press,
  settled,
  shown,
  type,
} from '../../helpers.js';

const FIELDS = '<input name="name"><input name="city">';

describe('new data', () => {
  const BOB = { id: 2, name: 'Bob', city: 'Oslo' };
  const CHANGES = {
    'a new object': (dialog) => (dialog.data = { ...BOB }),
    'the same object': (dialog) => (dialog.data = Object.assign(dialog.data, BOB)),
    'no object in between': (dialog) => {
      dialog.data = null;
      dialog.data = { ...BOB };
    },
  };

  it('leaves nothing of the last record in a field that was taken out meanwhile', () => {
    const dialog = editing(FIELDS, { id: 1, name: 'Ann', city: 'Rome' });
    const city = field(dialog, 'city');
    dialog.fill({ city: 'Milan' });
    city.remove();
    expect(dialog.values).to.eql({ name: 'Ann', city: 'Milan' });
    dialog.endModal('cancel');
    dialog.data = { id: 2, name: 'Bob' };
    shown(dialog).append(city);
    expect(dialog.values).to.eql({ name: 'Bob', city: '' });
  });

  it('brings back the edits that a window had for that record', async () => {
    const ann = { id: 1, name: 'Ann', city: 'Rome' };
    const dialog = makeDialog(FIELDS);
    dialog.data = ann;
    dialog.show();
    await press('End');
    await type('a');
    dialog.data = { ...BOB };
    expect(dialog.values).to.eql({ name: 'Bob', city: 'Oslo' });
    dialog.data = ann;
    expect([dialog.values.name, ann.name]).to.eql(['Anna', 'Ann']);
  });

  for (const isReopened of [false, true])
    it(`brings back a modal dialog’s edits when a dropped record returns${isReopened ? ' in a later run' : ''}`, async () => {
      const record = { id: `dropped ${isReopened}`, name: '', city: 'Rome' };
      const dialog = editing(FIELDS, { ...record });
      await type('a');
      dialog.data = {};
      expect(dialog.values.name).to.equal('');
      if (isReopened) dialog.endModal('cancel');
      dialog.data = { ...record };
      if (isReopened) shown(dialog);
      await settled();
      expect(dialog.values).to.eql({ name: 'a', city: 'Rome' });
    });

  for (const works of [true, false])
    it(`does not get the ${works ? 'OK' : 'error'} of the record that a window was saving`, async () => {
      const dialog = makeDialog(FIELDS);
      let answer;
      dialog.data = { id: 1, name: 'Ann', city: 'Rome' };
      dialog.setSaver(() => new Promise((resolve) => (answer = resolve)));
      dialog.show();
      await type('a');
      await press('Enter');
      dialog.data = { ...BOB };
      answer(works);
      await settled();
      expect([dialog.isShown(), dialog.isBusy(), dialog.errors]).to.eql([true, false, {}]);
      expect(dialog.values).to.eql({ name: 'Bob', city: 'Oslo' });
    });

  for (const [how, change] of Object.entries(CHANGES))
    it(`with another id gets none of the edits, given ${how}`, () => {
      const dialog = editing(FIELDS, { id: 1, name: 'Ann', city: 'Rome' });
      dialog.fill({ name: 'Anna' });
      change(dialog);
      expect([field(dialog, 'name').value, dialog.isDirty()]).to.eql(['Bob', false]);
      dialog.doOK();
      expect(dialog.data).to.eql(BOB);
    });

  for (const [before, after] of [
    [1, 1],
    [1, '1'],
    [undefined, 5],
  ])
    it(`keeps the edits if the id goes from ${before} to ${JSON.stringify(after)}`, () => {
      const dialog = editing(FIELDS, { id: before, name: 'Ann', city: 'Rome' });
      dialog.fill({ name: 'Anna' });
      dialog.data = { id: after, name: 'Ann', city: 'Oslo' };
      expect(dialog.values).to.eql({ name: 'Anna', city: 'Oslo' });
    });
});

describeBoth('a password', () => {
  const cancel = (dialog) => click(part(dialog, 'button-cancel'));

  for (const attributes of ['type="password"', 'name="p" autocomplete="current-password"'])
    for (const [how, end] of Object.entries({ Cancel: cancel, 'hide()': (each) => each.hide() }))
      it(`in <input ${attributes}> is emptied by ${how}, and does not come back`, async () => {
        const dialog = shown(makeDialog(`<input ${attributes}>`));
        await type('secret');
        await end(dialog);
        expect(dialog.firstChild.value).to.equal('');
        dialog.showModal();
        expect(dialog.firstChild.value).to.equal('');
      });

  it('stays for the program after OK', async () => {
    const dialog = shown(makeDialog('<input type="password">'));
    await press('x', 'Enter');
    expect([dialog.isShown(), dialog.firstChild.value]).to.eql([false, 'x']);
  });

  it('from the markup comes back, so that OK does not erase it', async () => {
    const dialog = shown(makeDialog('<input type="password" name="key" value="old">'));
    await cancel(dialog);
    dialog.showModal();
    expect(dialog.firstChild.value).to.equal('old');
  });
});
