import { click, expect, makeDialog, part, pressOK, settled, shown, type } from '../../helpers.js';

const HIDDEN = '<textarea name="notes" style="display: none"></textarea>';
const EDITORS = {
  'an editable element': '<div><button type="button">Quote</button><p contenteditable></p></div>',
  'CodeMirror 5': `<div><button type="button">Quote</button><textarea></textarea>
    <p class="CodeMirror-code"></p></div>`,
};

for (const [name, markup] of Object.entries(EDITORS)) {
  /** The editor never reads its textarea, and writes to it on the event `syncsOn`. */
  function editorDialog({ notes = '', text = notes, syncsOn, form, attributes } = {}) {
    const content = `${HIDDEN}${markup}<input id="other">`;
    const dialog = makeDialog(form ? `<form ${form}>${content}</form>` : content, attributes);
    const [hidden, typedInto] = dialog.querySelectorAll('textarea');
    const [quote, lines] = dialog.querySelectorAll('button,p');
    const sync = () => (hidden.value = lines.textContent);
    lines.textContent = text;
    quote.onclick = () => lines.prepend('>');
    typedInto?.addEventListener('input', () => {
      lines.append(typedInto.value);
      typedInto.value = '';
    });
    if (syncsOn)
      (syncsOn === 'submit' ? dialog : lines.parentElement).addEventListener(syncsOn, sync);
    dialog.data = { notes };
    shown(dialog);
    const write = async (more) => {
      await click(typedInto ?? lines);
      await type(more);
    };
    return { dialog, write, quote, hidden };
  }

  const resultOf = (dialog) =>
    dialog.isShown() ? part(dialog, 'error').textContent : dialog.data.notes;

  async function writeAndSave(options) {
    const { dialog, write } = editorDialog(options);
    await write('new');
    await pressOK(dialog);
    return resultOf(dialog);
  }

  describe(`${name} in the place of a hidden textarea`, () => {
    it('holds up OK if it keeps the typed text to itself', async () => {
      expect(await writeAndSave()).to.match(/^notes: /);
    });

    it('holds up OK if it does so through the submission of its form', async () => {
      expect(await writeAndSave({ form: 'method="dialog"' })).to.match(/^notes: /);
    });

    it('holds up OK after an edit by its toolbar', async () => {
      const { dialog, quote } = editorDialog();
      await click(quote);
      await pressOK(dialog);
      expect(resultOf(dialog)).to.match(/^notes: /);
    });

    it('holds up OK if it has replaced a text that it never showed', async () => {
      expect(await writeAndSave({ notes: 'old', text: '', syncsOn: 'input' })).to.match(/^notes: /);
    });

    it('holds up OK if it goes on from the text of another record', async () => {
      const { dialog, write } = editorDialog({ syncsOn: 'input' });
      await write('first');
      await pressOK(dialog);
      expect(resultOf(dialog)).to.equal('first');
      dialog.data = { notes: 'second' };
      shown(dialog);
      await write('more');
      await pressOK(dialog);
      expect(resultOf(dialog)).to.match(/^notes: /);
    });

    it('holds up OK if a submission writes back a text of its own', async () => {
      const options = { notes: 'old', text: '', syncsOn: 'submit', form: 'method="dialog"' };
      const { dialog } = editorDialog(options);
      await pressOK(dialog);
      expect(resultOf(dialog)).to.match(/^notes: /);
    });

    for (const syncsOn of ['input', 'focusout', 'submit']) {
      it(`is saved if it writes on ${syncsOn}`, async () => {
        expect(await writeAndSave({ syncsOn, form: 'method="dialog"' })).to.equal('new');
      });
    }

    it('is saved with focus still in it if it writes on losing focus', async () => {
      const { dialog, write } = editorDialog({ syncsOn: 'focusout' });
      await write('new');
      part(dialog, 'button-ok').click();
      await settled();
      expect(resultOf(dialog)).to.equal('new');
    });

    it('is sent if it writes when its form posts', async () => {
      const attributes = 'buttons="ok cancel" form';
      const { dialog, write, hidden } = editorDialog({
        form: 'method="post"',
        syncsOn: 'submit',
        attributes,
      });
      let sent;
      dialog.addEventListener('submit', (event) => {
        event.preventDefault();
        sent = hidden.value;
      });
      await write('new');
      await pressOK(dialog);
      expect(sent).to.equal('new');
    });

    it('does not hold up OK for typing in an unrelated input', async () => {
      const { dialog } = editorDialog({ notes: 'old' });
      await click(dialog.querySelector('#other'));
      await type('new');
      await pressOK(dialog);
      expect(resultOf(dialog)).to.equal('old');
    });
  });
}
