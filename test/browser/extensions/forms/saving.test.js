import { ID_CANCEL, ID_OK, ID_YES } from 'wx-dialog';
import {
  centreOf,
  click,
  clickAt,
  expect,
  field,
  focused,
  makeDialog,
  part,
  press,
  record,
  type,
  waitUntil,
} from '../../helpers.js';

/** A dialog with "new" typed over "old", whose every end waits for a promise in `saves`. */
async function retyped() {
  const dialog = makeDialog('<input name="user.name">');
  dialog.data = { user: { name: 'old' } };
  const saves = record(dialog, 'wx-before-end', (event) => {
    const save = { ...Promise.withResolvers(), signal: event.signal, name: dialog.data.user.name };
    event.waitUntil(save.promise);
    return save;
  });
  const run = dialog.showModal();
  focused().select();
  await type('new');
  return { dialog, saves, run };
}

const idle = (dialog) => waitUntil(() => !dialog.matches(':state(busy)'));

describe('asynchronous accept and veto', () => {
  it('saves once, however often it is asked to', async () => {
    const { dialog, saves, run } = await retyped();
    await press('Enter', 'Enter', 'Escape');
    await click(part(dialog, 'button-ok'));
    await click(part(dialog, 'close-box'));
    expect([dialog.matches(':state(busy)'), part(dialog, 'dialog').ariaBusy]).to.eql([
      true,
      'true',
    ]);
    saves[0].resolve();
    expect([await run, saves.map(({ name }) => name), saves[0].signal.aborted]).to.eql([
      ID_OK,
      ['new'],
      false,
    ]);
  });

  it('shows a rejection as text, keeps what was typed, and restores data', async () => {
    const { dialog, saves, run } = await retyped();
    const { user } = dialog.data;
    await press('Enter');
    saves[0].reject(new Error('<i>Offline</i>'));
    await idle(dialog);
    expect([part(dialog, 'error').textContent, field(dialog, 'user.name').value]).to.eql([
      '<i>Offline</i>',
      'new',
    ]);
    expect([dialog.data.user === user, user, dialog.isDirty()]).to.eql([
      true,
      { name: 'old' },
      true,
    ]);
    await press('Enter');
    expect(part(dialog, 'error').textContent).to.equal('');
    saves[1].resolve();
    expect([await run, user]).to.eql([ID_OK, { name: 'new' }]);
  });

  it('stays open on false', async () => {
    const { dialog, saves } = await retyped();
    await press('Enter');
    saves[0].resolve(false);
    await idle(dialog);
    expect([dialog.isShown(), dialog.errors, dialog.data.user.name]).to.eql([true, {}, 'old']);
  });

  it("stays open when the server's answer is shown with setErrors()", async () => {
    const { dialog, saves } = await retyped();
    await press('Enter');
    dialog.setErrors({ 'user.name': 'Taken', quota: 'Over quota' });
    saves[0].resolve();
    await idle(dialog);
    expect([dialog.isShown(), dialog.errors]).to.eql([
      true,
      { '': 'Over quota', 'user.name': 'Taken' },
    ]);
    await type('r');
    expect(dialog.errors).to.eql({});
  });

  it('aborts the signal when it is ended meanwhile, and spares the next run', async () => {
    const { dialog, saves, run } = await retyped();
    await press('Enter');
    dialog.hide();
    expect([await run, saves[0].signal.aborted, dialog.data.user.name]).to.eql([
      ID_CANCEL,
      true,
      'old',
    ]);
    dialog.showModal();
    saves[0].reject(new Error('late'));
    await press('Shift');
    expect([dialog.isShown(), dialog.isBusy(), dialog.errors]).to.eql([true, false, {}]);
  });

  it('asks "discard changes?" on Esc, the close box and Cancel with one handler', async () => {
    const dialog = makeDialog('<input name="a">');
    const question = makeDialog('Discard?', 'caption="Sure?" buttons="yes no"');
    const reasons = record(dialog, 'wx-before-end', (event) => {
      if (dialog.isDirty()) event.waitUntil(question.showModal().then((id) => id === ID_YES));
      return event.reason;
    });
    const run = dialog.showModal();
    await type('x');
    await press('Escape', 'Escape');
    await click(part(dialog, 'close-box'));
    await click(part(question, 'button-no'));
    await click(part(dialog, 'button-cancel'));
    await click(part(question, 'button-yes'));
    expect([await run, reasons]).to.eql([ID_CANCEL, ['escape', 'close', 'button']]);
  });

  it('refuses waitUntil() after the listener has returned', () => {
    const dialog = makeDialog();
    const events = record(dialog, 'wx-before-end');
    dialog.show();
    dialog.doOK();
    expect(() => events[0].waitUntil(Promise.resolve())).to.throw('before the listener awaits');
  });

  it('shows a throwing handler in the error part and stays closable', async () => {
    const dialog = makeDialog();
    dialog.onOK = () => JSON.parse('{');
    const run = dialog.showModal();
    await press('Enter');
    expect(part(dialog, 'error').textContent).to.contain('JSON');
    await press('Escape');
    expect(await run).to.equal(ID_CANCEL);
  });

  it('lets a toast inside the dialog be seen and clicked outside its frame', async () => {
    const dialog = makeDialog('<button style="position:fixed;left:0;top:0">Undo</button>');
    const toast = dialog.firstChild;
    const clicks = record(toast, 'click');
    dialog.showModal();
    await clickAt(centreOf(toast));
    expect([clicks.length, toast.getBoundingClientRect().top]).to.eql([1, 0]);
  });
});
