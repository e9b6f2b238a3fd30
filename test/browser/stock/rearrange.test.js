import { WxDialog } from 'wx-dialog';
import * as stock from 'wx-dialog/stock';
import {
  allIn,
  box,
  click,
  drag,
  expect,
  focused,
  part,
  press,
  pressOK,
  waitUntil,
} from '../helpers.js';

describe('rearrange', () => {
  it('reorders and ticks by keys, buttons and drag', async () => {
    const dialog = new stock.RearrangeDialog({ items: ['a', 'b', 'c', 'd'] });
    const texts = () =>
      allIn(dialog, '[part=option]')
        .map(({ textContent }) => textContent.trim())
        .join('');
    dialog.showModal();
    await press('Alt+ArrowDown', 'ArrowDown', 'Space');
    await click(allIn(dialog, '.moves button')[1]);
    expect(texts()).to.equal('badc');
    const grips = allIn(dialog, '.grip');
    await drag(grips[2], [0, box(grips[0]).top - box(grips[2]).top]);
    await pressOK(dialog);
    expect([dialog.order, dialog.selectedItems]).to.eql([
      [3, 1, 0, ~2],
      ['d', 'b', 'a'],
    ]);
    expect(() => new stock.RearrangeDialog({ items: ['a', 'b'], order: [0, ~0] })).to.throw(
      'bad order',
    );
  });

  it('goes to the ends and by pages, and takes the row along with Alt', async () => {
    const result = stock.rearrange('Order', [...Array(500).keys()]);
    const visited = [];
    for (const key of ['End', 'PageUp', 'Home', 'PageDown', 'Home']) {
      await press(key);
      visited.push(Number(focused().ariaLabel));
    }
    const page = visited[3];
    expect(page).to.be.above(1);
    expect(visited).to.eql([499, 499 - page, 0, page, 0]);
    await press('Alt+End');
    await pressOK(WxDialog.activeDialog);
    expect((await result).slice(-2)).to.eql([499, 0]);
  });

  it('selects a row on a click, and leaves its tick', async () => {
    const result = stock.rearrange('Order', ['a', 'b', 'c']);
    const dialog = WxDialog.activeDialog;
    await click(allIn(dialog, '[part=option]')[2]);
    await click(allIn(dialog, '.moves button')[0]);
    await pressOK(dialog);
    expect(await result).to.eql(['a', 'c', 'b']);
  });

  it('draws only the rows near the view, and keeps focus as it scrolls', async () => {
    const result = stock.rearrange('Order', [...Array(10_000).keys()]);
    const dialog = WxDialog.activeDialog;
    const rows = () => allIn(dialog, '[part=option]');
    await click(rows()[0]);
    part(dialog, 'list').scrollTop = 1e6;
    await waitUntil(() => rows().at(-1).textContent.trim() === '9999');
    expect({ few: rows().length < 100, focus: focused().ariaLabel }).to.eql({
      few: true,
      focus: '0',
    });
    await click(rows().at(-1));
    await press('Alt+ArrowUp');
    await pressOK(dialog);
    expect((await result).slice(-2)).to.eql([9999, 9998]);
  });
});
