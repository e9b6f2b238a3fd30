import {
  describeBoth,
  drag,
  expect,
  frameBox,
  makeDialog,
  part,
  record,
  settled,
  warnings,
} from '../../helpers.js';

describeBoth('placement', () => {
  for (const [placement, dir, edges] of [
    ['start', 'ltr', 'left top bottom'],
    ['end', 'ltr', 'top right bottom'],
    ['start', 'rtl', 'top right bottom'],
    ['top', 'ltr', 'left top right'],
    ['bottom', 'ltr', 'left right bottom'],
  ]) {
    it(`fills the ${placement} edge, ${dir}`, () => {
      const dialog = makeDialog('', `caption="Drawer" placement="${placement}" dir="${dir}"`);
      dialog.showModal();
      const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
      expect(
        Object.keys(screen)
          .filter((side) => Math.abs(frameBox(dialog)[side] - screen[side]) < 1)
          .join(' '),
      ).to.equal(edges);
    });
  }

  it('cannot be moved, closes on a drag toward its edge, and can change while shown', async () => {
    const dialog = makeDialog('', 'caption="Drawer"');
    const ends = record(dialog, 'wx-end', ({ reason }) => reason);
    dialog.showModal();
    dialog.move?.(10, 10);
    dialog.placement = 'end';
    await drag(part(dialog, 'caption'), [0, 0]);
    await drag(part(dialog, 'caption'), [-100, 50]);
    expect([frameBox(dialog).right, frameBox(dialog).top, ends]).to.eql([innerWidth, 0, []]);
    await drag(part(dialog, 'caption'), [100, 0]);
    expect(ends).to.eql(['close']);
  });

  it('warns once of a bad placement or timeout, and ignores it', async () => {
    const seen = warnings();
    const dialog = makeDialog('', 'buttons="ok" placement="left" timeout="soon"');
    dialog.showModal();
    await settled();
    expect([
      seen.map((text) => /"(\w+)"/.exec(text)[1]).sort(),
      frameBox(dialog).left > 0,
      part(dialog, 'button').textContent.trim(),
    ]).to.eql([['left', 'soon'], true, 'OK']);
  });
});
