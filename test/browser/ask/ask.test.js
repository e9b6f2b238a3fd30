import * as light from 'wx-dialog/ask';
import * as wx from 'wx-dialog';
import 'wx-dialog/locales/de';
import * as stock from 'wx-dialog/stock';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import {
  afterTest,
  expect,
  focused,
  hook,
  page,
  part,
  press,
  rejection,
  settled,
  topDialog,
  type,
  warnings,
} from '../helpers.js';

for (const [name, { askUser, getTextFromUser, messageBox }] of Object.entries({ light, stock })) {
  describe(`${name} questions`, () => {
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
}

describe('light questions', () => {
  const PARTS = [
    'content',
    'message',
    'message-icon',
    'input',
    'footer',
    'button-ok',
    'button-yes',
  ];
  const PROPERTIES = ['color', 'background-color', 'font', 'padding', 'border', 'height'];
  const lookOf = (dialog) =>
    Object.fromEntries(
      PARTS.filter((name) => part(dialog, name)).map((name) => {
        const style = getComputedStyle(part(dialog, name));
        return [name, PROPERTIES.map((property) => style.getPropertyValue(property)).join()];
      }),
    );
  for (const [name, options] of [
    ['askUser', { footer: 'F', destructive: true, style: wx.ICON_WARNING }],
    ['getTextFromUser', { caption: 'C' }],
  ]) {
    it(`look like the stock ${name}()`, () => {
      const [actual, expected] = [light, stock].map((entry) => {
        entry[name]('Text', options);
        const look = lookOf(topDialog());
        topDialog().destroy();
        return look;
      });
      expect(actual).to.eql(expected);
    });
  }

  it('warn of an option that they lack, and reject bad options', async () => {
    const seen = warnings();
    light.askUser('Sure?', { caption: 'C', resizeBorder: true });
    expect(seen).to.have.length(1);
    expect(seen[0]).to.match(/"resizeBorder".*wx-dialog\/stock/);
    expect((await rejection(light.messageBox('', null))).message).to.contain('bad options');
  });
});
