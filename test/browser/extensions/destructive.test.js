import { ID_CANCEL, ID_OK } from 'wx-dialog';
import { alert, prompt } from 'wx-dialog/confirm';
import 'wx-dialog/pages/define';
import { askUser, getTextFromUser } from 'wx-dialog/stock';
import {
  click,
  clickAt,
  expect,
  fakeClock,
  focused,
  makeDialog,
  outcome,
  page,
  part,
  press,
  record,
  settled,
  shown,
  topDialog,
  type,
  waitUntil,
  warnings,
} from '../helpers.js';

const own = (attributes) => `<button slot="buttons" ${attributes}>Delete</button>`;

/** Dialogs whose only accepting button destroys something, as `[attributes, content]`. */
const DELETES = {
  'the row’s OK': ['buttons="ok" destructive'],
  'a disabled button': ['', own('data-wx-id="ok" data-wx-destructive disabled')],
  'a button of the author’s': ['', own('data-wx-id="ok" data-wx-destructive')],
  'the author’s OK in a marked dialog': ['destructive', own('data-wx-id="ok"')],
  'a sizer in a marked dialog': ['destructive', '<wx-button-sizer buttons="ok"></wx-button-sizer>'],
  'the escape-id': ['buttons="ok cancel" destructive escape-id="ok"'],
  'a form’s submit button': [
    '',
    '<form method="dialog"><button data-wx-destructive>Delete</button></form>',
  ],
};

const WAYS_OUT = {
  Esc: () => press('Escape'),
  'the close box': (dialog) => click(part(dialog, 'close-box')),
  'the backdrop': () => clickAt([8, 8]),
  'close()': (dialog) => dialog.close(),
  async timeout(dialog) {
    const pass = fakeClock();
    dialog.timeout = 1;
    await dialog.updateComplete;
    pass(1);
  },
};

async function leave([attributes, content], way) {
  const dialog = makeDialog(content, `caption="Delete?" light-dismiss ${attributes}`);
  const presses = record(dialog, 'wx-button', ({ id }) => id);
  const ended = dialog.showModal();
  await way(dialog);
  return { presses, id: await outcome(ended) };
}

describe('a destructive button', () => {
  for (const [name, way] of Object.entries(WAYS_OUT)) {
    it(`is not pressed by ${name}, which cancels`, async () => {
      for (const [what, setup] of Object.entries(DELETES))
        expect(await leave(setup, way), what).to.eql({ presses: [], id: ID_CANCEL });
    });

    it(`leaves ${name} nothing to do if backing out is what destroys`, async () => {
      for (const row of ['"yes no" destructive="no"', '"ok cancel" destructive="cancel"']) {
        expect(await leave([`buttons=${row}`], way), row).to.eql({ presses: [], id: 'pending' });
        topDialog().destroy();
      }
    });
  }

  it('leaves Esc a harmless Cancel', async () => {
    expect(await leave(['buttons="yes no cancel" destructive="no"'], WAYS_OUT.Esc)).to.eql({
      presses: [ID_CANCEL],
      id: ID_CANCEL,
    });
  });

  it('gives the first focus to the way out', async () => {
    const dialog = makeDialog('<a href="#">More</a>', 'buttons="ok cancel help" destructive');
    const ended = dialog.showModal();
    await press('Enter');
    expect(await ended).to.equal(ID_CANCEL);
    const answer = askUser('Delete?', { destructive: true });
    await press('Enter');
    expect(await answer).to.equal(false);
  });

  it('is not pressed by Enter or Space straight after the opening', async () => {
    for (const [what, [attributes, content]] of Object.entries({
      ...DELETES,
      autofocus: ['', own('data-wx-id="6001" data-wx-destructive data-wx-default autofocus')],
      'a checkbox': ['buttons="ok cancel" destructive', '<input type="checkbox">'],
      'a long text': ['buttons="ok cancel" destructive', '<p style="height:300vh">Long</p>'],
      'a form’s field': ['', '<form method="dialog"><input><button data-wx-destructive>X</button>'],
    })) {
      const dialog = makeDialog(content, attributes);
      const presses = record(dialog, 'wx-button', ({ id }) => id);
      dialog.showModal();
      await press('Enter', 'Space');
      expect(
        presses.filter((id) => id !== ID_CANCEL),
        what,
      ).to.eql([]);
      dialog.destroy();
    }
  });

  for (const [name, ask] of Object.entries({
    prompt: (options) => prompt('Its name?', '', options),
    getTextFromUser: (options) => getTextFromUser('Its name?', options),
  })) {
    it(`takes Enter in ${name}() only once the user has typed`, async () => {
      const answer = ask({ destructive: true });
      await press('Enter');
      expect(await outcome(answer)).to.equal('pending');
      await type('a');
      await press('Enter');
      expect(await answer).to.equal('a');
    });
  }

  it('has no first focus in an alert either', () => {
    alert('Gone', { destructive: true });
    expect(focused().localName).to.equal('dialog');
  });

  it('is a wizard’s Finish, which a second Enter does not press', async () => {
    const pages = '<wx-page>One</wx-page><wx-page>Two</wx-page>';
    const wizard = shown(page(`<wx-wizard destructive>${pages}</wx-wizard>`).firstChild);
    expect(focused().textContent.trim()).to.equal('Next');
    await press('Enter');
    await waitUntil(() => wizard.isLastPage);
    await settled();
    expect(part(wizard, 'destructive-button').textContent.trim()).to.equal('Finish');
    await press('Enter');
    expect(wizard.returnCode).not.to.equal(ID_OK);
  });

  it('is OK or Yes if the attribute names no button', () => {
    warnings();
    for (const value of ['true', 'destructive', 'ID_OK']) {
      const dialog = shown(makeDialog('', `buttons="ok cancel" destructive="${value}"`));
      expect(part(dialog, 'destructive-button')?.textContent.trim(), value).to.equal('OK');
    }
  });
});

describe('a button with data-wx-confirm', () => {
  for (const key of ['Enter', 'Escape']) {
    it(`asks when ${key} presses it`, async () => {
      const content = `<input>${own('data-wx-id="ok" data-wx-confirm="Sure?"')}`;
      const ended = makeDialog(content, '').showModal();
      await press(key);
      expect(topDialog()?.message).to.equal('Sure?');
      await click(part(topDialog(), 'button-yes'));
      expect(await ended).to.equal(ID_OK);
    });
  }
});
