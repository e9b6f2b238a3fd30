import { ID_CANCEL, ID_NO, ID_OK, ID_YES, ModalDialogHook } from 'wx-dialog';
import { hookNativeDialogs } from 'wx-dialog/native';
import {
  afterTest,
  click,
  expect,
  hook,
  makeDialog,
  oneEvent,
  page,
  replace,
  waitUntil,
  warnings,
} from '../helpers.js';

const plain = () =>
  page('<dialog><h2>Plain</h2><form method="dialog"><button value="OK">Go</button></form></dialog>')
    .firstChild;

function hooked(methods) {
  afterTest(hookNativeDialogs().dispose);
  return hook(methods);
}

describe('hookNativeDialogs', () => {
  it('answers a plain <dialog>, which gets its returnValue and close', async () => {
    hooked({
      enter: ({ kind, caption }) => (kind === 'native' && caption === 'Plain' ? ID_OK : ID_CANCEL),
    });
    const dialog = plain();
    dialog.showModal();
    expect(dialog.open).to.equal(false);
    await oneEvent(dialog, 'close');
    expect(dialog.returnValue).to.equal('OK');
  });

  it('exits once when a shown <dialog> is closed or removed', async () => {
    const exits = [];
    hooked({ exit: ({ returnCode }) => exits.push(returnCode) });
    const dialog = plain();
    dialog.showModal();
    expect(ModalDialogHook.openCount).to.equal(1);
    await click(dialog.querySelector('button'));
    dialog.showModal();
    dialog.parentNode.remove();
    await waitUntil(() => !ModalDialogHook.openCount);
    expect(exits).to.eql([ID_OK, ID_CANCEL]);
  });

  it('delays a <dialog> for an async hook', async () => {
    hooked({ enter: async () => {} });
    const dialog = plain();
    dialog.showModal();
    expect(dialog.open).to.equal(false);
    await waitUntil(() => dialog.open);
    dialog.close();
  });

  it('keeps a <dialog> closed that was closed while a hook was deciding', async () => {
    const exits = [];
    hooked({ enter: async () => {}, exit: ({ returnCode }) => exits.push(returnCode) });
    const dialog = plain();
    dialog.showModal();
    dialog.close('no');
    await oneEvent(dialog, 'close');
    expect([dialog.open, dialog.returnValue, exits]).to.eql([false, 'no', [ID_NO]]);
  });

  it('sees a <wx-dialog> once, also when installed twice', () => {
    const kinds = [];
    afterTest(hookNativeDialogs().dispose);
    hooked({ enter: ({ kind }) => void kinds.push(kind) });
    makeDialog().showModal();
    plain().showModal();
    expect(kinds).to.eql(['dialog', 'native']);
  });

  it('answers alert, confirm and prompt', () => {
    const answers = [ID_OK, ID_OK, ID_YES, ID_NO, ID_OK, ID_CANCEL];
    hooked({ enter: ({ data }) => (data.value += '!') && answers.shift() });
    expect([
      alert('a'),
      confirm('b'),
      confirm('c'),
      confirm('d'),
      prompt('e', 'x'),
      prompt('f'),
    ]).to.eql([undefined, true, true, false, 'x!', null]);
  });

  it('passes over an async hook for confirm, with a warning', () => {
    const seen = warnings();
    const exits = [];
    replace(window, 'confirm', () => true);
    hooked({ enter: async () => ID_CANCEL, exit: ({ returnCode }) => exits.push(returnCode) });
    expect([confirm('?'), seen.length, exits]).to.eql([true, 1, [ID_OK]]);
  });

  it('restores the originals when the last user disposes', () => {
    const current = () => [
      HTMLDialogElement.prototype.showModal,
      window.alert,
      window.confirm,
      window.prompt,
    ];
    const originals = current();
    const [first, second] = [hookNativeDialogs(), hookNativeDialogs()];
    first.dispose();
    first.dispose();
    expect(current()).not.to.include.members(originals);
    second.dispose();
    expect(current()).to.eql(originals);
  });
});
