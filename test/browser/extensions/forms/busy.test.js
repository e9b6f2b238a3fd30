import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  answerDiscard,
  click,
  editing,
  expect,
  field,
  focused,
  makeDialog,
  part,
  press,
  record,
  settled,
  type,
} from '../../helpers.js';

const never = () => new Promise(() => {});
const FIELDS =
  '<input name="a"><input name="b" type="checkbox"><select name="c" size="2"><option>1<option>2</select>';

describe('while a dialog is busy', () => {
  for (const [what, begin] of Object.entries({
    'a save': (dialog, wait) => (
      dialog.addEventListener('wx-before-end', (event) => event.waitUntil(wait)),
      dialog.showModal(),
      dialog.onOK()
    ),
    'an Apply': (dialog, wait) => (
      dialog.addEventListener('wx-apply', (event) => event.waitUntil(wait)),
      dialog.showModal(),
      dialog.onApply()
    ),
    'a load': (dialog, wait) => ((dialog.transferDataToWindow = () => wait), dialog.showModal()),
  })) {
    it(`locks the fields during ${what}, and keeps focus`, async () => {
      const dialog = makeDialog(FIELDS);
      const wait = Promise.withResolvers();
      begin(dialog, wait.promise);
      await type('x');
      await click(field(dialog, 'b'));
      await click(dialog.querySelector('option'));
      expect([dialog.values, focused().name]).to.eql([{ a: '', b: false, c: null }, 'a']);
      wait.resolve(false);
      await dialog.whenIdle();
      await type('y');
      expect(field(dialog, 'a').value).to.equal('y');
    });
  }

  it('rolls back the fields alone', async () => {
    const dialog = editing('<input name="user.name"><input name="list[0]">', {
      user: { name: 'old', seen: 0 },
      list: [],
    });
    const save = Promise.withResolvers();
    dialog.addEventListener('wx-before-end', (event) => event.waitUntil(save.promise));
    await press('x', 'Enter');
    dialog.data.tries = dialog.data.user.seen = 1;
    save.reject(new Error('Offline'));
    await dialog.whenIdle();
    expect(dialog.data).to.eql({ user: { name: 'old', seen: 1 }, list: [], tries: 1 });
  });

  const WAYS_OUT = {
    Esc: () => press('Escape'),
    Cancel: (dialog) => click(part(dialog, 'button-cancel')),
    'the close box': (dialog) => click(part(dialog, 'close-box')),
  };
  for (const [way, leave] of Object.entries(WAYS_OUT)) {
    it(`${way} interrupts a save that is interruptible`, async () => {
      const dialog = editing(
        '<input name="a">',
        { a: '' },
        'caption="T" buttons="ok cancel" interruptible',
      );
      const events = record(
        dialog,
        'wx-before-end',
        (event) => (event.id === ID_OK && event.waitUntil(never()), event),
      );
      await press('x', 'Enter', 'Enter');
      await leave(dialog);
      if (way !== 'Cancel') await answerDiscard();
      expect([
        dialog.returnCode,
        events.map(({ id }) => id),
        events[0].signal.aborted,
        dialog.data,
      ]).to.eql([ID_CANCEL, [ID_OK, ID_CANCEL], true, { a: '' }]);
    });

    it(`${way} always interrupts a validator and a load`, async () => {
      const dialog = editing('<input name="a">', { a: '' });
      dialog.setValidator('a', never);
      await press('x', 'Enter');
      await leave(dialog);
      if (way !== 'Cancel') await answerDiscard();
      expect([dialog.returnCode, dialog.data]).to.eql([ID_CANCEL, { a: '' }]);
      dialog.transferDataToWindow = never;
      dialog.showModal();
      await leave(dialog);
      expect(dialog.returnCode).to.equal(ID_CANCEL);
    });
  }

  it('is idle again, with what was typed, if the interruption is vetoed', async () => {
    const dialog = editing('<input name="a">', { a: '' }, 'buttons="ok cancel" interruptible');
    dialog.addEventListener('wx-before-end', (event) =>
      event.id === ID_OK ? event.waitUntil(never()) : event.veto(),
    );
    await press('x', 'Enter', 'Escape', 'y');
    expect([dialog.isShown(), dialog.isBusy(), dialog.data, dialog.values]).to.eql([
      true,
      false,
      { a: '' },
      { a: 'xy' },
    ]);
  });

  it('names the field whose validator does not answer', () => {
    const timers = [];
    const dialog = editing('<input name="a"><label>Email <input name="b"></label>', {});
    dialog.setValidator('b', never);
    const { setTimeout } = window;
    window.setTimeout = (callback) => timers.push(callback) && 0;
    dialog.doOK();
    window.setTimeout = setTimeout;
    return settled().then(() => {
      timers.forEach((callback) => callback());
      expect(dialog.errors).to.eql({ '': 'Email (b): Please wait' });
    });
  });
});
