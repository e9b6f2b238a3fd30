import { ID_OK } from 'wx-dialog';
import { dialogsIn, expect, press, pressOK, record, warnings } from '../../helpers.js';

const POST = 'method="post" action="about:blank" target="sink"';

function withSink(markup) {
  const [dialog] = dialogsIn(`<iframe name="sink" hidden></iframe>${markup}`);
  const sent = record(dialog.parentNode.closest('div'), 'formdata', ({ formData }) =>
    Object.fromEntries(formData),
  );
  dialog.showModal();
  return [dialog, sent];
}

describe('the form attribute', () => {
  for (const [where, markup] of Object.entries({
    inside: `<wx-dialog form buttons="ok"><form ${POST}><input name="a" required></form></wx-dialog>`,
    around: `<form ${POST}><wx-dialog form buttons="ok"><input name="a" required></wx-dialog></form>`,
    'by id': `<form id="f" ${POST}></form><wx-dialog form="f" buttons="ok"><input name="a" form="f" required></wx-dialog>`,
  })) {
    it(`sends the form ${where} once it is valid, and ends`, async () => {
      const [dialog, sent] = withSink(markup);
      await pressOK(dialog);
      await press('x', 'Enter');
      expect([sent, dialog.returnCode, dialog.data]).to.eql([[{ a: 'x' }], ID_OK, { a: 'x' }]);
    });
  }

  it('stays open for the program when submit is prevented, and heeds novalidate', async () => {
    const [dialog, sent] = withSink(
      `<wx-dialog form buttons="ok"><form novalidate><input name="a" required></form>`,
    );
    const submits = record(dialog, 'submit', (event) => event.preventDefault());
    await press('Enter');
    expect([submits.length, sent, dialog.isShown(), dialog.data]).to.eql([1, [], true, {}]);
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
    expect(dialog.errors['']).to.match(/^Title \(t\): /);
  });

  it('warns once of a post form that OK does not send, and of an unknown id', () => {
    const seen = warnings();
    const [dialog, sent] = withSink(`<wx-dialog buttons="ok"><form ${POST}></form>`);
    for (const form of [null, null, 'nobody']) {
      dialog.form = form;
      dialog.show();
      dialog.doOK();
    }
    expect([sent, seen.map((text) => /method="post"|"nobody"/.exec(text)[0])]).to.eql([
      [],
      ['method="post"', '"nobody"'],
    ]);
  });
});
