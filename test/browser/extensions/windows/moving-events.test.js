import {
  click,
  drag,
  expect,
  frameBox,
  makeDialog,
  part,
  press,
  record,
  startDrag,
} from '../../helpers.js';

function openWindow() {
  const dialog = makeDialog('<input>', 'caption="Window" resize-border');
  dialog.move(100, 100);
  dialog.show();
  return dialog;
}

const endsOf = (dialog) => record(dialog, 'wx-move-end', ({ cancelled }) => cancelled);

describe('the events of a window’s drag', () => {
  it('gives the pointer’s place on each move, and one end after wx-move', async () => {
    const dialog = openWindow();
    const points = record(dialog, 'wx-moving', ({ clientX, clientY, position }) => [
      clientX,
      clientY,
      position.x,
      position.y,
    ]);
    const order = [];
    for (const type of ['wx-move', 'wx-move-end'])
      dialog.addEventListener(type, () => order.push(type));
    const ends = endsOf(dialog);
    const release = await startDrag([220, 124], [40, 60]);
    expect({ points, ends }).to.eql({
      points: [
        [240, 154, 120, 130],
        [260, 184, 140, 160],
      ],
      ends: [],
    });
    await release();
    expect({ order, ends }).to.eql({ order: ['wx-move', 'wx-move-end'], ends: [false] });
  });

  it('fires neither for a click or a resize', async () => {
    const dialog = openWindow();
    const moves = record(dialog, 'wx-moving');
    const ends = endsOf(dialog);
    await click(part(dialog, 'caption'));
    await drag(dialog.shadowRoot.querySelector('[data-edge=w]'), [-30, 0]);
    expect({ moves, ends, x: dialog.position.x }).to.eql({ moves: [], ends: [], x: 70 });
  });

  for (const [how, cancel] of Object.entries({
    Esc: () => press('Escape'),
    'the end of the run': (dialog) => dialog.hide(),
  }))
    it(`tells that ${how} has cancelled the drag`, async () => {
      const dialog = openWindow();
      const ends = endsOf(dialog);
      const release = await startDrag(part(dialog, 'caption'), [40, 60]);
      await cancel(dialog);
      await release();
      expect({ ends, ...dialog.position }).to.eql({ ends: [true], x: 100, y: 100 });
    });

  it('keeps the geometry that is set at the end', async () => {
    const dialog = openWindow();
    dialog.addEventListener('wx-move-end', () => {
      dialog.size = { width: 400, height: 300 };
      dialog.move(0, 0);
    });
    await drag(part(dialog, 'caption'), [40, 60]);
    const { x, y, width, height } = frameBox(dialog);
    expect([x, y, width, height]).to.eql([0, 0, 400, 300]);
  });

  it('goes on from where a listener has put the window in mid-drag', async () => {
    const dialog = openWindow();
    dialog.addEventListener('wx-moving', () => dialog.move(200, 50), { once: true });
    await drag(part(dialog, 'caption'), [40, 60]);
    expect(dialog.position).to.eql({ x: 220, y: 80 });
  });
});
