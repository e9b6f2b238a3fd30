import { describeBoth, expect, focused, makeDialog, page, press, pressOK } from '../helpers.js';

describeBoth('requests', () => {
  it('holds the buttons and Esc while busy is set', async () => {
    const dialog = makeDialog('', 'caption="T" buttons="ok cancel" busy');
    dialog.showModal();
    await pressOK(dialog);
    await press('Escape');
    expect({ shown: dialog.isShown(), busy: dialog.matches(':state(busy)') }).to.eql({
      shown: true,
      busy: true,
    });
    dialog.busy = false;
    await dialog.whenIdle();
    await pressOK(dialog);
    expect(dialog.isShown()).to.equal(false);
  });

  for (const row of [
    '<p id="row2"><button>Edit 2</button></p>',
    '<p><button id="edit2">Edit 2</button></p>',
  ])
    it(`gives focus back to the new rendering of ${row}`, async () => {
      const markup = `<p><button>Edit 1</button></p>${row}<p><button>Edit 3</button></p>`;
      const list = page(markup);
      list.querySelectorAll('button')[1].focus();
      const dialog = makeDialog();
      dialog.showModal();
      list.innerHTML = markup;
      await press('Escape');
      expect(focused().textContent).to.equal('Edit 2');
    });
});
