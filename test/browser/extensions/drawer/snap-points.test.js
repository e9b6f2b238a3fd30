import { WxDialog } from 'wx-dialog';
import {
  box,
  click,
  describeBoth,
  drag,
  expect,
  frameBox,
  makeDialog,
  part,
  press,
  record,
  settled,
  shown,
  warnings,
} from '../../helpers.js';

const shareOf = (dialog) => Math.round((10 * frameBox(dialog).height) / innerHeight) / 10;

describeBoth('snap points', () => {
  const sheet = (points, edge = 'bottom') => {
    const dialog = makeDialog(
      '<p style="height:200vh">',
      `caption="T" buttons="ok" placement="${edge}" snap-points="${points}"`,
    );
    dialog.showModal();
    return dialog;
  };

  for (const [edge, grow, shrink] of [
    ['bottom', 'ArrowUp', 'ArrowDown'],
    ['top', 'ArrowDown', 'ArrowUp'],
  ])
    it(`opens a ${edge} sheet at the first, and moves it by keys, a click and a drag`, async () => {
      const dialog = sheet('0.6 0.4 0.9', edge);
      const handle = part(dialog, 'handle');
      const shares = [shareOf(dialog)];
      handle.focus();
      for (const act of [
        () => press(grow),
        () => press('Home'),
        () => press(shrink),
        () => click(handle),
        () => drag(handle, [0, Math.round(innerHeight * (edge === 'top' ? 0.3 : -0.3))]),
      ]) {
        await act();
        shares.push(shareOf(dialog));
      }
      expect(shares).to.eql([0.6, 0.9, 0.4, 0.4, 0.6, 0.9]);
    });

  for (const [points, heights] of Object.entries({
    '200px 0.5': () => [200, innerHeight / 2],
    '20em,60%': () => [300, innerHeight * 0.6],
    'max(10px, 15rem) calc(100% - 40px)': () => [240, innerHeight - 40],
    '40vh 5000px': () => [innerHeight * 0.4, innerHeight],
  }))
    it(`rests at the lengths "${points}", and tells screen readers their shares`, async () => {
      const dialog = sheet(points);
      const handle = part(dialog, 'handle');
      const [low, high] = heights();
      expect(frameBox(dialog).height).to.be.closeTo(low, 1);
      expect(Number(handle.ariaValueNow)).to.be.closeTo((100 * low) / innerHeight, 1);
      await drag(handle, [0, Math.round(low - high) + 10]);
      expect(frameBox(dialog).height).to.be.closeTo(high, 1);
      expect(Number(handle.ariaValueNow)).to.be.closeTo((100 * high) / innerHeight, 1);
    });

  it('warns once of the bad points, and keeps the good ones', async () => {
    const seen = warnings();
    const dialog = sheet('tall 0.4 2 0.9');
    const shares = [shareOf(dialog)];
    await click(part(dialog, 'handle'));
    shares.push(shareOf(dialog));
    expect({ shares, warnings: seen.length }).to.eql({ shares: [0.4, 0.9], warnings: 1 });
    expect(seen[0]).to.include('"tall 2"');
  });

  it('gives the written index as snapPoint, and fires wx-snap after each change', async () => {
    const dialog = sheet('0.6 0.4 0.9');
    const snaps = record(dialog, 'wx-snap', ({ snapPoint }) => [snapPoint, shareOf(dialog)]);
    await click(part(dialog, 'handle'));
    expect(dialog.snapPoint).to.equal(2);
    await drag(part(dialog, 'handle'), [0, 12]);
    dialog.snapPoint = 1;
    await dialog.updateComplete;
    expect(snaps).to.eql([
      [2, 0.9],
      [1, 0.4],
    ]);
  });

  it('opens each time at the snapPoint that it was given while closed', async () => {
    const dialog = makeDialog('', 'caption="T" placement="bottom"');
    const snaps = record(dialog, 'wx-snap', ({ snapPoint }) => snapPoint);
    dialog.snapPoint = 1;
    dialog.snapPoints = '0.4 0.9';
    const shares = [shareOf(shown(dialog))];
    await click(part(dialog, 'handle'));
    dialog.hide();
    shares.push(shareOf(shown(dialog)));
    expect({ shares, snaps }).to.eql({ shares: [0.9, 0.9], snaps: [0, 1] });
  });

  it('goes to the first point when its own is taken away', async () => {
    const dialog = sheet('0.4 0.6 0.9');
    await click(part(dialog, 'handle'));
    const snaps = record(dialog, 'wx-snap', ({ snapPoint }) => snapPoint);
    dialog.snapPoints = '0.5';
    await dialog.updateComplete;
    expect({ share: shareOf(dialog), snaps }).to.eql({ share: 0.5, snaps: [0] });
  });

  it('refuses a snapPoint that is no index, and stays where it is', () => {
    const dialog = sheet('0.4 0.9');
    for (const index of [2, -1, 0.5, '1', NaN])
      expect(() => (dialog.snapPoint = index)).to.throw(/snapPoint/);
    expect(dialog.snapPoint).to.equal(0);
  });

  it('warns of a snapPoint past the last on opening, and opens at the first', () => {
    const seen = warnings();
    const dialog = makeDialog('', 'placement="bottom" snap-points="0.4 0.9"');
    dialog.snapPoint = 2;
    expect([shareOf(shown(dialog)), dialog.snapPoint, seen.length]).to.eql([0.4, 0, 1]);
  });

  it('keeps the buttons in view at a share too small for them', () => {
    expect(box(part(sheet('0.01'), 'button')).bottom).to.be.at.most(innerHeight);
  });

  for (const points of ['', 'half', '2', '0', '0px -5px auto 5s calc('])
    it(`warns once of "${points}", and gives an ordinary sheet`, async () => {
      const seen = warnings();
      const dialog = sheet(points);
      await settled();
      expect({ warnings: seen.length, height: Math.round(frameBox(dialog).height) }).to.eql({
        warnings: 1,
        height: innerHeight - 32,
      });
    });
});

it('takes snapPoint as an option', () => {
  const options = { placement: 'bottom', snapPoint: 1, snapPoints: '0.4 0.9' };
  expect(shareOf(shown(new WxDialog(options)))).to.equal(0.9);
});
