import { ID_CANCEL, ID_OK, ModalDialogHook, WxDialog } from 'wx-dialog';
import {
  afterTest,
  centreOf,
  click,
  clickAt,
  dialogsIn,
  expect,
  focused,
  frameBox,
  makeDialog,
  oneEvent,
  page,
  pageTakesClicks,
  part,
  press,
  record,
  rejection,
  type,
  waitUntil,
  warnings,
} from '../../helpers.js';

const order = () => WxDialog.shownDialogs.map(({ id }) => id).join(' ');

/** Overlapping windows, each showing a strip of the one before. */
function windows(...attributes) {
  return attributes.map((each, index) => {
    const dialog = makeDialog('<input value="text">', `caption="Window" ${each}`);
    dialog.move(60 + index * 20, 60 + index * 45);
    dialog.size = { width: 400, height: 250 };
    return dialog;
  });
}

const inFront = () => document.elementFromPoint(300, 280).closest('wx-dialog')?.id;
const showAll = (dialogs) => dialogs.forEach((dialog) => dialog.show());

describe('modeless windows', () => {
  it("escapes an ancestor's clipping, transform and stacking", async () => {
    const [dialog] =
      dialogsIn(`<div style="transform:translate(90px,90px);overflow:hidden;width:9px;height:9px">
      <wx-dialog caption="Free" buttons="ok"></wx-dialog></div><div style="position:fixed;inset:40px;z-index:2147483647"></div>`);
    dialog.move(50, 50);
    dialog.show();
    expect([frameBox(dialog).x, frameBox(dialog).y, await pageTakesClicks()]).to.eql([
      50,
      50,
      true,
    ]);
    await click(part(dialog, 'button-ok'));
    expect([dialog.isShown(), dialog.returnCode]).to.eql([false, ID_OK]);
  });

  it('raises on a click, keeping focus, selection, scroll and iframes', async () => {
    const [a, b] = windows('id=a', 'id=b');
    a.insertAdjacentHTML('beforeend', '<input autofocus><iframe srcdoc="x" height="900"></iframe>');
    const [input, , iframe] = a.children;
    await oneEvent(iframe, 'load');
    const inner = iframe.contentDocument;
    a.show();
    input.focus();
    input.setSelectionRange(1, 3);
    part(a, 'content').scrollTop = 5;
    const activations = record(a, 'wx-activate', ({ active }) => active);
    b.show();
    expect(inFront()).to.equal('b');

    await click(part(a, 'caption'));
    expect([order(), inFront(), WxDialog.activeDialog.id, activations]).to.eql([
      'b a',
      'a',
      'a',
      [false, true],
    ]);
    expect([focused() === input, input.selectionStart, input.selectionEnd]).to.eql([true, 1, 3]);
    expect([part(a, 'content').scrollTop, iframe.contentDocument === inner]).to.eql([5, true]);
    expect([a.matches(':state(active)'), b.matches(':state(active)')]).to.eql([true, false]);
  });

  it('does not look active when shown behind a modal dialog, or ended while it is being shown', () => {
    const [modal, behind, brief] = dialogsIn(
      '<wx-dialog></wx-dialog><wx-dialog no-parent></wx-dialog><wx-dialog><input></wx-dialog>',
    );
    brief.addEventListener('focusin', () => brief.hide());
    brief.showModal();
    modal.showModal();
    behind.show();
    expect([modal, behind, brief].map((each) => each.matches(':state(active)'))).to.eql([
      true,
      false,
      false,
    ]);
  });

  it('blocks what is added to the owner of a window-modal dialog', async () => {
    const [dialog] = dialogsIn('<p id="owner"><wx-dialog parent="owner"></wx-dialog></p>');
    dialog.showWindowModal();
    const button = dialog.parent.appendChild(document.createElement('button'));
    await waitUntil(() => button.matches('[inert]'));
  });

  it('delivers the click that raises it', async () => {
    const [a, b] = windows('id=a', 'id=b');
    showAll([a, b]);
    await click(part(a, 'close-box'));
    expect(order()).to.equal('b');
  });

  it('raises and lowers without moving focus, and shows without activating', () => {
    const [a, b, c] = windows('id=a', 'id=b', 'id=c');
    a.firstChild.autofocus = c.firstChild.autofocus = true;
    showAll([a, b]);
    c.showWithoutActivating();
    a.raise();
    expect([order(), inFront()]).to.eql(['b c a', 'a']);
    a.lower();
    expect([order(), inFront(), focused() === b.firstChild]).to.eql(['a b c', 'c', true]);
    expect([a.show(), order()]).to.eql([false, 'b c a']);
  });

  it('has no active dialog while the user is in the page', async () => {
    showAll(windows('id=a'));
    await clickAt([5, 5]);
    await press('Escape');
    expect([WxDialog.activeDialog, order()]).to.eql([null, 'a']);
  });

  it('cycles through the windows and the page with F6', async () => {
    page('<input id="page">').firstChild.focus();
    showAll(windows('id=a', 'id=b'));
    const visits = [];
    for (const key of ['F6', 'F6', 'F6', 'Shift+F6', 'Shift+F6', 'Shift+F6']) {
      await press(key);
      visits.push(document.activeElement.closest('[id]').id);
    }
    expect(visits).to.eql(['page', 'a', 'b', 'a', 'page', 'b']);
  });

  it('keeps a stay-on-top window above the rest, but not above a modal', async () => {
    const [top, plain, modal] = windows('id=top stay-on-top no-parent', 'id=plain', 'id=modal');
    showAll([top, plain]);
    expect([order(), inFront()]).to.eql(['plain top', 'top']);
    top.stayOnTop = false;
    plain.stayOnTop = true;
    await plain.updateComplete;
    expect(inFront()).to.equal('plain');
    modal.showModal();
    plain.raise();
    top.hide();
    top.show();
    expect([order(), inFront(), WxDialog.activeDialog.id]).to.eql([
      'top plain modal',
      'modal',
      'modal',
    ]);
  });
});

