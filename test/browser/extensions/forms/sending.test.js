import { ID_CANCEL, ID_OK } from 'wx-dialog';
import { describeBoth, dialogsIn, expect, press, pressOK, record, type } from '../../helpers.js';

const POST = 'method="post" action="about:blank" target="sink"';

function withSink(markup) {
  const [dialog] = dialogsIn(`<iframe name="sink" hidden></iframe>${markup}`);
  const sent = record(dialog.parentNode.closest('div'), 'formdata', ({ formData }) =>
    Object.fromEntries(formData),
  );
  dialog.showModal();
  return [dialog, sent];
}

describeBoth('the form attribute', () => {
  for (const [where, markup] of Object.entries({
    inside: `<wx-dialog form buttons="ok"><form ${POST}><input name="a" required></form></wx-dialog>`,
    around: `<form ${POST}><wx-dialog form buttons="ok"><input name="a" required></wx-dialog></form>`,
    'by id': `<form id="f" ${POST}></form><wx-dialog form="f" buttons="ok"><input name="a" form="f" required></wx-dialog>`,
  })) {
    it(`sends the form ${where} once it is valid, and ends`, async () => {
      const [dialog, sent] = withSink(markup);
      await pressOK(dialog);
      await press('x', 'Enter');
      expect([sent, dialog.returnCode]).to.eql([[{ a: 'x' }], ID_OK]);
    });
  }

  it('stays open for the program when submit is prevented, and heeds novalidate', async () => {
    const [dialog, sent] = withSink(
      `<wx-dialog form buttons="ok"><form novalidate><input name="a" required></form>`,
    );
    const submits = record(dialog, 'submit', (event) => event.preventDefault());
    await press('Enter');
    expect([submits.length, sent, dialog.isShown(), dialog.data ?? {}]).to.eql([1, [], true, {}]);
  });

  it('sends nothing past a veto', async () => {
    const [dialog, sent] = withSink(`<wx-dialog form buttons="ok"><form ${POST}></form>`);
    dialog.addEventListener('wx-before-end', (event) => event.veto());
    await pressOK(dialog);
    expect(sent).to.eql([]);
  });

  it('says which field outside the dialog holds the form back', async () => {
    const [dialog] = withSink(
      `<form ${POST}><label>Title <input name="t" required></label><wx-dialog form buttons="ok">`,
    );
    await pressOK(dialog);
    expect(dialog.errors['']).to.match(/^Title: /);
  });

  it('refuses OK if there is no such form', async () => {
    const [dialog] = withSink('<wx-dialog form="nobody" buttons="ok">');
    await pressOK(dialog);
    expect([dialog.isShown(), dialog.errors[''].includes('"nobody"')]).to.eql([true, true]);
  });
});

describeBoth('a form that posts', () => {
  const inDialog = (content) => withSink(`<wx-dialog buttons="ok">${content}</wx-dialog>`);

  it('is sent by OK', async () => {
    const [dialog, sent] = inDialog(`<form ${POST}><input name="a" value="x"></form>`);
    await pressOK(dialog);
    expect([sent, dialog.returnCode]).to.eql([[{ a: 'x' }], ID_OK]);
  });

  it('is sent again by each OK while a listener prevents it', async () => {
    const [dialog] = inDialog(`<form ${POST}></form>`);
    const submits = record(dialog, 'submit', (event) => event.preventDefault());
    await pressOK(dialog);
    await pressOK(dialog);
    expect([submits.length, dialog.isShown()]).to.eql([2, true]);
  });

  it('is not sent twice if a listener of OK has sent it', async () => {
    const [dialog, sent] = inDialog(`<form ${POST}></form>`);
    dialog.addEventListener('wx-before-end', () => dialog.firstChild.requestSubmit());
    await pressOK(dialog);
    expect([sent.length, dialog.returnCode]).to.eql([1, ID_OK]);
  });

  it('is not sent by Esc, which cancels instead of pressing OK', async () => {
    const [dialog, sent] = inDialog(`<form ${POST}><input name="a"></form>`);
    await press('Escape');
    expect([sent, dialog.returnCode]).to.eql([[], ID_CANCEL]);
  });

  it('is sent in spite of its own button only if the user has typed into it', async () => {
    const [dialog, sent] = inDialog(
      `<form ${POST}><input name="a"><button>Save</button></form><form ${POST}><button name="delete">Delete</button></form>`,
    );
    await pressOK(dialog);
    expect([sent, dialog.returnCode]).to.eql([[], ID_OK]);
    dialog.showModal();
    await type('x');
    await pressOK(dialog);
    expect([sent, dialog.returnCode]).to.eql([[{ a: 'x' }], ID_OK]);
  });
});

describe('a form that posts, in a dialog whose values the program takes', () => {
  for (const [what, prepare] of Object.entries({
    data: (dialog) => (dialog.data = {}),
    'a saver': (dialog) => dialog.setSaver(() => {}),
  }))
    it(`is not sent, given ${what}`, async () => {
      const [dialog, sent] = withSink(`<wx-dialog buttons="ok"><form ${POST}><input name="a">`);
      prepare(dialog);
      await press('x', 'Enter');
      expect([sent, dialog.returnCode, dialog.data]).to.eql([[], ID_OK, { a: 'x' }]);
    });
});
