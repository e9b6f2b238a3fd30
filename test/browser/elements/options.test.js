import { ID_NO, WxDialog, WxModal } from 'wx-dialog';
import { askUser } from 'wx-dialog/stock';
import { afterTest, describeBoth, drag, expect, makeDialog, part } from '../helpers.js';

describeBoth('the constructor', (tag) => {
  it('takes attributes as options of its constructor', () => {
    const Class = customElements.get(tag);
    expect(new Class({ caption: 'C', placement: 'top', escapeId: 'no' })).to.include({
      caption: 'C',
      placement: 'top',
      escapeId: ID_NO,
    });
  });
});

describe('WxDialog.defaults', () => {
  it('gives plain dialogs everywhere, and yields to options and attributes', async () => {
    const earlier = makeDialog();
    WxDialog.defaults = { noSystemMenu: true, noMove: true, placement: 'top' };
    afterTest(() => (WxDialog.defaults = {}));
    askUser('Sure?', { placement: 'center' });
    const stock = WxDialog.activeDialog;
    const before = stock.position;
    await drag(part(stock, 'caption'), [50, 50]);
    expect([part(stock, 'system-menu'), stock.position, before.y > 0]).to.eql([null, before, true]);
    expect([
      earlier.noMove,
      new WxModal().placement,
      makeDialog('', 'placement="end"').placement,
    ]).to.eql([false, 'top', 'end']);
    expect(() => (WxDialog.defaults = null)).to.throw('bad defaults');
  });
});
