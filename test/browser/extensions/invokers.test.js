import { click, describeBoth, dialogsIn, expect, warnings } from '../helpers.js';

describeBoth('commandfor', (tag) => {
  it('obeys commandfor', async () => {
    const command = (name) => `<button commandfor="target" command="${name}">${name}</button>`;
    const [dialog] = dialogsIn(
      `${command('--show-modal')}${command('--show')}<wx-dialog id="target">${command('--close')}</wx-dialog>`,
    );
    const states = [];
    for (const opener of dialog.parentNode.querySelectorAll(':scope>button')) {
      await click(opener);
      states.push([dialog.isShown(), dialog.isModal()]);
      await click(dialog.firstChild);
    }
    expect([states, dialog.isShown()]).to.eql([
      [
        [true, true],
        [true, tag === 'wx-modal'],
      ],
      false,
    ]);
    dialog.showModal();
    expect(await dialog.requestClose()).to.equal(true);
  });

  it('a command without its dashes warns', async () => {
    const seen = warnings();
    const [dialog] = dialogsIn(
      '<button commandfor="it" command="show-modal">Go</button><wx-dialog id="it"></wx-dialog>',
    );
    await click(dialog.previousSibling);
    expect(seen.join()).to.include('--show-modal');
  });
});