describe('ownership', () => {
  it('finds the owner: parent, enclosing dialog, top modal, top window', () => {
    const [outer, nested, named, orphan, loose] =
      dialogsIn(`<wx-dialog id="outer"><wx-dialog></wx-dialog></wx-dialog>
      <wx-dialog parent="outer" no-parent></wx-dialog><wx-dialog no-parent></wx-dialog><wx-dialog id="loose"></wx-dialog>`);
    expect([nested.owner.id, named.owner.id, orphan.owner, loose.owner.localName]).to.eql([
      'outer',
      'outer',
      null,
      'body',
    ]);
    WxDialog.topWindow = page('<main></main>').firstChild;
    afterTest(() => (WxDialog.topWindow = null));
    expect(loose.owner.localName).to.equal('main');
    outer.showModal();
    expect([loose.owner.id, outer.owner.localName]).to.eql(['outer', 'main']);
  });

  it('keeps a child above its owner when the owner is clicked', async () => {
    const [owner, child, other] = windows('id=owner', 'id=child parent=owner', 'id=other');
    showAll([owner, child, other]);
    await click(part(owner, 'caption'));
    child.lower();
    expect([order(), inFront(), WxDialog.activeDialog.id]).to.eql([
      'other owner child',
      'child',
      'owner',
    ]);
  });

  it('opens centred on its owner', () => {
    const [owner] = windows('id=owner');
    const child = makeDialog('', 'caption="Child" parent="owner"');
    showAll([owner, child]);
    const [x, y] = centreOf(part(child, 'dialog'));
    expect(x).to.be.closeTo(260, 1);
    expect(y).to.be.closeTo(185, 1);
  });

  it('destroys what it owns by parent or nesting, and nothing else', () => {
    const [owner, nested, named, assigned, implicit] =
      dialogsIn(`<wx-dialog id="owner"><wx-dialog></wx-dialog></wx-dialog>
      <wx-dialog parent="owner"></wx-dialog><wx-dialog></wx-dialog><wx-dialog></wx-dialog>`);
    const destroyed = [nested, named, assigned, implicit].map((dialog) =>
      record(dialog, 'wx-destroy'),
    );
    assigned.parent = owner;
    owner.showModal();
    implicit.show();
    owner.destroy();
    expect(destroyed.map(({ length }) => length)).to.eql([1, 1, 1, 0]);
    expect(implicit.isShown() && implicit.isConnected).to.equal(true);
  });

  it('lets a modeless child of a modal be used, wherever its element sits', async () => {
    const [modal, child] = windows('id=modal', 'id=child');
    const home = child.parentNode;
    modal.showModal();
    child.show();
    expect(await pageTakesClicks()).to.equal(false);
    await click(child.firstChild);
    await press('End', 'x');
    expect([child.firstChild.value, order()]).to.eql(['textx', 'modal child']);
    await press('Escape');
    expect([order(), child.parentNode === home, focused() === modal.firstChild]).to.eql([
      'modal',
      true,
      true,
    ]);
    child.show();
    modal.hide();
    expect([order(), child.parentNode === home, inFront()]).to.eql(['child', true, 'child']);
  });

  for (const where of ['beside', 'inside']) {
    it(`blocks its owner alone with showWindowModal(), ${where} it`, async () => {
      const [owner, other] = windows('id=owner', 'id=other');
      const sheet = makeDialog('', 'caption="Sheet" buttons="ok" parent="owner"');
      if (where === 'inside') owner.append(sheet);
      other.move(480, 320);
      sheet.move(100, 320);
      showAll([owner, other]);
      const run = sheet.showWindowModal();
      await click(part(owner, 'close-box'));
      await click(other.firstChild);
      await type('x');
      expect([owner.isShown(), other.firstChild.value.length, ModalDialogHook.openCount]).to.eql([
        true,
        5,
        1,
      ]);
      expect(await pageTakesClicks()).to.equal(true);
      await click(part(sheet, 'button-ok'));
      await click(part(owner, 'close-box'));
      expect([await run, owner.isShown()]).to.eql([ID_OK, false]);
    });
  }

  it('blocks the page with showWindowModal() when that is the owner', async () => {
    const button = page('<button>Page</button>').firstChild;
    const clicks = record(button, 'click');
    const run = makeDialog().showWindowModal();
    await click(button);
    await press('Escape');
    await click(button);
    expect([await run, clicks.length]).to.eql([ID_CANCEL, 1]);
  });

  it('refuses a cycle and an unknown parent', async () => {
    const [a, b] = windows('id=a', 'id=b parent=a');
    expect(() => (a.parent = b)).to.throw('cycle');
    expect(() => (a.parent = a)).to.throw('cycle');
    expect(() => (a.parent = 'nobody')).to.throw('bad parent "nobody"');
    expect(() => new WxDialog({ parent: 'nobody' })).to.throw('bad parent "nobody"');
    const detached = Object.assign(new WxDialog(), { parent: 'nobody' });
    expect((await rejection(detached.showModal())).message).to.contain('"nobody"');
  });

  it('warns of a cycle or an unknown parent in markup, and stays usable', () => {
    const seen = warnings();
    showAll(windows('id=a parent=b', 'id=b parent=a', 'id=c parent=nobody'));
    expect([order(), seen.length]).to.eql(['a b c', 3]);
  });
});
