import { describeBoth, expect, makeDialog, oneEvent, part, record, settled } from '../helpers.js';

describeBoth('wx-after-hide', () => {
  it('fires wx-after-hide once the animation is over, unless it is shown again', async () => {
    const dialog = makeDialog();
    dialog.style.setProperty('--wx-dialog-duration', '50ms');
    const hides = record(dialog, 'wx-after-hide', () => part(dialog, 'dialog').checkVisibility());
    for (let run = 0; run < 2; run++) {
      dialog.showModal();
      dialog.hide();
    }
    await oneEvent(dialog, 'wx-after-hide');
    await settled();
    expect(hides).to.eql([false]);
  });
});
