import { CANCEL, OK, WxDialog } from 'wx-dialog';
import { box, expect, frameBox, isHit } from '../helpers.js';

describe('sizers', () => {
  it('the buttons of a sizer stay in view under a long text', () => {
    const dialog = new WxDialog({ title: 'Terms' });
    const sizer = dialog.createButtonSizer(OK | CANCEL);
    dialog.append(dialog.createTextSizer('Line\n'.repeat(200)), sizer);
    dialog.showModal();
    expect({ inFrame: box(sizer).bottom <= frameBox(dialog).bottom, isHit: isHit(sizer) }).to.eql({
      inFrame: true,
      isHit: true,
    });
  });
});
