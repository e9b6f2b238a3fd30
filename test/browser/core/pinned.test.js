import { describeContract, expect, frameBox, makeDialog, shown } from '../helpers.js';

describeContract('--wx-dialog-top', () => {
  it('keeps the top in place as the content grows, and the bottom on screen', () => {
    const dialog = shown(makeDialog('<div></div>', 'buttons="ok" style="--wx-dialog-top: 20%"'));
    const boxes = ['10px', '200px', '300vh'].map((height) => {
      dialog.firstChild.style.height = height;
      return frameBox(dialog);
    });
    for (const { top } of boxes) expect(top).to.be.closeTo(innerHeight * 0.2, 1);
    expect(boxes[2].bottom).to.be.closeTo(innerHeight - 8, 1);
  });

  it('leaves a dialog without it centred', () => {
    const { top, bottom } = frameBox(shown(makeDialog()));
    expect(top).to.be.closeTo(innerHeight - bottom, 1);
  });
});
