// One suite for the browser's three questions and for the stock dialogs that they must be like.
import * as wx from 'wx-dialog';
import * as plain from 'wx-dialog/confirm';
import 'wx-dialog/locales/de';
import { getTextFromUser, messageBox } from 'wx-dialog/stock';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import {
  afterTest,
  box,
  click,
  clickAt,
  expect,
  focused,
  hook,
  isHit,
  isVisible,
  makeDialog,
  onBody,
  oneEvent,
  page,
  pageTakesClicks,
  part,
  press,
  record,
  rejection,
  settled,
  shown,
  topDialog,
  type,
  waitUntil,
  warnings,
} from '../helpers.js';

const stock = {
  alert: async (message, options) => void (await messageBox(message, options)),
  async confirm(message, options = {}) {
    const style = wx.OK | wx.CANCEL | (options.destructive ? wx.CANCEL_DEFAULT : 0);
    return (await messageBox(message, { ...options, style })) === wx.ID_OK;
  },
  prompt: (message, value, options) => getTextFromUser(message, { ...options, value }),
};

for (const [name, { alert, confirm, prompt }] of Object.entries({ plain, stock })) {
  describe(`${name} alert, confirm and prompt`, () => {
    for (const [how, act, answers] of [
      ['Enter', () => press('Enter'), [true, 'old']],
      ['Esc', () => press('Escape'), [false, null]],
      ['OK', () => click(part(topDialog(), 'button-ok')), [true, 'old']],
      ['Cancel', () => click(part(topDialog(), 'button-cancel')), [false, null]],
      [
        'the close box',
        () => click(part(topDialog(), 'close-box').firstElementChild),
        [false, null],
      ],
    ]) {
      it(`answer to ${how}, and leave the page as it was`, async () => {
        const opener = page('<input>').firstChild;
        const given = [];
        for (const ask of [
          () => confirm('A', { caption: 'C' }),
          () => prompt('B', 'old', { caption: 'C' }),
        ]) {
          opener.focus();
          const asked = ask();
          expect(getComputedStyle(document.documentElement).overflowY).to.equal('hidden');
          await act();
          given.push(await asked);
          expect(focused() === opener).to.equal(true);
        }
        expect({
          given,
          left: document.querySelectorAll('[data-wx-kind]').length,
          overflow: getComputedStyle(document.documentElement).overflowY,
          free: await pageTakesClicks(),
        }).to.eql({ given: answers, left: 0, overflow: 'visible', free: true });
      });
    }

    it('let Esc dismiss an alert as OK does, and stay on a click outside', async () => {
      const asked = alert('Saved.');
      const ends = record(topDialog(), 'wx-end', ({ id, reason }) => [id, reason]);
      await clickAt([10, 10]);
      await press('Escape');
      expect({ answer: await asked, ends }).to.eql({
        answer: undefined,
        ends: [[wx.ID_OK, 'escape']],
      });
    });

    it('start on Cancel when OK destroys something', async () => {
      const asked = confirm('Delete?', {
        okLabel: 'Delete',
        cancelLabel: 'Keep',
        destructive: true,
      });
      expect(focused().textContent.trim()).to.equal('Keep');
      expect(part(topDialog(), 'destructive-button').textContent.trim()).to.equal('Delete');
      await press('Enter');
      expect(await asked).to.equal(false);
    });

    it('let typing replace the suggested text', async () => {
      const asked = prompt('Name', 'notes.txt');
      await type('new');
      await press('Enter');
      expect(await asked).to.equal('new');
    });

    it('show a long text from its top, where keys scroll it and Enter still answers', async () => {
      const asked = confirm('Line\n'.repeat(200));
      const content = part(topDialog(), 'content');
      expect([
        focused() === content,
        content.scrollTop,
        isHit(part(topDialog(), 'button-ok')),
      ]).to.eql([true, 0, true]);
      await press('PageDown');
      await waitUntil(() => content.scrollTop > 0);
      await press('Enter');
      expect(await asked).to.equal(true);
    });

    it('end on a signal, also one that has aborted already', async () => {
      const controller = new AbortController();
      const asked = confirm('Sure?', { signal: controller.signal });
      controller.abort();
      expect([await asked, await prompt('Name', '', { signal: controller.signal })]).to.eql([
        false,
        null,
      ]);
    });

    it('end when they are removed', async () => {
      const asked = confirm('Sure?');
      topDialog().remove();
      expect([await asked, await pageTakesClicks()]).to.eql([false, true]);
    });

    it('leave no trace in a copy of the page', () => {
      confirm('Sure?');
      const copy = page('');
      copy.innerHTML = topDialog().outerHTML;
      expect(copy.children.length).to.equal(0);
    });

    it('are seen and answered by hooks, before anything is shown', async () => {
      const seen = [];
      hook({
        enter(dialog) {
          const { kind, name, caption, message, isConnected } = dialog;
          seen.push([kind, name, caption, message, isConnected]);
          if (kind === 'text') dialog.value += '!';
          return dialog.affirmativeId;
        },
      });
      expect([await confirm('Sure?'), await prompt('Name', 'a', { caption: 'C' })]).to.eql([
        true,
        'a!',
      ]);
      expect(seen).to.eql([
        ['message', 'dialogBox', 'Message', 'Sure?', false],
        ['text', 'dialogBox', 'C', 'Name', false],
      ]);
    });

    it('count as open for hooks, which hear how they ended', async () => {
      const exits = [];
      hook({ exit: ({ returnCode }) => exits.push(returnCode) });
      confirm('Sure?');
      const { openCount } = wx.ModalDialogHook;
      await press('Escape');
      expect({ openCount, exits }).to.eql({ openCount: 1, exits: [wx.ID_CANCEL] });
    });

    for (const reply of ['answer', 'press']) {
      it(`take a test's ${reply}`, async () => {
        const answers = await testDialogs(
          async () => [await prompt('Name'), await confirm('Sure?')],
          expectModal({ kind: 'text' }, { [reply]: 'ok', values: { value: 'a' } }),
          expectModal({ kind: 'message', message: 'Sure?' }, { [reply]: 'cancel' }),
        );
        expect(answers).to.eql(['a', false]);
      });
    }

    it("follow the page's language, also while they are shown", async () => {
      confirm('Sure?', { caption: 'C' });
      document.documentElement.lang = 'de';
      afterTest(() => (document.documentElement.lang = 'en'));
      await settled();
      const dialog = topDialog();
      expect([
        part(dialog, 'button-cancel').textContent.trim(),
        part(dialog, 'close-box').ariaLabel,
      ]).to.eql(['Abbrechen', 'Schließen']);
    });

    it("keep a text's own direction on a right-to-left page", () => {
      document.documentElement.dir = 'rtl';
      afterTest(() => document.documentElement.removeAttribute('dir'));
      confirm('Delete it?');
      const text = [...part(topDialog(), 'message').childNodes].find(
        ({ data }) => data === 'Delete it?',
      );
      const leftOf = (index) => {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + 1);
        return box(range).left;
      };
      expect(leftOf(9)).to.be.above(leftOf(8));
    });

    for (const withToast of [false, true]) {
      it(`open over another dialog${withToast ? ' that has a toast' : ''}, and take only their own Esc`, async () => {
        const outer = shown(makeDialog('<input><input>'));
        if (withToast) {
          const toast = onBody(
            '<div role="status" style="position:fixed;top:0;left:0">Saved</div>',
          );
          await waitUntil(() => isHit(toast));
        }
        await click(outer.lastChild);
        const asked = confirm('Sure?');
        expect(isHit(part(topDialog(), 'button-ok'))).to.equal(true);
        await press('Escape');
        expect({
          answer: await asked,
          outer: outer.isShown(),
          back: focused() === outer.lastChild,
          overflow: getComputedStyle(document.documentElement).overflowY,
        }).to.eql({ answer: false, outer: true, back: true, overflow: 'hidden' });
        await press('Escape');
        expect(outer.isShown()).to.equal(false);
      });
    }
  });
}

