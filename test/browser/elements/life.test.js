import { ID_OK } from 'wx-dialog';
import {
  expect,
  focused,
  makeDialog,
  pageTakesClicks,
  part,
  press,
  record,
  rejection,
  reportedErrors,
} from '../helpers.js';

describe('the life of a dialog with data', () => {
  it('is open when showModal() returns, after init, transfer and focus', () => {
    const dialog = makeDialog('<input name="a">');
    const input = dialog.querySelector('input');
    const log = [];
    dialog.data = { a: 'x' };
    for (const type of ['wx-init-dialog', 'wx-show']) {
      dialog.addEventListener(type, () =>
        log.push([dialog.open, input.value, focused() === input]),
      );
    }
    dialog.showModal();
    expect(log).to.eql([
      [false, '', false],
      [true, 'x', true],
    ]);
    expect(part(dialog, 'dialog').matches(':modal') && dialog.matches(':state(modal)')).to.equal(
      true,
    );
  });

  it('rejects when transferDataToWindow() throws, and survives a throwing listener', async () => {
    const errors = reportedErrors();
    const dialog = makeDialog();
    dialog.addEventListener('wx-init-dialog', () => JSON.parse('{'));
    dialog.transferDataToWindow = () => {
      throw new Error('no data');
    };
    expect((await rejection(dialog.showModal())).message).to.equal('no data');
    expect(errors.length).to.equal(1);
    expect(await pageTakesClicks()).to.equal(true);
  });

  it('promotes a modeless dialog and keeps what was typed', async () => {
    const dialog = makeDialog('<input name="a">');
    const ends = record(dialog, 'wx-end');
    dialog.data = { a: '' };
    dialog.show();
    await press('x');
    const run = dialog.showModal();
    expect(part(dialog, 'dialog').matches(':modal')).to.equal(true);
    await press('Enter');
    expect([await run, dialog.data.a, ends.length]).to.eql([ID_OK, 'x', 1]);
  });

  it('waits for properties that a framework sets after open', async () => {
    const dialog = makeDialog('<input name="a">');
    Object.assign(dialog, { open: true, modal: true, data: { a: 'late' } });
    await dialog.updateComplete;
    expect([dialog.isModal(), dialog.querySelector('input').value]).to.eql([true, 'late']);
  });
});
