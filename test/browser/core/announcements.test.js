import { confirm, prompt } from 'wx-dialog/confirm';
import 'wx-dialog/pages/define';
import { messageBox } from 'wx-dialog/stock';
import {
  allIn,
  expect,
  fakeClock,
  field,
  focused,
  makeDialog,
  page,
  part,
  press,
  replace,
  settled,
  shown,
  topDialog,
  waitUntil,
} from '../helpers.js';

describe('what a screen reader is given', () => {
  const QUESTIONS = {
    'a question': [() => confirm('Delete it?'), ['Delete it?', null, null]],
    'a prompt': [() => prompt('New name'), ['New name', null, null]],
    'a prompt without a text': [() => prompt(''), ['Input', null, null]],
    'a question with a caption': [
      () => confirm('Delete it?', { caption: 'Files' }),
      ['Files', 'content', null],
    ],
    'a message box': [
      () => messageBox('Delete it?', { extendedMessage: 'It is large.' }),
      ['Delete it?', null, 'It is large.'],
    ],
  };
  for (const [name, [ask, expected]] of Object.entries(QUESTIONS))
    it(`has the text of ${name} once`, async () => {
      const answer = ask();
      await waitUntil(topDialog);
      const frame = part(topDialog(), 'dialog');
      const names = ['aria-label', 'aria-describedby', 'aria-description'];
      expect(names.map((each) => frame.getAttribute(each))).to.eql(expected);
      await press('Escape');
      await answer;
    });

  it("takes a closed dialog's fields out of the flat tree, and still has their values", async () => {
    const { attachShadow } = Element.prototype;
    replace(Element.prototype, 'attachShadow', function (options) {
      return attachShadow.call(this, { ...options, mode: 'open' });
    });
    const dialog = shown(makeDialog('<input name="name">'));
    const layer = part(dialog, 'dialog').parentElement;
    const input = field(dialog, 'name');
    expect(!!layer.assignedSlot).to.equal(true);
    const pass = fakeClock();
    dialog.hide();
    await waitUntil(() => {
      pass(2);
      return !layer.assignedSlot;
    });
    dialog.data = { name: 'Ada' };
    dialog.transferDataToWindow();
    expect(input.value).to.equal('Ada');
    shown(dialog);
    expect(focused() === input).to.equal(true);
  });

  it('keeps a dialog on screen that is shown again before it has left the flat tree', async () => {
    const dialog = shown(makeDialog('<input name="name">'));
    const pass = fakeClock();
    dialog.hide();
    shown(dialog);
    pass(2);
    expect(field(dialog, 'name').checkVisibility()).to.equal(true);
  });

  it('says that a slow save is under way, until it fails', async () => {
    const dialog = shown(makeDialog('<input name="name">'));
    const save = Promise.withResolvers();
    dialog.setSaver(() => save.promise);
    const status = () => allIn(dialog, '[aria-live][aria-busy=false]')[0].textContent;
    await press('Enter');
    await waitUntil(() => status() === 'Saving…');
    save.reject(new Error('Full'));
    await waitUntil(() => part(dialog, 'error').textContent === 'Full' && !status());
  });

  it('does not call a slow check a save', async () => {
    const dialog = shown(makeDialog('<input name="name">'));
    dialog.setValidator('name', () => new Promise(() => {}));
    const pass = fakeClock();
    dialog.doOK();
    pass(2);
    await dialog.updateComplete;
    expect([dialog.isBusy(), dialog.shadowRoot.textContent.includes('Saving')]).to.eql([
      true,
      false,
    ]);
  });

  describe('of refused fields', () => {
    const FIELDS = '<input name="a" required><input name="b" required>';
    const roles = (dialog) => [...dialog.querySelectorAll('[data-wx-message]')].map((m) => m.role);

    it('has no alert for the field that takes focus, whose description is read', async () => {
      const dialog = shown(makeDialog(FIELDS));
      field(dialog, 'b').focus();
      await press('Enter');
      expect(roles(dialog)).to.eql([null, 'alert']);
    });

    it('has an alert for the focused field once its description no longer changes', async () => {
      replace(navigator, 'userAgent', 'Windows');
      replace(navigator, 'vendor', '');
      const dialog = shown(makeDialog(FIELDS));
      await press('Enter');
      expect(roles(dialog)).to.eql([null, 'alert']);
      await press('Enter');
      expect(roles(dialog)).to.eql(['alert', 'alert']);
      await press('x', 'Backspace', 'Enter');
      expect(roles(dialog)).to.eql([null, 'alert']);
    });

    it("has an alert for the focused field on Apple's systems", async () => {
      replace(navigator, 'userAgent', 'Macintosh');
      const dialog = shown(makeDialog(FIELDS));
      await press('Enter');
      expect(roles(dialog)).to.eql(['alert', 'alert']);
    });
  });

  it("names the new field with a wizard's step", async () => {
    const wizard = page(`<wx-wizard caption="Sign up">
      <wx-page caption="Account"><label>Email <input></label></wx-page>
      <wx-page caption="Address"><label>Street <input></label></wx-page>
      <wx-page caption="Done">Ready.</wx-page>
    </wx-wizard>`).firstChild;
    shown(wizard);
    const said = [];
    for (const key of ['Shift', 'Enter', 'Enter']) {
      await press(key);
      await settled();
      said.push(allIn(wizard, '#content > [role=status]')[0].textContent.trim());
    }
    expect(said).to.eql(['1/3 Account', '2/3 Address, Street', '3/3 Done']);
  });
});
