import { HORIZONTAL } from 'wx-dialog';
import {
  afterTest,
  centreOf,
  click,
  drag,
  expect,
  frameBox,
  makeDialog,
  nextFrame,
  page,
  part,
  press,
  record,
  replace,
  startDrag,
} from '../../helpers.js';

const START = { x: 200, y: 150, width: 300, height: 200 };
const rectOf = (dialog) => ({ ...dialog.position, ...dialog.size });
const edge = (dialog, name) => dialog.shadowRoot.querySelector(`[data-edge=${name}]`);

function openWindow(attributes = '') {
  const dialog = makeDialog('<input>', `caption="Window" resize-border ${attributes}`);
  Object.assign(dialog, { position: START, size: START });
  dialog.show();
  return dialog;
}

describe('moving and resizing', () => {
  it('moves by the title bar, also across an iframe', async () => {
    page('<iframe style="position:fixed;left:0;top:0;width:100%;height:100%;border:0"></iframe>');
    const dialog = openWindow();
    const moves = record(dialog, 'wx-move', ({ position }) => position);
    await drag(part(dialog, 'caption'), [-150, -100]);
    expect([frameBox(dialog).x, frameBox(dialog).y, moves]).to.eql([50, 50, [{ x: 50, y: 50 }]]);
  });

  for (const [name, expected] of Object.entries({
    n: { y: 170, height: 180 },
    s: { height: 220 },
    w: { x: 230, width: 270 },
    e: { width: 330 },
    nw: { x: 230, y: 170, width: 270, height: 180 },
    ne: { y: 170, width: 330, height: 180 },
    sw: { x: 230, width: 270, height: 220 },
    se: { width: 330, height: 220 },
  })) {
    it(`resizes at the ${name} edge`, async () => {
      const dialog = openWindow();
      await drag(edge(dialog, name), [30, 20]);
      expect(rectOf(dialog)).to.eql({ ...START, ...expected });
    });
  }

  it('stays within minSize and maxSize, with the far edge in place', async () => {
    const dialog = openWindow();
    const sizes = record(dialog, 'wx-size', ({ size }) => size);
    Object.assign(dialog, {
      minSize: { width: 250, height: -1 },
      maxSize: { width: -1, height: 230 },
    });
    await drag(edge(dialog, 'nw'), [200, -100]);
    expect(rectOf(dialog)).to.eql({ x: 250, y: 120, width: 250, height: 230 });
    dialog.size = { width: 10, height: 999 };
    expect([dialog.size, ...sizes]).to.eql(Array(2).fill({ width: 250, height: 230 }));
  });

  it('cancels a drag on Esc, and stays open', async () => {
    const dialog = openWindow();
    const release = await startDrag(part(dialog, 'caption'), [80, 80]);
    await nextFrame();
    expect(frameBox(dialog).x).to.equal(280);
    await press('Escape');
    await release();
    expect([frameBox(dialog).x, dialog.isShown()]).to.eql([200, true]);
  });

  it('still grows with its content after a drag', async () => {
    const dialog = makeDialog('<input>');
    dialog.show();
    await drag(part(dialog, 'caption'), [-20, -120]);
    const { height } = dialog.size;
    dialog.insertAdjacentHTML('beforeend', '<div style="height:100px"></div>');
    expect(dialog.size.height).to.equal(height + 100);
  });

  it('never loses the title bar', () => {
    const dialog = openWindow();
    for (const far of [-9000, 9000]) {
      dialog.move(far, far);
      const { left, right, top } = frameBox(dialog);
      expect(Math.min(right, innerWidth - left)).to.be.at.least(176);
      expect(top).to.be.within(0, innerHeight - 44);
    }
  });

  it('moves and resizes by keyboard, through the system menu', async () => {
    const dialog = openWindow();
    part(dialog, 'system-menu').focus();
    await press('Enter', 'Enter', 'ArrowRight', 'ArrowRight', 'Shift+ArrowUp', 'Enter');
    await click(part(dialog, 'system-menu'));
    await press('ArrowDown', 'Enter', 'ArrowLeft', 'ArrowDown', 'Enter');
    expect(rectOf(dialog)).to.eql({ x: 220, y: 149, width: 290, height: 210 });
    await press('Alt+Space', 'Enter', 'ArrowDown', 'Escape');
    expect([frameBox(dialog).y, dialog.isShown()]).to.eql([149, true]);
  });

  it('centres on one axis, and fits its content', () => {
    const dialog = openWindow();
    dialog.centre(HORIZONTAL);
    expect(dialog.position.x).to.be.closeTo((innerWidth - 300) / 2, 1);
    expect(dialog.position.y).to.equal(150);
    dialog.fit();
    expect(dialog.size.height).to.be.below(150);
  });

  it('centres on the screen, and back on its owner', () => {
    const child = makeDialog('', 'caption="Child"');
    child.parent = openWindow();
    child.show();
    child.centreOnScreen();
    expect(centreOf(part(child, 'dialog'))[0]).to.be.closeTo(innerWidth / 2, 1);
    child.centre();
    expect(centreOf(part(child, 'dialog'))[0]).to.be.closeTo(350, 1);
  });

  it('refuses bad numbers by name', () => {
    const dialog = openWindow();
    expect(() => dialog.move(NaN, 0)).to.throw('bad position.x NaN');
    expect(() => (dialog.size = { width: 10, height: -2 })).to.throw('bad size.height -2');
    expect(() => (dialog.minSize = { width: '10', height: 1 })).to.throw('bad minSize.width "10"');
    expect(() => dialog.centre(3)).to.throw('bad direction 3');
    expect(rectOf(dialog)).to.eql(START);
  });
});

