import { ID_CANCEL, ID_NO, ID_OK } from 'wx-dialog';
import 'wx-dialog/pages/define';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import {
  answerDiscard,
  click,
  clickAt,
  editing,
  expect,
  field,
  focused,
  hook,
  makeDialog,
  oneEvent,
  page,
  part,
  press,
  pressOK,
  record,
  settled,
  shown,
  topDialog,
  type,
  waitUntil,
  warnsOfUnload,
} from '../helpers.js';
import { formPage, idle, loaded } from '../server/server.js';

const NAME = '<input name="name">';

async function edited(content = '', attributes = 'buttons="ok cancel"') {
  const dialog = editing(
    NAME + content,
    { name: '' },
    `caption="Edit" confirm-discard light-dismiss ${attributes}`,
  );
  await type('Bob');
  return dialog;
}

/** Answers each question through a hook, and lists them. */
function questions(id = 'cancel') {
  const asked = [];
  hook({ enter: ({ message }) => (message && asked.push(message) ? id : undefined) });
  return asked;
}

describe('confirm-discard', () => {
  for (const [way, leave, reason] of [
    ['Cancel', (dialog) => click(part(dialog, 'button-cancel')), 'button'],
    ['Esc', () => press('Escape'), 'escape'],
    ['the close box', (dialog) => click(part(dialog, 'close-box')), 'close'],
    ['the backdrop', () => clickAt([10, 10]), 'backdrop'],
  ])
    it(`asks at ${way}, and is not busy under the question`, async () => {
      const dialog = await edited();
      const ends = record(dialog, 'wx-end', (end) => [end.id, end.reason]);
      await leave(dialog);
      expect([focused().textContent, dialog.isBusy()]).to.eql(['Keep editing', false]);
      await answerDiscard('Keep editing');
      expect([ends, dialog.values]).to.eql([[], { name: 'Bob' }]);
      await leave(dialog);
      await answerDiscard();
      expect([ends, dialog.data]).to.eql([[[ID_CANCEL, reason]], { name: '' }]);
    });

  it('takes a second Esc for Keep editing, and gives focus back', async () => {
    const dialog = await edited();
    await press('Escape', 'Escape');
    expect([topDialog() === dialog, focused() === field(dialog, 'name')]).to.eql([true, true]);
  });

  for (const [when, act, id] of [
    ['the edit is undone', () => press('Backspace', 'Backspace', 'Backspace', 'Escape'), ID_CANCEL],
    ['OK takes the edit', pressOK, ID_OK],
    [
      'Apply has taken it',
      (dialog) => click(part(dialog, 'button-apply')).then(() => press('Escape')),
      ID_CANCEL,
    ],
    ['a button says to drop it', (dialog) => click(dialog.querySelector('button')), ID_NO],
    ['the program ends it', (dialog) => dialog.hide(), ID_CANCEL],
    ['the close is forced', (dialog) => dialog.close(true), ID_CANCEL],
  ])
    it(`does not ask if ${when}`, async () => {
      const dialog = await edited(
        '<button data-wx-id="no" data-wx-end>Don’t save</button>',
        'buttons="ok cancel apply"',
      );
      const asked = questions();
      await act(dialog);
      expect([asked, dialog.isShown(), dialog.returnCode]).to.eql([[], false, id]);
    });

  it('asks after a failed save, and not after a veto', async () => {
    const dialog = await edited();
    const asked = questions();
    dialog.setSaver(() => Promise.reject(new Error('Offline.')));
    await pressOK(dialog);
    dialog.addEventListener('wx-before-end', (event) => event.veto(), { once: true });
    await press('Escape');
    expect(asked).to.eql([]);
    await press('Escape');
    expect(asked).to.eql(['Discard changes?']);
  });

  for (const [id, closes] of [
    ['ok', true],
    ['cancel', false],
  ])
    it(`resolves close() with ${closes} once a hook has answered ${id}`, async () => {
      const dialog = await edited();
      questions(id);
      expect([await dialog.close(), dialog.isShown()]).to.eql([closes, !closes]);
    });

  it('takes its question away when the program ends the dialog', async () => {
    const dialog = await edited();
    await press('Escape');
    dialog.hide();
    await settled();
    expect(topDialog()).to.equal(undefined);
  });

  it('holds a link back from a router until the user agrees, and then asks no more', async () => {
    const dialog = await edited('<a href="/orders">Orders</a>');
    const routed = record(dialog.querySelector('a'), 'click', (event) => event.preventDefault());
    await click(dialog.querySelector('a'));
    await answerDiscard('Keep editing');
    expect([routed.length, warnsOfUnload()]).to.eql([0, true]);
    await click(dialog.querySelector('a'));
    await answerDiscard();
    await waitUntil(() => routed.length);
    expect(warnsOfUnload()).to.equal(false);
    dialog.fill({ name: 'Cy' });
    expect(warnsOfUnload()).to.equal(true);
  });

  it('lets links that lose nothing be', async () => {
    const links = [
      'href="#"',
      'href="#top"',
      'href="/a" target="_blank"',
      'href="/a" download',
      'href="mailto:a@example.com"',
    ];
    const dialog = await edited(links.map((each) => `<a ${each}>Link</a>`).join(' '));
    const clicks = record(dialog, 'click', (event) => event.preventDefault());
    for (const link of dialog.querySelectorAll('a')) link.click();
    expect(clicks).to.have.length(links.length);
  });

  it('warns of a reload only while it is on, shown and dirty', async () => {
    const dialog = editing(NAME, { name: '' });
    const after = async (act) => {
      await act();
      await settled();
      return warnsOfUnload();
    };
    expect([
      warnsOfUnload(),
      await after(() => type('a')),
      await after(() => (dialog.noConfirmDiscard = true)),
      await after(() => (dialog.noConfirmDiscard = false)),
      await after(() => dialog.hide()),
    ]).to.eql([false, true, false, true, false]);
  });

  it('warns of a reload while a save has yet to finish', async () => {
    const dialog = await edited();
    dialog.setSaver(() => new Promise(() => {}));
    await pressOK(dialog);
    expect([dialog.isBusy(), warnsOfUnload()]).to.eql([true, true]);
  });

  it('serves a server’s page that has been refused', async () => {
    const { dialog, result } = await loaded(formPage(), { status: 422, body: formPage() });
    dialog.confirmDiscard = true;
    await idle(dialog, () => press('Enter'));
    await press('Escape');
    await answerDiscard();
    expect(await result).to.equal(ID_CANCEL);
  });

  it('serves a wizard whose edit is on an earlier page, and lets it turn pages', async () => {
    const wizard = shown(
      page(
        `<wx-wizard confirm-discard><wx-page>${NAME}</wx-page><wx-page>End</wx-page></wx-wizard>`,
      ).firstChild,
    );
    await type('Bob');
    await click(wizard.findButton('forward'));
    await waitUntil(() => wizard.isLastPage);
    await press('Escape');
    await Promise.all([oneEvent(wizard, 'wx-end'), answerDiscard()]);
    expect(wizard.returnCode).to.equal(ID_CANCEL);
  });

  for (const plan of [{ answer: 'ok' }, { press: 'ok' }])
    it(`is a question like any other to a test that says ${JSON.stringify(plan)}`, async () => {
      const dialog = makeDialog(NAME, 'caption="Edit" buttons="ok cancel" confirm-discard');
      const ends = record(dialog, 'wx-end', ({ reason }) => reason);
      await testDialogs(
        () => dialog.showModal(),
        expectModal({ caption: 'Edit' }, { press: 'cancel', values: { name: 'Bob' } }),
        expectModal({ message: 'Discard changes?' }, plan),
      );
      expect(ends).to.eql(['button']);
    });
});
