import { ID_NO } from 'wx-dialog';
import {
  describeBoth,
  expect,
  fakeClock,
  makeDialog,
  part,
  press,
  record,
  shown,
  type,
} from '../helpers.js';

describeBoth('timeout', () => {
  it('counts a timeout down on the button that Esc would press', () => {
    const pass = fakeClock();
    const dialog = makeDialog('', 'buttons="yes no" timeout="3"');
    const ends = record(dialog, 'wx-end', ({ id, reason }) => [id, reason]);
    const text = () => part(dialog, 'button-no').textContent.replace(/\s+/g, ' ').trim();
    dialog.showModal();
    pass(2);
    expect([text(), ends]).to.eql(['No (1)', []]);
    pass(1);
    expect([text(), ends]).to.eql(['No', [[ID_NO, 'timeout']]]);
  });

  it('stops the count on any input', async () => {
    const pass = fakeClock();
    const dialog = makeDialog('<input>', 'buttons="cancel" timeout="3"');
    dialog.showModal();
    await type('x');
    pass(9);
    expect([dialog.isShown(), part(dialog, 'button').textContent.trim()]).to.eql([true, 'Cancel']);
  });

  it('stops the count on a key that types nothing', async () => {
    const pass = fakeClock();
    const dialog = shown(makeDialog('<input>', 'buttons="cancel" timeout="3"'));
    await press('ArrowLeft');
    pass(9);
    expect(dialog.isShown()).to.equal(true);
  });
});
