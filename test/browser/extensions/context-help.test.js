import { click, expect, isVisible, makeDialog, part, press, record } from '../helpers.js';

describe('context help', () => {
  it('explains a control instead of activating it', async () => {
    const dialog = makeDialog(
      '<input type="checkbox" data-wx-help="<b>Tick</b>">',
      'caption="Help" context-help',
    );
    const asked = record(dialog, 'wx-help', ({ control }) => control.type);
    dialog.showModal();
    await click(part(dialog, 'help-box'));
    await click(dialog.firstChild);
    const tip = part(dialog, 'help-tip');
    expect([dialog.firstChild.checked, tip.textContent, isVisible(tip)]).to.eql([
      false,
      '<b>Tick</b>',
      true,
    ]);
    await press('Escape');
    expect([isVisible(tip), dialog.isShown()]).to.eql([false, true]);
    dialog.firstChild.focus();
    await press('F1');
    expect([asked, isVisible(tip)]).to.eql([['checkbox', 'checkbox'], true]);
  });
});
