import { ID_OK } from 'wx-dialog';
import {
  afterTest,
  box,
  centreOf,
  click,
  dialogsIn,
  drag,
  expect,
  focused,
  frameBox,
  makeDialog,
  page,
  part,
  press,
  pressOK,
  record,
} from '../../helpers.js';

const BOXES = 'caption="Window" buttons="ok cancel apply" minimize-box maximize-box resize-border';

function openWindow(content = '<input>', attributes = '') {
  const dialog = makeDialog(content, `${BOXES} ${attributes}`);
  dialog.move(100, 100);
  dialog.show();
  return dialog;
}

describe('handling windows', () => {
  it('gives keys to the owner whose title bar was clicked, not to its palette', async () => {
    const owner = openWindow('<input><wx-dialog caption="Palette"><input></wx-dialog>');
    const palette = owner.lastChild;
    palette.move(300, 350);
    palette.show();
    await click(part(owner, 'caption'));
    await press('Alt+Space');
    expect([!!part(owner, 'menu'), !!part(palette, 'menu')]).to.eql([true, false]);
  });

  it('keeps its place over the edge through the tray and a reload', async () => {
    afterTest(() => localStorage.removeItem('wx-dialog:edge'));
    const dialog = openWindow('', 'persist="edge"');
    await drag(part(dialog, 'caption'), [-170, 0]);
    dialog.iconize();
    dialog.restore();
    expect([dialog.position.x, openWindow('', 'persist="edge"').position.x]).to.eql([-70, -70]);
  });

  it('is restored by show(), with its palette in place', () => {
    const owner = openWindow('<wx-dialog caption="Palette"></wx-dialog>');
    const palette = owner.firstChild;
    palette.show();
    const before = palette.position;
    owner.iconize();
    owner.show();
    expect([owner.isIconized(), palette.isIconized(), palette.position]).to.eql([
      false,
      false,
      before,
    ]);
  });

  it('keeps its buttons inside the frame at its least size', async () => {
    const dialog = openWindow('<p style="height:200px"></p>');
    await drag(dialog.shadowRoot.querySelector('[data-edge=se]'), [-300, -300]);
    const [frame, ok, apply] = ['dialog', 'button-ok', 'button-apply'].map((name) =>
      box(part(dialog, name)),
    );
    expect(frame.height).to.be.below(200);
    expect([ok.bottom < frame.bottom, ok.right < frame.right, apply.left > frame.left]).to.eql([
      true,
      true,
      true,
    ]);
  });

  it('puts focus back on the icon of a menu that was opened there, and closes it on a second click', async () => {
    const dialog = openWindow();
    const icon = part(dialog, 'system-menu');
    icon.focus();
    await press('Enter', 'Escape');
    expect([part(dialog, 'menu'), focused() === icon]).to.eql([null, true]);
    await click(icon);
    await click(icon);
    expect(part(dialog, 'menu')).to.equal(null);
  });

  it('moves to a click after Move, and the click does nothing else', async () => {
    const behind = page(
      '<button style="position:fixed;left:380px;top:330px;width:40px;height:40px"></button>',
    ).firstChild;
    const clicks = record(behind, 'click');
    const dialog = openWindow();
    await press('Alt+Space', 'Enter');
    await click(behind);
    const [x, y] = centreOf(part(dialog, 'title-bar'));
    expect([Math.abs(x - 400) < 5, Math.abs(y - 350) < 2, clicks]).to.eql([true, true, []]);
  });

  it('keeps an owner blocked until the last of two window-modal dialogs ends', async () => {
    const owner = openWindow('<input>', 'id="owner"');
    const sheets = [0, 1].map(() => makeDialog('', 'parent="owner" buttons="ok"'));
    for (const sheet of sheets) {
      sheet.move(450, 400);
      sheet.showWindowModal();
    }
    sheets[0].hide();
    await click(part(owner, 'close-box'));
    expect(owner.isShown()).to.equal(true);
    sheets[1].hide();
    await click(part(owner, 'button-cancel'));
    expect(owner.isShown()).to.equal(false);
  });

  it('can be used when it is shown inside a blocked owner', async () => {
    const [inside, sheet] = dialogsIn(
      '<section id="owner"><div><wx-dialog buttons="ok"></wx-dialog><input></div></section><wx-dialog parent="owner"></wx-dialog>',
    );
    sheet.showWindowModal();
    inside.move(300, 300);
    inside.show();
    await pressOK(inside);
    expect([inside.returnCode, !!inside.nextSibling.closest('[inert]')]).to.eql([ID_OK, true]);
  });

  it('F6 ends a move by keyboard', async () => {
    const dialog = makeDialog('<input>');
    dialog.show();
    await press('Alt+Space', 'Enter', 'ArrowRight', 'F6');
    const { x } = frameBox(dialog);
    await press('ArrowRight');
    expect(frameBox(dialog).x).to.equal(x);
  });
});
