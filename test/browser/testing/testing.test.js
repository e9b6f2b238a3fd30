import {
  askUser,
  FileDialog,
  fileSelector,
  getSingleChoice,
  getTextFromUser,
  withProgress,
} from 'wx-dialog/stock';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import { ID_CANCEL, ID_OK, ID_YES, WxDialog } from 'wx-dialog';
import 'wx-dialog/pages/define';
import { expect, makeDialog, page, record, rejection } from '../helpers.js';

const form = () =>
  makeDialog('Who? <input name="user.name" required><button data-wx-id="6001" disabled>X</button>');

describe('testDialogs', () => {
  it("reads the text of a form whose field hides the form's own members", async () => {
    const dialog = makeDialog('<form>Show <input name="matches"></form>');
    const expected = expectModal({ message: 'Show' }, { answer: 'ok' });
    expect(await testDialogs(() => dialog.showModal(), expected)).to.equal(ID_OK);
  });
  it("replies in order, skips optional expectations, and gives the action's result", async () => {
    const file = new File([], 'a.txt');
    const result = await testDialogs(
      async () => [
        await askUser('Save?'),
        await getTextFromUser('Name'),
        await getSingleChoice('C', ['a', 'b']),
        await fileSelector(),
        await withProgress({}, () => 1),
      ],
      expectModal({ kind: 'message', message: /save/i }, { answer: 'yes' }),
      expectModal({ caption: 'Never' }, { answer: 'ok' }).optional(),
      expectModal({ message: 'Name' }, { answer: 'ok', values: { value: 'a' } }),
      expectModal({ kind: /choice/ }, { press: 'ok', values: { selection: 1 } }),
      expectModal(FileDialog, { press: 'ok', values: { files: [file] } }),
      expectModal({}).optional(),
    );
    expect(result).to.eql([true, 'a', 'b', [file], 1]);
  });

  for (const [reply, shown] of [
    ['answer', 0],
    ['press', 1],
  ]) {
    it(`puts values in data with ${reply}`, async () => {
      const dialog = form();
      const shows = record(dialog, 'wx-show');
      const expectation = expectModal(
        { message: 'Who?' },
        { [reply]: 'ok', values: { user: { name: 'x' } } },
      );
      expect(await testDialogs(() => dialog.showModal(), expectation)).to.equal(ID_OK);
      expect([dialog.data, shows.length]).to.eql([{ user: { name: 'x' } }, shown]);
    });
  }

  it('follows dialogs that the action does not await', async () => {
    const [first, second] = [makeDialog(), makeDialog()];
    const press = expectModal({}, { press: 'ok' });
    await testDialogs(() => void first.showModal().then(() => second.showModal()), press, press);
    expect(second.returnCode).to.equal(ID_OK);
  });

  for (const [problem, expectation, message] of [
    [
      'an unexpected dialog',
      expectModal({ caption: 'Other' }),
      'Unexpected dialog "Test" with the text "Who?". Expected { caption: "Other" }.',
    ],
    [
      'a missing button',
      expectModal({}, { press: 'yes' }),
      'no button "yes"; its buttons are: 6001, cancel, ok',
    ],
    ['a disabled button', expectModal({}, { press: 6001 }), '"6001" is disabled'],
    [
      'an unknown field in a press',
      expectModal({}, { press: 'ok', values: { age: 1 } }),
      '"age"; expected one of: user.name',
    ],
    [
      'an unknown field in an answer',
      expectModal({}, { answer: 'ok', values: { age: 1 } }),
      'no field "age"; its fields are: user.name',
    ],
    [
      'a missing label',
      expectModal({}, { press: { label: 'Save' } }),
      'no button "Save"; its buttons are: ',
    ],
    ['a disabled label', expectModal({}, { press: { label: 'X' } }), '"X" is disabled'],
    ['a refused label', expectModal({}, { press: { label: 'OK' } }), 'refused "OK": user.name: '],
    ['a refused press', expectModal({}, { press: 'ok' }), 'refused "ok": user.name: '],
  ]) {
    it(`fails at once on ${problem}, and cancels the dialog`, async () => {
      const dialog = form();
      const neverEnds = () => dialog.showModal().then(() => new Promise(() => {}));
      expect((await rejection(testDialogs(neverEnds, expectation))).message).to.contain(message);
      expect([dialog.returnCode, WxDialog.shownDialogs]).to.eql([ID_CANCEL, []]);
    });
  }

  it('presses the visible button with a label, whether or not it has an id', async () => {
    const dialog = makeDialog(
      '<button hidden>Use it</button><button> Use <b>it</b> </button><input type="button" value="Skip" data-wx-id="cancel">',
    );
    dialog.querySelectorAll('button')[1].onclick = () => dialog.endModal(ID_YES);
    const pressing = (label) =>
      testDialogs(() => dialog.showModal(), expectModal({}, { press: { label } }));
    const ids = [await pressing('Use it'), await pressing(/^sk/i), await pressing('OK')];
    expect(ids).to.eql([ID_YES, ID_CANCEL, ID_OK]);
  });

  it('walks a wizard to the label of its last page', async () => {
    const wizard = page(
      '<wx-wizard><wx-page><input name="a" required></wx-page><wx-page></wx-page></wx-wizard>',
    ).firstChild;
    const reply = { press: { label: 'Finish' }, values: { a: 'x' } };
    expect(await testDialogs(() => wizard.showModal(), expectModal({}, reply))).to.equal(ID_OK);
  });

  it('gives one run a value with an answer', async () => {
    const dialog = makeDialog();
    dialog.setSaver(() => 'saved');
    const ends = record(dialog, 'wx-end', ({ reason, value }) => [reason, value]);
    for (const reply of [{ answer: 'ok', value: 0 }, { answer: 'cancel' }])
      await testDialogs(() => dialog.showModal(), expectModal({}, reply));
    expect(ends).to.eql([
      ['hook', 0],
      ['hook', undefined],
    ]);
  });

  it('expects a press to be refused', async () => {
    const dialog = form();
    const refusing = (values) =>
      testDialogs(
        () => dialog.showModal(),
        expectModal({}, { press: 'ok', refused: true, values }),
      );
    expect(await refusing({})).to.equal(ID_CANCEL);
    expect((await rejection(refusing({ 'user.name': 'x' }))).message).to.contain(
      'expected to refuse',
    );
  });

  it('fills the form of a <wx-modal>', async () => {
    const modal = page(
      '<wx-modal buttons="ok"><form method="dialog"><input name="a" required></form></wx-modal>',
    ).firstChild;
    expect(
      await testDialogs(
        () => modal.showModal(),
        expectModal({}, { press: 'ok', values: { a: 'x' } }),
      ),
    ).to.equal(ID_OK);
  });

  it('fails on an unmet expectation, and then lets dialogs be', async () => {
    const error = await rejection(testDialogs(() => {}, expectModal({ kind: 'file' })));
    expect(error.message).to.equal('Expected { kind: "file" }, but it never opened.');
    const dialog = form();
    dialog.showModal();
    expect(dialog.isShown()).to.equal(true);
  });

  it('refuses a bad match or reply', () => {
    expect(() => expectModal({ title: 'x' })).to.throw('bad match "title"');
    expect(() => expectModal({ kind: 'mesage' })).to.throw('bad kind "mesage"; expected one of');
    expect(() => expectModal({}, { values: { pin: '1234' } })).to.throw('bad reply "{ values }"');
    expect(() => expectModal({}, { press: 'ok', refuse: true })).to.throw('only press, answer');
    expect(() => expectModal({}, { answer: 'okay' })).to.throw('"okay"');
    expect(() => expectModal({}, { press: { text: 'OK' } })).to.throw('{ label }');
    expect(() => expectModal({}, { press: 'ok', value: 1 })).to.throw('value only with { answer }');
  });
});