describe('persist', () => {
  const KEY = 'wx-dialog:test';
  beforeEach(() => afterTest(() => localStorage.removeItem(KEY)));

  it('saves in format 1', async () => {
    await drag(part(openWindow('persist="test"'), 'caption'), [10, 20]);
    expect(JSON.parse(localStorage[KEY])).to.eql({
      version: 1,
      ...START,
      x: 210,
      y: 170,
      maximized: false,
    });
  });

  it('opens format 1', () => {
    localStorage[KEY] = '{"version":1,"x":10,"y":20,"width":330,"height":240,"maximized":true}';
    const dialog = openWindow('persist="test"');
    expect(dialog.isMaximized()).to.equal(true);
    dialog.restore();
    expect(rectOf(dialog)).to.eql({ x: 10, y: 20, width: 330, height: 240 });
  });

  it('brings geometry from a larger screen onto this one, and keeps the entry', () => {
    const entry = (localStorage[KEY] = '{"version":1,"x":3000,"y":2000,"width":2500,"height":240}');
    const { left, right, bottom } = frameBox(openWindow('persist="test"'));
    expect([left, right, bottom, localStorage[KEY]]).to.eql([0, innerWidth, innerHeight, entry]);
  });

  for (const entry of [
    '{',
    'null',
    '7',
    '{"version":1,"x":"a"}',
    '{"version":1,"x":0,"y":0,"width":-5,"height":9}',
  ]) {
    it(`falls back from the entry ${entry}`, () => {
      localStorage[KEY] = entry;
      expect(rectOf(openWindow('persist="test"'))).to.eql(START);
    });
  }

  it('leaves an entry of a newer version alone', () => {
    const entry = (localStorage[KEY] = '{"version":2,"x":1,"y":1,"width":400,"height":400}');
    const dialog = openWindow('persist="test"');
    expect(rectOf(dialog)).to.eql(START);
    dialog.move(5, 5);
    expect(localStorage[KEY]).to.equal(entry);
  });

  it('works when storage is blocked or full', () => {
    for (const method of ['getItem', 'setItem'])
      replace(Storage.prototype, method, () => JSON.parse('{'));
    const dialog = openWindow('persist="test"');
    dialog.move(5, 6);
    expect(dialog.position).to.eql({ x: 5, y: 6 });
  });
});
