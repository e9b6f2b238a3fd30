import * as wx from 'wx-dialog';
import { box, click, expect, hook, makeDialog, outcome, press, record } from '../helpers.js';

const load = async (name) => (await fetch(`/test/recorded/${name}.json`)).json();
const [constants, dialogCases, hookCases, sizerCases] = await Promise.all(
  ['constants', 'dialog-cases', 'hook-cases', 'sizer-cases'].map(load),
);

/** What wx did, changed by the departures that test/recorded/README.md lists. */
function expectedOf({ setup, action, observed }) {
  const expected = { ...observed };
  const ids = setup.buttons.map(({ id }) => id);
  const nothingToPress = !ids.includes(wx.ID_CANCEL) && !ids.includes(setup.affirmativeId);
  if (action.type === 'escape' && setup.escapeId === wx.ID_ANY && nothingToPress) {
    expected.closeEvents = 1;
    if (!setup.vetoClose) Object.assign(expected, { shown: false, returnCode: wx.ID_CANCEL });
    if (!setup.vetoClose && setup.modal) expected.result = wx.ID_CANCEL;
  }
  if (!setup.modal && !expected.shown && action.type !== 'hide') {
    const accepted = observed.buttonEvents[0] === setup.affirmativeId;
    expected.returnCode = accepted ? setup.affirmativeId : wx.ID_CANCEL;
  }
  return expected;
}

const nameOf = (id) =>
  Object.keys(constants).find((name) => name.startsWith('ID_') && constants[name] === id) ?? id;

function titleOf({ setup, action }) {
  const buttons = setup.buttons.map(
    ({ id, enabled = true, shown = true }) =>
      `${enabled ? '' : 'disabled '}${shown ? '' : 'hidden '}${nameOf(id)}`,
  );
  return [
    `${action.type} ${nameOf(action.id) ?? ''}`.trim(),
    setup.modal ? 'modal' : 'modeless',
    `buttons [${buttons.join(', ')}]`,
    `affirmative ${nameOf(setup.affirmativeId)}`,
    `escape ${nameOf(setup.escapeId)}`,
    !setup.validates && 'invalid',
    !setup.transfers && 'transfer fails',
    setup.vetoClose && 'close vetoed',
  ]
    .filter(Boolean)
    .join('; ');
}

describe('recorded from wxWidgets', () => {
  it('has the constants', () => {
    expect({ ...wx }).to.include(constants);
  });

  dialogCases.forEach((recorded) => {
    const { setup, action } = recorded;
    it(titleOf(recorded), async () => {
      const buttons = setup.buttons.map(
        ({ id, enabled = true, shown = true }) =>
          `<button data-wx-id="${id}" ${enabled ? '' : 'disabled'} ${shown ? '' : 'hidden'}>${id}</button>`,
      );
      const dialog = makeDialog(buttons.join(''), 'caption="Case"');
      const calls = [];
      Object.assign(dialog, {
        affirmativeId: setup.affirmativeId,
        escapeId: setup.escapeId,
        validate: () => calls.push('validate') && setup.validates,
        transferDataFromWindow: () => calls.push('transferDataFromWindow') && setup.transfers,
      });
      const buttonEvents = record(dialog, 'wx-button', ({ id }) => id);
      const closes = record(dialog, 'wx-close', (event) => setup.vetoClose && event.veto());
      const run = setup.modal ? dialog.showModal() : dialog.show();

      await {
        click: () => click(dialog.querySelector(`[data-wx-id="${action.id}"]`)),
        escape: () => press('Escape'),
        close: () => dialog.close(),
        endModal: () => dialog.endModal(action.id),
        hide: () => dialog.hide(),
      }[action.type]();

      const { returnCode } = dialog;
      const actual = {
        shown: dialog.isShown(),
        calls,
        buttonEvents,
        closeEvents: closes.length,
        returnCode,
      };
      const result = await outcome(run);
      if (setup.modal) actual.result = result === 'pending' ? null : result;
      expect(actual).to.eql(expectedOf(recorded));
    });
  });

  hookCases.forEach(({ registered, observed }) => {
    it(`hooks ${registered.map(({ name, enterReturns }) => `${name} gives ${nameOf(enterReturns)}`).join(', ')}`, async () => {
      const log = [];
      for (const { name, enterReturns } of registered) {
        hook({
          enter: () => log.push(`enter ${name}`) && enterReturns,
          exit: () => log.push(`exit ${name}`),
        });
      }
      const dialog = makeDialog();
      dialog.addEventListener('wx-show', () => log.push('shown') && dialog.endModal(wx.ID_OK));

      const intercepted = !observed.log.includes('shown');
      const exits = intercepted
        ? observed.log.slice(0, -1).map((entry) => entry.replace('enter', 'exit'))
        : [];
      expect(await dialog.showModal()).to.equal(observed.result);
      expect(log).to.eql([...observed.log, ...exits]);
    });
  });

  for (const { flags, observed } of sizerCases) {
    it(`row ${flags.join('|')}`, () => {
      const dialog = makeDialog('', 'caption="Row" button-order="gtk"');
      const sizer = dialog.createStdDialogButtonSizer(
        flags.reduce((all, name) => all | wx[name], 0),
      );
      dialog.append(sizer);
      dialog.showModal();
      const buttons = [...sizer.shadowRoot.querySelectorAll('button')];
      const idOf = (button) => (button ? Number(button.dataset.wxId) : null);
      expect({
        gtkOrder: buttons.sort((a, b) => box(a).x - box(b).x).map(idOf),
        defaultId: idOf(buttons.find((button) => 'wxDefault' in button.dataset)),
        affirmativeId: dialog.affirmativeId,
        escapeId: dialog.escapeId,
      }).to.eql(observed);
    });
  }
});
