// Each reply here would let a test pass although it has proved less than it says.
import { ID_OK, WxDialog } from 'wx-dialog';
import { hookNativeDialogs } from 'wx-dialog/native';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import 'wx-dialog/pages/define';
import { afterTest, expect, makeDialog, page, rejection } from '../helpers.js';

/** A select as component libraries build it: it drops a value that none of its options has. */
class PickOne extends HTMLElement {
  static formAssociated = true;
  #value = '';

  get value() {
    return this.#value;
  }

  set value(value) {
    const options = [...this.children].map((each) => each.getAttribute('value'));
    this.#value = options.includes(value) ? value : '';
  }
}
customElements.define('pick-one', PickOne);

const FIELDS = `<select name="plan"><option value="1">Free<option value="2">Team<option disabled>Old</select>
  <pick-one name="city"><pick-option value="r">Rome</pick-option><pick-option value="o">Oslo</pick-option></pick-one>
  <pick-one name="closed">Choose</pick-one>
  <label><input type="radio" name="size" value="s">Small</label><label><input type="radio" name="size" value="l">Large</label>
  <div role="radiogroup" name="mood"><p role="radio" data-value="g">Good</p></div>
  <input type="number" name="age"><input type="date" name="born"><input type="range" name="level" max="5">
  <input type="checkbox" name="keep"><input type="file" name="photo"><input name="code" maxlength="2">
  <input name="id" readonly><input name="off" disabled><input type="hidden" name="role">`;

/** The action does not wait for the dialog, as a click does not. */
const reply = (dialog, plan, options) =>
  testDialogs(() => void dialog.showModal(), expectModal({}, plan, options));
const failureOf = async (...args) => (await rejection(reply(...args))).message;

describe('a value in a reply', () => {
  it('may be the text of any kind of option', async () => {
    for (const how of ['press', 'answer']) {
      const dialog = makeDialog(FIELDS);
      await reply(dialog, { [how]: 'ok', values: { plan: 'Team', city: 'Oslo', size: 'Large' } });
      expect(dialog.data).to.include({ plan: '2', city: 'o', size: 'l' });
    }
  });

  for (const [name, value, problem] of [
    ['plan', 'Gold', 'has no option "Gold"; its options are: "Free", "Team"'],
    ['plan', 'Old', 'has no option "Old"'],
    ['city', 'Bern', 'its options are: "Rome", "Oslo"'],
    ['size', 'xl', 'its options are: "Small", "Large"'],
    ['mood', 'Bad', 'its options are: "Good"'],
    ['closed', 'a', 'has not kept the value'],
    ['age', 'ten', 'takes a number'],
    ['born', '31/01/2030', 'takes a date such as'],
    ['level', 9, 'within its min, max and step'],
    ['keep', 'no', 'takes true or false'],
    ['photo', 'a.png', 'takes files'],
    ['code', 'abc', 'takes at most 2 characters'],
    ['id', 'a', 'no user could fill in'],
    ['off', 'a', 'no user could fill in'],
    ['role', 'a', 'no user could fill in'],
  ]) {
    it(`fails if it is ${value} for ${name}`, async () => {
      const message = await failureOf(makeDialog(FIELDS), {
        press: 'ok',
        values: { [name]: value },
      });
      expect(message).to.contain(`"${name}"`).and.contain(problem);
    });
  }

  it('may be for a field that another value enables, in either order', async () => {
    const dialog = makeDialog('<input type="checkbox" name="ship"><input name="to" disabled>');
    const [box, address] = dialog.children;
    box.onchange = () => queueMicrotask(() => (address.disabled = false));
    await reply(dialog, { press: 'ok', values: { to: 'Rome', ship: true } });
    expect(dialog.data).to.eql({ ship: true, to: 'Rome' });
  });

  it("may be for an option that a wizard's earlier page brings", async () => {
    const wizard = page(
      '<wx-wizard><wx-page><input name="a"></wx-page><wx-page><select name="b"></select></wx-page></wx-wizard>',
    ).firstChild;
    wizard.addEventListener('wx-page-changing', () =>
      wizard.querySelector('select').add(new Option('B')),
    );
    await reply(wizard, { press: 'ok', values: { a: 'A', b: 'B' } });
    expect([wizard.returnCode, wizard.data]).to.eql([ID_OK, { a: 'A', b: 'B' }]);
  });

  it('is not repeated in an error if it is a password', async () => {
    const dialog = makeDialog('<input type="password" name="user[code]">');
    dialog.setValidator('user[code]', (code) => `"${code}" is too weak`);
    const message = await failureOf(dialog, { press: 'ok', values: { user: { code: 'hunter2' } } });
    expect(message).to.contain('"••••••" is too weak');
  });
});

describe('a reply fails', () => {
  it('if its answer would skip a save or a form', async () => {
    const saving = makeDialog();
    saving.setSaver(() => {});
    expect(await failureOf(saving, { answer: 'ok' })).to.contain('does not call onSave');
    const posting = makeDialog('<form method="post"><input name="a"></form>');
    expect(await failureOf(posting, { answer: 'ok' })).to.contain('sends no form');
  });

  it('if a listener vetoes OK without a word', async () => {
    const dialog = makeDialog();
    dialog.addEventListener('wx-before-end', (event) => event.veto());
    expect(await failureOf(dialog, { press: 'ok' })).to.contain('it refused "ok"');
  });

  for (const [where, install] of Object.entries({
    saver: (dialog, save) => dialog.setSaver(save),
    listener: (dialog, save) => dialog.addEventListener('wx-before-end', save),
  })) {
    it(`if the app closes the dialog, and the save in its ${where} then fails`, async () => {
      const closingEarly = (status) => {
        const dialog = makeDialog();
        install(dialog, async () => {
          dialog.hide();
          await fetch(import.meta.url);
          return new Response(null, { status });
        });
        return dialog;
      };
      expect(await failureOf(closingEarly(500), { press: 'ok' })).to.contain(
        'it was closed during its save, which then failed',
      );
      await testDialogs(() => closingEarly(204).showModal(), expectModal({}, { press: 'ok' }));
    });
  }

  it('if the app closes the dialog before its saver is called', async () => {
    const dialog = makeDialog();
    dialog.setSaver(() => {});
    dialog.addEventListener('wx-before-end', () => void dialog.hide());
    expect(await failureOf(dialog, { press: 'ok' })).to.contain(
      'closed before its saver was called',
    );
  });

  it('if the dialog ends before the press', async () => {
    const dialog = makeDialog();
    dialog.addEventListener('wx-show', () => queueMicrotask(() => dialog.hide()));
    expect(await failureOf(dialog, { press: 'ok' })).to.contain(
      'ended before "ok" could be pressed',
    );
  });

  it('if its save never answers, and says so', async () => {
    const dialog = makeDialog();
    dialog.setSaver(() => new Promise(() => {}));
    const waiting = testDialogs(
      () => dialog.showModal(),
      expectModal({}, { press: 'ok' }, { timeout: 500 }),
    );
    expect((await rejection(waiting)).message).to.match(
      /dialog "Test".* has not finished. It was waiting for/,
    );
    expect(WxDialog.shownDialogs).to.eql([]);
  });

  it('if it expects a refusal of a dialog that cannot refuse', async () => {
    afterTest(hookNativeDialogs().dispose);
    const refusing = testDialogs(
      () => confirm('Sure?'),
      expectModal({}, { press: 'ok', refused: true }),
    );
    expect((await rejection(refusing)).message).to.contain('only our own dialogs can refuse');
  });
});
