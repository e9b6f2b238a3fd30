import * as wx from 'wx-dialog';
import 'wx-dialog/locales/de';
import { askUser, getTextFromUser, messageBox } from 'wx-dialog/stock';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import {
  afterTest,
  expect,
  focused,
  hook,
  page,
  part,
  press,
  settled,
  topDialog,
  type,
} from '../helpers.js';

describe('the stock questions', () => {
  it('answer to Enter and Esc, lock the page meanwhile, and give focus back', async () => {
    const opener = page('<input>').firstChild;
    opener.focus();
    const answers = [];
    for (const key of ['Enter', 'Escape']) {
      const asked = askUser('Sure?');
      expect(getComputedStyle(document.documentElement).overflowY).to.equal('hidden');
      await press(key);
      answers.push(await asked);
    }
    expect({
      answers,
      back: focused() === opener,
      left: document.querySelector('[data-wx-kind]'),
    }).to.eql({
      answers: [true, false],
      back: true,
      left: null,
    });
  });

  it('take their buttons from the style, and end on a signal', async () => {
    const controller = new AbortController();
    const asked = messageBox('Save?', {
      style: wx.YES_NO | wx.CANCEL | wx.NO_DEFAULT,
      signal: controller.signal,
    });
    expect(focused().textContent.trim()).to.equal('No');
    controller.abort();
    expect(await asked).to.equal(wx.ID_CANCEL);
  });

  it('replace the suggested text, and refuse an empty one at the field', async () => {
    const asked = getTextFromUser('Name', { value: 'old', required: true });
    await press('Backspace', 'Enter');
    expect({ errors: Object.keys(topDialog().errors), invalid: focused().ariaInvalid }).to.eql({
      errors: ['value'],
      invalid: 'true',
    });
    await type('new');
    expect(topDialog().errors).to.eql({});
    await press('Enter');
    expect(await asked).to.equal('new');
  });

  it('are seen and answered by hooks', async () => {
    const seen = [];
    hook({
      enter(dialog) {
        seen.push({ kind: dialog.kind, caption: dialog.caption, message: dialog.message });
        if (dialog.kind === 'text') dialog.value = 'hooked';
        return dialog.affirmativeId;
      },
    });
    expect([await askUser('Sure?'), await getTextFromUser('Name')]).to.eql([true, 'hooked']);
    expect(seen).to.eql([
      { kind: 'message', caption: 'Message', message: 'Sure?' },
      { kind: 'text', caption: 'Input', message: 'Name' },
    ]);
  });

  for (const reply of ['answer', 'press']) {
    it(`take a test's ${reply}`, async () => {
      const expected = expectModal({ kind: 'text' }, { [reply]: 'ok', values: { value: 'a' } });
      expect(await testDialogs(() => getTextFromUser('Name'), expected)).to.equal('a');
    });
  }

  it("follow the page's language, also while they are shown", async () => {
    askUser('Sure?');
    document.documentElement.lang = 'de';
    afterTest(() => (document.documentElement.lang = 'en'));
    await settled();
    expect(part(topDialog(), 'button-yes').textContent.trim()).to.equal('Ja');
  });
});
