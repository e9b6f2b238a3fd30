import { ID_OK } from 'wx-dialog';
import { forms } from 'wx-dialog/extensions';
import {
  answerDiscard,
  click,
  editing,
  expect,
  field,
  oneEvent,
  part,
  press,
  pressOK,
  settled,
  type,
} from '../../helpers.js';

const NAME = '<input name="name" required>';
const schemaOf = (validate) => ({ '~standard': { validate } });

describe('setSaver()', () => {
  it('saves the schema’s output once, busy meanwhile, and gives the run its result', async () => {
    const dialog = editing(NAME, { name: 'ann' });
    const { promise, resolve } = Promise.withResolvers();
    const calls = [];
    dialog.schema = schemaOf(async ({ name }) => {
      calls.push('check');
      return { value: { name: name.toUpperCase() } };
    });
    dialog.setSaver((values) => {
      calls.push(values);
      return promise;
    });
    const ended = oneEvent(dialog, 'wx-end');
    await press('Enter', 'Enter', 'Escape');
    expect(dialog.isBusy()).to.equal(true);
    resolve(0);
    expect(await ended).to.include({ id: ID_OK, value: 0 });
    expect([calls, dialog.data]).to.eql([['check', { name: 'ANN' }], { name: 'ann' }]);
  });

  it('is not called for invalid fields, after a veto, or by Cancel', async () => {
    const dialog = editing(NAME, { name: '' });
    const saved = [];
    dialog.setSaver((values) => saved.push(values));
    await pressOK(dialog);
    await type('a');
    dialog.addEventListener('wx-before-end', (event) => event.veto(), { once: true });
    await pressOK(dialog);
    await press('Escape');
    await answerDiscard();
    expect([saved, dialog.isShown()]).to.eql([[], false]);
  });

  for (const [how, saver, errors] of [
    ['rejects', () => Promise.reject(new Error('Offline.')), { '': 'Offline.' }],
    ['sets an error', (dialog) => dialog.setErrors({ name: 'Taken.' }), { name: 'Taken.' }],
  ])
    it(`keeps the edits and leaves data alone if it ${how}`, async () => {
      const dialog = editing(NAME, { name: '' });
      dialog.setSaver(() => saver(dialog));
      await type('Bob');
      await pressOK(dialog);
      await dialog.whenIdle();
      expect([dialog.errors, dialog.values, dialog.data, dialog.isDirty()]).to.eql([
        errors,
        { name: 'Bob' },
        { name: '' },
        true,
      ]);
    });

  it('saves the whole record on Apply, which leaves the dialog open and clean', async () => {
    const dialog = editing(NAME, { id: 7, name: '' }, 'buttons="ok cancel apply"');
    const saved = [];
    dialog.setSaver(async (values) => saved.push(values));
    await type('Bob');
    await click(part(dialog, 'button-apply'));
    await dialog.whenIdle();
    expect([saved, dialog.isShown(), dialog.isDirty()]).to.eql([
      [{ id: 7, name: 'Bob' }],
      true,
      false,
    ]);
  });

  it('aborts its signal when the user interrupts it', async () => {
    const dialog = editing(NAME, { name: 'Ann' }, 'buttons="ok cancel" interruptible');
    let given;
    dialog.setSaver((values, { signal }) => new Promise(() => (given = signal)));
    await press('Enter', 'Escape');
    expect([given.aborted, dialog.isShown()]).to.eql([true, false]);
  });

  it('refuses what is no function', () => {
    expect(() => editing(NAME).setSaver('save')).to.throw('bad saver "save"');
  });
});

describe('reset()', () => {
  it('drops edits and messages, also of unmounted fields, and shows the new data', async () => {
    const dialog = editing(`${NAME}<input name="note" value="None"><input name="gone">`, {
      name: 'Ann',
      note: 'Old',
    });
    dialog.fill({ name: 'Edited', gone: 'Edited' });
    field(dialog, 'gone').remove();
    dialog.setErrors({ name: 'Taken.', '': 'Failed.' });
    dialog.data = { name: 'Bob' };
    dialog.reset();
    expect([dialog.values, dialog.errors, dialog.isDirty()]).to.eql([
      { name: 'Bob', note: 'None' },
      {},
      false,
    ]);
  });
});

describe('a subscriber of the forms extension', () => {
  it('hears of edits, messages and new data, until it leaves', async () => {
    const dialog = editing(NAME, { name: '' });
    let seen;
    const leave = dialog.extension(forms).subscribe(() => {
      seen = [dialog.values.name, dialog.isDirty(), dialog.errors];
    });
    const after = async (act) => {
      await act();
      await settled();
      return seen;
    };
    expect(await after(() => (dialog.data = { name: 'A' }))).to.eql(['A', false, {}]);
    expect(await after(() => dialog.fill({ name: '' }))).to.eql(['', true, {}]);
    expect(await after(() => type('b'))).to.eql(['b', true, {}]);
    expect(await after(() => dialog.setErrors({ name: 'No' }))).to.eql(['b', true, { name: 'No' }]);
    leave();
    expect(await after(() => dialog.reset())).to.eql(['b', true, { name: 'No' }]);
  });
});
