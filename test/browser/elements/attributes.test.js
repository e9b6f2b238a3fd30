import * as wx from 'wx-dialog';
import { box, click, expect, makeDialog, page, part, press, reportedErrors } from '../helpers.js';

const { WxDialog } = wx;

describe('attributes and construction', () => {
  for (const [attribute, property, bit, style] of [
    ['resize-border', 'resizeBorder', wx.RESIZE_BORDER, 'windowStyle'],
    ['minimize-box', 'minimizeBox', wx.MINIMIZE_BOX, 'windowStyle'],
    ['maximize-box', 'maximizeBox', wx.MAXIMIZE_BOX, 'windowStyle'],
    ['stay-on-top', 'stayOnTop', wx.STAY_ON_TOP, 'windowStyle'],
    ['no-parent', 'noParent', wx.DIALOG_NO_PARENT, 'windowStyle'],
    ['no-3d', 'no3d', wx.NO_3D, 'windowStyle'],
    ['no-close-box', 'noCloseBox', wx.CLOSE_BOX, 'windowStyle'],
    ['no-system-menu', 'noSystemMenu', wx.SYSTEM_MENU, 'windowStyle'],
    ['context-help', 'contextHelp', wx.DIALOG_EX_CONTEXTHELP, 'extraStyle'],
    ['metal', 'metal', wx.DIALOG_EX_METAL, 'extraStyle'],
  ]) {
    it(`maps ${attribute} to ${style} both ways`, async () => {
      const dialog = makeDialog();
      const plain = style === 'windowStyle' ? wx.DEFAULT_DIALOG_STYLE : 0;
      dialog[style] = plain ^ bit;
      await dialog.updateComplete;
      expect([dialog[property], dialog.hasAttribute(attribute)]).to.eql([true, true]);
      dialog.removeAttribute(attribute);
      expect(dialog[style]).to.equal(plain);
      dialog.setAttribute(attribute, '');
      expect(dialog[style]).to.equal(plain ^ bit);
    });
  }

  it('adds no attribute to a closed dialog', async () => {
    const dialog = makeDialog('', '');
    await dialog.updateComplete;
    expect([dialog.getAttributeNames(), dialog.name, dialog.windowStyle]).to.eql([
      [],
      'dialogBox',
      0,
    ]);
  });

  it('keeps the accessible name when CAPTION is cleared', async () => {
    const dialog = makeDialog();
    dialog.showModal();
    dialog.windowStyle &= ~wx.CAPTION;
    await dialog.updateComplete;
    expect([part(dialog, 'title-bar'), part(dialog, 'dialog').ariaLabel]).to.eql([null, 'Test']);
    expect(dialog.windowStyle).to.equal(wx.CLOSE_BOX | wx.SYSTEM_MENU);
  });

  it('shows the caption as text', () => {
    const dialog = makeDialog();
    dialog.caption = '<b>x</b>';
    dialog.show();
    expect(part(dialog, 'caption').textContent.trim()).to.equal('<b>x</b>');
  });

  it('does not close on Esc with no button and no usable close box', async () => {
    const dialog = makeDialog('', 'caption="Test" no-close-box');
    dialog.showModal();
    await press('Escape');
    dialog.noCloseBox = false;
    dialog.enableCloseButton(false);
    await press('Escape');
    await click(part(dialog, 'close-box'));
    expect(dialog.isShown()).to.equal(true);
  });

  it('is built in one step or two', () => {
    const options = {
      id: 'open',
      title: 'T',
      name: 'n',
      position: { x: 10, y: -1 },
      size: { width: 300, height: -1 },
    };
    for (const dialog of [new WxDialog(options), new WxDialog().create(options)]) {
      dialog.show();
      expect(dialog).to.include({
        windowId: wx.ID_OPEN,
        caption: 'T',
        name: 'n',
        windowStyle: wx.DEFAULT_DIALOG_STYLE,
      });
      expect([dialog.position.x, dialog.size.width]).to.eql([10, 300]);
      expect(dialog.position.y).to.be.closeTo((innerHeight - dialog.size.height) / 2, 1);
    }
  });

  it('can be subclassed without registering', async () => {
    class Mine extends WxDialog {
      kind = 'mine';
      onCancel() {
        this.endModal(6002);
      }
    }
    const dialog = Object.assign(new Mine({ title: 'Mine' }), { buttons: 'cancel' });
    const run = dialog.showModal();
    await press('Escape');
    expect([await run, dialog instanceof WxDialog, makeDialog() instanceof Mine]).to.eql([
      6002,
      true,
      false,
    ]);
  });

  it('keeps properties that were set before the upgrade', () => {
    const errors = reportedErrors();
    const early = page('<late-dialog><input name="a"></late-dialog>').firstChild;
    Object.assign(early, { caption: 'Early', data: { a: 'x' }, position: { x: 5, y: 6 } });
    customElements.define('late-dialog', class extends WxDialog {});
    early.show();
    expect([early.firstChild.value, early.position, errors]).to.eql(['x', { x: 5, y: 6 }, []]);
    expect(part(early, 'caption').textContent.trim()).to.equal('Early');
  });

  it('yields to tokens and parts', () => {
    page(
      '<style>wx-dialog { --wx-dialog-background: rgb(1, 2, 3) } ::part(button-ok) { width: 150px }</style>',
    );
    const dialog = makeDialog();
    dialog.show();
    expect(getComputedStyle(part(dialog, 'dialog')).backgroundColor).to.equal('rgb(1, 2, 3)');
    expect(box(part(dialog, 'button-ok')).width).to.equal(150);
  });

  it('wraps long text, but widens for content that cannot wrap', () => {
    const [text, wide] = [
      makeDialog('word '.repeat(100)),
      makeDialog('<div style="width:650px">x</div>'),
    ];
    text.show();
    wide.show();
    expect([text.size.width, wide.size.width]).to.eql([576, 692]);
  });

  it('keeps a text sizer as text, with its line breaks', () => {
    const dialog = makeDialog();
    const [one, two] = ['<b>', '<b>\nb'].map((text) =>
      dialog.appendChild(dialog.createTextSizer(text)),
    );
    dialog.show();
    expect(one.textContent).to.equal('<b>');
    expect(box(two).height).to.be.closeTo(box(one).height * 2, 1);
  });
});