describe('the look of alert, confirm and prompt', () => {
  const PROPERTIES = [
    'color',
    'background-color',
    'background-image',
    'font',
    'padding',
    'border',
    'border-radius',
  ];
  /** A stock dialog is a window too, and so has a window menu. */
  const WINDOW_PARTS = /system-menu|^icon$|caption/;

  function lookOf(dialog) {
    const frame = part(dialog, 'dialog');
    const parts = [...dialog.shadowRoot.querySelectorAll('[part]')].filter(
      (each) => isVisible(each) && box(each).height && !WINDOW_PARTS.test(each.part),
    );
    const looks = parts.map((each) => {
      const style = getComputedStyle(each);
      const { x, y, width, height } = box(each);
      const place = [x, y, width, height].map(Math.round);
      return [
        each.part.value,
        `${place} ${PROPERTIES.map((name) => style.getPropertyValue(name))}`,
      ];
    });
    const names = ['role', 'aria-label', 'aria-describedby'].map((name) =>
      frame.getAttribute(name),
    );
    return { ...Object.fromEntries(looks), names };
  }

  const QUESTIONS = [
    ({ alert }) => alert('Saved.'),
    ({ confirm }) => confirm('Delete notes.txt?', { okLabel: 'Delete', destructive: true }),
    ({ confirm }) => confirm('A long text. '.repeat(30), { caption: 'Terms' }),
    ({ confirm }) =>
      confirm('Go?', { okLabel: 'Far '.repeat(14), cancelLabel: 'Near '.repeat(12) }),
    ({ prompt }) => prompt('New name', 'notes.txt'),
    ({ prompt }) => prompt('New name', '', { caption: 'Rename' }),
  ];

  for (const theme of ['', 'bootstrap', 'shadcn', 'classic', 'aqua']) {
    it(`is that of the stock dialogs, part for part, ${theme ? `in the ${theme} theme` : 'with tokens'}`, async () => {
      if (theme)
        await oneEvent(
          page(`<link rel="stylesheet" href="/themes/${theme}.css">`).firstChild,
          'load',
        );
      else page('<style>:root { --wx-dialog-accent: green; --wx-dialog-padding: 30px }</style>');
      for (const ask of QUESTIONS) {
        const [actual, expected] = [plain, stock].map((entry) => {
          ask(entry);
          const look = lookOf(topDialog());
          topDialog().destroy();
          return look;
        });
        expect(actual).to.eql(expected);
      }
    });
  }
});

describe('confirm', () => {
  it("takes a hook's Yes for agreement, as askUser() takes its OK", async () => {
    hook({ enter: () => 'yes' });
    expect(await plain.confirm('Sure?')).to.equal(true);
  });
});

describe('bad input to alert, confirm and prompt', () => {
  it("is shown as text, as the browser's own show it", () => {
    const texts = [42, null, ['a', 'b'], new Error('No'), '<b>x</b>', undefined].map((message) => {
      plain.confirm(message);
      const { textContent } = part(topDialog(), 'content');
      topDialog().destroy();
      return textContent;
    });
    plain.prompt('Age', 7);
    expect([...texts, part(topDialog(), 'input').value]).to.eql([
      '42',
      'null',
      'a,b',
      'Error: No',
      '<b>x</b>',
      '',
      '7',
    ]);
  });

  it('is named: an unknown option warns, and options that are no object reject', async () => {
    const seen = warnings();
    plain.confirm('Sure?', { yesLabel: 'Yes' });
    expect(seen.join()).to.match(/"yesLabel"; expected caption, okLabel/);
    expect((await rejection(plain.confirm('Sure?', 'Title'))).message).to.contain(
      'bad options "Title"',
    );
  });
});
