import { askUser } from 'wx-dialog/stock';
import {
  describeContract,
  expect,
  makeDialog,
  page,
  part,
  press,
  shown,
  topDialog,
} from '../helpers.js';

describeContract('a dialog that opens while another plays its exit', () => {
  const backdropAnimation = (dialog) =>
    getComputedStyle(part(dialog, 'dialog'), '::backdrop').animationName;

  it('takes that one off the page, so that no field is there twice', async () => {
    page('<style>[data-wx-kind] { --wx-dialog-exit: 60s }</style>');
    askUser('First?');
    const first = topDialog();
    await press('Enter');
    const wasLeaving = first.isConnected;
    shown(makeDialog());
    expect({ wasLeaving, isLeaving: first.isConnected }).to.eql({
      wasLeaving: true,
      isLeaving: false,
    });
  });

  it('takes over its backdrop, so that the page does not flash through', () => {
    page('<style>[data-wx-kind] { --wx-dialog-exit: 60s }</style>');
    const first = shown(makeDialog());
    const usual = backdropAnimation(first);
    first.hide();
    expect([usual, backdropAnimation(shown(makeDialog()))]).to.eql(['appear', 'none']);
  });
});
