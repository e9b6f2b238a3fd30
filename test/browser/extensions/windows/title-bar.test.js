import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
import {
  box,
  centreOf,
  click,
  expect,
  focused,
  frameBox,
  isVisible,
  makeDialog,
  page,
  part,
  press,
  record,
} from '../../helpers.js';

const BOXES = 'caption="Window" buttons="ok cancel" minimize-box maximize-box';
const menuItems = (dialog, state = '') =>
  [...dialog.shadowRoot.querySelectorAll(`[role=menuitem]${state}`)].map((item) =>
    item.textContent.trim(),
  );

describe('the title bar', () => {
  it('maximizes and restores', async () => {
    const dialog = makeDialog('', BOXES);
    const events = record(dialog, 'wx-maximize', ({ maximized }) => maximized);
    dialog.move(30, 40);
    dialog.show();
    await click(part(dialog, 'maximize-box'));
    expect(frameBox(dialog).toJSON()).to.include({
      x: 0,
      y: 0,
      width: innerWidth,
      height: innerHeight,
    });
    await click(part(dialog, 'maximize-box'));
    expect([dialog.position, events]).to.eql([{ x: 30, y: 40 }, [true, false]]);
  });

  it('iconizes to the tray, side by side, and restores with focus', async () => {
    const [a, b] = [makeDialog('<input>', BOXES), makeDialog('', BOXES)];
    a.show();
    const before = a.position;
    await click(part(a, 'minimize-box'));
    b.show();
    b.iconize();
    expect([isVisible(a.firstChild), frameBox(a).bottom]).to.eql([false, innerHeight - 8]);
    expect(frameBox(b).left).to.be.above(frameBox(a).right);
    await click(part(a, 'caption'));
    expect([a.isIconized(), a.position, focused() === a.firstChild, frameBox(b).left]).to.eql([
      false,
      before,
      true,
      8,
    ]);
  });

  it('fires wx-iconize once for each change', async () => {
    const dialog = makeDialog('', BOXES);
    const events = record(dialog, 'wx-iconize', ({ iconized }) => iconized);
    dialog.show();
    await click(part(dialog, 'minimize-box'));
    dialog.iconize();
    dialog.restore();
    expect(events).to.eql([true, false]);
  });

  for (const attribute of ['', 'no-system-menu']) {
    it(`shows a slotted icon in place of the attribute's ${attribute}`, () => {
      const dialog = makeDialog(
        '<svg slot="icon"></svg>',
        `caption="Icon" icon="/demo/icon.svg" ${attribute}`,
      );
      dialog.show();
      expect([
        box(dialog.firstChild).width,
        isVisible(part(dialog, 'icon').querySelector('img')),
      ]).to.eql([16, false]);
      expect(centreOf(dialog.firstChild)).to.eql(centreOf(part(dialog, 'icon')));
    });
  }

  it('takes owned windows into the tray and out again', () => {
    const [owner, child] = [
      makeDialog('', `${BOXES} id="owner"`),
      makeDialog('', `${BOXES} parent="owner"`),
    ];
    owner.show();
    child.show();
    owner.iconize();
    expect([child.isIconized(), isVisible(part(child, 'title-bar'))]).to.eql([true, false]);
    child.iconize(false);
    expect([owner.isIconized(), child.isIconized(), WxDialog.activeDialog === child]).to.eql([
      false,
      false,
      true,
    ]);
  });

  it('keeps an iconized modal dialog reachable by keyboard', async () => {
    const dialog = makeDialog('<input>', 'buttons="ok"');
    const run = dialog.showModal();
    dialog.iconize();
    await press('Enter');
    expect(dialog.isIconized()).to.equal(false);
    await press('Enter');
    expect(await run).to.equal(ID_OK);
  });

  it('offers in the system menu what the styles allow', async () => {
    const dialog = makeDialog('<input>', 'caption="Menu" maximize-box');
    const run = dialog.showModal();
    await click(part(dialog, 'system-menu'));
    expect(menuItems(dialog)).to.eql(['Restore', 'Move', 'Size', 'Minimize', 'Maximize', 'Close']);
    expect(menuItems(dialog, ':enabled')).to.eql(['Move', 'Maximize', 'Close']);
    await press('Escape');
    expect([menuItems(dialog), dialog.isShown(), focused() === dialog.firstChild]).to.eql([
      [],
      true,
      true,
    ]);
    await click(part(dialog, 'system-menu'));
    await click(dialog.shadowRoot.querySelector('[role=menuitem]:last-of-type'));
    expect(await run).to.equal(ID_CANCEL);
  });

  it('closes the system menu on a click elsewhere, and has none with no-system-menu', async () => {
    const dialog = makeDialog('<input style="margin-left:250px">');
    dialog.show();
    await click(part(dialog, 'system-menu'));
    await click(dialog.firstChild);
    expect(menuItems(dialog)).to.eql([]);
    dialog.noSystemMenu = true;
    await dialog.updateComplete;
    expect(part(dialog, 'system-menu')).to.equal(null);
  });

  for (const [buttons, expected] of [
    ['ok cancel', ID_OK],
    ['', ID_CANCEL],
  ]) {
    it(`gives ${expected} from the OK box with the buttons "${buttons}"`, async () => {
      const dialog = makeDialog('', `caption="Small" ok-box buttons="${buttons}"`);
      const run = dialog.showModal();
      await click(part(dialog, 'ok-box'));
      expect(await run).to.equal(expected);
    });
  }

  it('shows a toolbar and icons', () => {
    const dialog = makeDialog('<nav slot="toolbar">Tools</nav>');
    dialog.icons = [
      { src: '/demo/icon.svg', size: 16 },
      { src: '/demo/icon.svg?large', size: 32 },
    ];
    dialog.show();
    expect(box(dialog.toolBar).top).to.be.at.least(box(part(dialog, 'title-bar')).bottom);
    expect(part(dialog, 'icon').querySelector('img').srcset).to.equal(
      '/demo/icon.svg 16w,/demo/icon.svg?large 32w',
    );
  });

  it('asks for attention until the user turns to it', async () => {
    const dialog = makeDialog();
    dialog.showWithoutActivating();
    const background = () => getComputedStyle(part(dialog, 'title-bar')).backgroundColor;
    const calm = background();
    dialog.requestUserAttention();
    expect(background()).not.to.equal(calm);
    await click(part(dialog, 'caption'));
    expect(background()).to.equal(calm);
  });

  it('looks metallic or flat on request, and leaves a control its own border', () => {
    page('<style>.own { border: 3px dotted }</style>');
    const dialog = makeDialog(
      '<label><input></label><input class="own">',
      'caption="Looks" metal no-3d',
    );
    dialog.show();
    const { backgroundImage, boxShadow } = getComputedStyle(part(dialog, 'dialog'));
    const borders = [...dialog.querySelectorAll('input')].map(
      (input) => getComputedStyle(input).borderStyle,
    );
    expect([backgroundImage.includes('gradient'), boxShadow, borders]).to.eql([
      true,
      'none',
      ['solid', 'dotted'],
    ]);
  });
});
