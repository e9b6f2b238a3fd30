import { ID_CANCEL, ID_OK, ModalDialogHook } from 'wx-dialog';
import {
  afterTest,
  BASIC,
  box,
  click,
  clickAt,
  describeContract,
  dialogsIn,
  expect,
  focused,
  hook,
  makeDialog,
  nextFrame,
  oneEvent,
  outcome,
  page,
  pageTakesClicks,
  part,
  press,
  record,
  rejection,
} from '../helpers.js';

/** No engine lets a page ask for one, so this makes garbage until some of it has gone. */
async function garbageCollected() {
  let isCollected = false;
  const registry = new FinalizationRegistry(() => (isCollected = true));
  while (!isCollected) {
    registry.register(Array.from({ length: 200_000 }, () => ({})));
    await nextFrame();
  }
}

describeContract('modal life', (tag) => {
  it('renders nothing before it is first shown', async () => {
    const dialog = makeDialog('<p>Hello</p>');
    await dialog.updateComplete;
    expect(dialog.shadowRoot.children.length).to.equal(0);
    expect(dialog.querySelector('p').checkVisibility()).to.equal(false);
  });

  it('holds against ten presses of Esc when every close is vetoed', async () => {
    const dialog = makeDialog();
    const vetoes = record(dialog, 'wx-before-end', (event) => event.veto());
    const run = dialog.showModal();
    await press(...Array(10).fill('Escape'));
    expect(vetoes.length).to.equal(10);
    expect(part(dialog, 'dialog').matches(':modal')).to.equal(true);
    expect(await outcome(run)).to.equal('pending');
  });

  it('ends only the top of three nested modals on Esc', async () => {
    const dialogs = dialogsIn(
      '<wx-dialog caption="1"><wx-dialog caption="2"><wx-dialog caption="3">',
    );
    dialogs.forEach((dialog) => dialog.showModal());
    await press('Escape');
    expect(dialogs.map((dialog) => dialog.isShown())).to.eql([true, true, false]);
    await press('Escape');
    expect(dialogs.map((dialog) => dialog.isShown())).to.eql([true, false, false]);
  });

  it('hears Esc after the focused control has gone', async () => {
    const dialog = makeDialog('<input>');
    const run = dialog.showModal();
    dialog.querySelector('input').remove();
    await press('Escape');
    expect(await run).to.equal(ID_CANCEL);
  });

  it('hears Esc when the page stops keys from leaving the dialog', async () => {
    const dialog = makeDialog();
    dialog.addEventListener('keydown', (event) => event.stopPropagation());
    const run = dialog.showModal();
    await press('Escape');
    expect(await run).to.equal(ID_CANCEL);
  });

  it('drops its states at the end, also after a garbage collection', async () => {
    const dialog = makeDialog();
    dialog.showModal();
    await garbageCollected();
    dialog.hide();
    expect(dialog.matches(':state(modal),:state(active)')).to.equal(false);
  });

  it('keeps no result from the last run', async () => {
    const dialog = makeDialog();
    const first = dialog.showModal();
    await click(part(dialog, 'button-ok'));
    expect(await first).to.equal(ID_OK);
    const second = dialog.showModal();
    expect(dialog.returnCode).to.equal(0);
    await press('Escape');
    expect(await second).to.equal(ID_CANCEL);
  });

  const routes = [
    ['a button', 'button', (dialog) => click(part(dialog, 'button-cancel'))],
    ['Esc', 'escape', () => press('Escape')],
    ['the close box', 'close', (dialog) => click(part(dialog, 'close-box'))],
    ...(tag === BASIC ? [] : [['the backdrop', 'backdrop', () => clickAt([3, 3])]]),
    ['endModal()', 'program', (dialog) => dialog.endModal('cancel')],
    ['hide()', 'program', (dialog) => dialog.hide()],
    ['clearing open', 'program', (dialog) => (dialog.open = false)],
    ['close(true)', 'close', (dialog) => dialog.close(true)],
    ['removal', 'removed', (dialog) => dialog.remove()],
    ["an ancestor's removal", 'removed', (dialog) => dialog.parentNode.remove()],
    ['hiding an ancestor', 'removed', (dialog) => (dialog.parentNode.hidden = true)],
    ['destroy()', 'removed', (dialog) => dialog.destroy()],
    ['an aborted signal', 'abort', (_, controller) => controller.abort()],
    ["the browser's close", 'close', (dialog) => part(dialog, 'dialog').close()],
  ];
  for (const [route, reason, act] of routes) {
    it(`ends once by ${route}, and frees the page`, async () => {
      const dialog = makeDialog('', 'caption="Test" buttons="ok cancel" light-dismiss');
      const exits = [];
      hook({ exit: (ended) => exits.push(ended.returnCode) });
      const ends = record(dialog, 'wx-end', (event) => [event.id, event.reason]);
      const controller = new AbortController();
      const run = dialog.showModal({ signal: controller.signal });
      await act(dialog, controller);

      expect(await run).to.equal(ID_CANCEL);
      expect(await pageTakesClicks()).to.equal(true);
      expect({ ends, exits }).to.eql({ ends: [[ID_CANCEL, reason]], exits: [ID_CANCEL] });
      expect(getComputedStyle(document.documentElement).overflow).to.equal('visible');
      expect([dialog.open, ModalDialogHook.openCount]).to.eql([false, 0]);
    });
  }

  it('resolves when endModal() is called during init', async () => {
    const dialog = makeDialog();
    const shows = record(dialog, 'wx-show');
    dialog.addEventListener('wx-init-dialog', () => dialog.endModal(6001));
    expect(await dialog.showModal()).to.equal(6001);
    expect(shows).to.eql([]);
    expect(await pageTakesClicks()).to.equal(true);
  });

  it('reopens within the closing animation', async () => {
    const dialog = makeDialog();
    dialog.style.setProperty('--wx-dialog-duration', '60s');
    const first = dialog.showModal();
    const nativeClose = oneEvent(part(dialog, 'dialog'), 'close');
    dialog.endModal(ID_OK);
    const second = dialog.showModal();
    await nativeClose;
    expect([await first, await outcome(second)]).to.eql([ID_OK, 'pending']);
    expect(part(dialog, 'dialog').matches(':modal')).to.equal(true);
  });

  it('frees the page during the closing animation', async () => {
    const dialog = makeDialog();
    dialog.style.setProperty('--wx-dialog-duration', '60s');
    dialog.showModal();
    dialog.hide();
    expect(await pageTakesClicks()).to.equal(true);
  });

  it("reopens from wx-end and from the opener's focus listener", async () => {
    const dialog = makeDialog();
    const opener = page('<input>').firstChild;
    const runs = [];
    const reopen = () => runs.push(dialog.showModal());
    opener.focus();
    reopen();
    dialog.addEventListener('wx-end', reopen, { once: true });
    dialog.endModal(1);
    opener.addEventListener('focus', reopen, { once: true });
    dialog.endModal(2);
    await oneEvent(dialog, 'wx-show');
    dialog.endModal(3);
    expect(await Promise.all(runs)).to.eql([1, 2, 3]);
  });

  it('gives each of two open dialogs its own answer', async () => {
    const [first, second] = [makeDialog(), makeDialog()];
    const runs = [first.showModal(), second.showModal()];
    await click(part(second, 'button-ok'));
    await click(part(first, 'button-cancel'));
    expect(await Promise.all(runs)).to.eql([ID_CANCEL, ID_OK]);
  });

  it('ends a nested dialog with the one around it', async () => {
    const [outer, inner] = dialogsIn('<wx-dialog caption="1"><wx-dialog caption="2">');
    outer.showModal();
    const run = inner.showModal();
    outer.endModal(ID_OK);
    expect(await run).to.equal(ID_CANCEL);
    expect(await pageTakesClicks()).to.equal(true);
  });

  it('rejects a second showModal() and leaves the first run alone', async () => {
    const dialog = makeDialog();
    const run = dialog.showModal();
    expect((await rejection(dialog.showModal())).name).to.equal('InvalidStateError');
    await click(part(dialog, 'button-ok'));
    expect(await run).to.equal(ID_OK);
  });

  it('rejects under a hidden ancestor, and names the cause', async () => {
    const [dialog] = dialogsIn('<div hidden><wx-dialog caption="Hidden"></wx-dialog></div>');
    expect((await rejection(dialog.showModal())).message).to.match(/ancestor.*hidden/);
    expect(await pageTakesClicks()).to.equal(true);
  });

  it('never opens with a signal that is already aborted', async () => {
    const dialog = makeDialog();
    const inits = record(dialog, 'wx-init-dialog');
    expect(await dialog.showModal({ signal: AbortSignal.abort() })).to.equal(ID_CANCEL);
    expect(inits).to.eql([]);
  });

  it('stays modal and focused when it is moved within one task', async () => {
    const dialog = makeDialog('<input><input id="second">');
    const run = dialog.showModal();
    await click(dialog.querySelector('#second'));
    dialog.remove();
    await Promise.resolve();
    page('').append(dialog);
    await press('a');
    expect(dialog.querySelector('#second').value).to.equal('a');
    expect(part(dialog, 'dialog').matches(':modal')).to.equal(true);
    await click(part(dialog, 'button-ok'));
    expect(await run).to.equal(ID_OK);
  });

  it('attaches a detached dialog for the run', async () => {
    const dialog = Object.assign(document.createElement(tag), { caption: 'Detached' });
    const run = dialog.showModal();
    expect(dialog.isConnected).to.equal(true);
    await press('Escape');
    expect([await run, dialog.isConnected]).to.eql([ID_CANCEL, false]);
  });

  it('does not move a long, scrolled page', () => {
    const content = page('<div style="height:300vh;margin:auto;width:50%"></div>').firstChild;
    const dialog = makeDialog('<input>');
    scrollTo(0, 400);
    const before = box(content).toJSON();
    dialog.showModal();
    expect(box(content).toJSON()).to.eql(before);
    expect(getComputedStyle(document.documentElement).overflowY).to.equal('hidden');
    dialog.hide();
    expect(box(content).toJSON()).to.eql(before);
  });

  for (const tag of ['html', 'body']) {
    it(`gives back the overflow that the page set on <${tag}>`, () => {
      const { style } = document.querySelector(tag);
      style.overflowY = 'scroll';
      afterTest(() => (style.overflowY = ''));
      const dialog = makeDialog();
      dialog.showModal();
      expect(style.overflowY).to.equal('hidden');
      dialog.hide();
      expect(style.cssText).to.equal('overflow-y: scroll;');
    });
  }

  it('leaves Esc to an open popover', async () => {
    const dialog = makeDialog(
      '<button popovertarget="tip">Tip</button><div id="tip" popover>Hi</div>',
    );
    dialog.showModal();
    await click(dialog.querySelector('button'));
    await press('Escape');
    expect([dialog.isShown(), dialog.querySelector('#tip').matches(':popover-open')]).to.eql([
      true,
      false,
    ]);
    await press('Escape');
    expect(dialog.isShown()).to.equal(false);
  });

  for (const [how, consume] of [
    ['collapses', (event) => (event.target.ariaExpanded = 'false')],
    ['prevents the key at the root', (event) => event.preventDefault()],
  ]) {
    it(`leaves Esc to a combobox that ${how}`, async () => {
      const dialog = makeDialog(`<input role="combobox" aria-expanded="${how === 'collapses'}">`);
      dialog.parentNode.addEventListener('keydown', consume);
      dialog.showModal();
      await press('Escape');
      expect(dialog.isShown()).to.equal(true);
    });
  }

  it('returns focus to the button of a menu that has closed', () => {
    const [, button, , menu] =
      page(`<input><button aria-haspopup="menu" aria-expanded="true">More</button>
      <input><div role="menu"><button role="menuitem">Delete</button></div>`).children;
    const dialog = makeDialog();
    menu.firstChild.focus();
    dialog.showModal();
    menu.remove();
    button.ariaExpanded = 'false';
    dialog.hide();
    expect(focused() === button).to.equal(true);
  });

  it('returns focus to the opener, or near it if that is gone', async () => {
    const [, opener, neighbour] = page('<a href="#">Far</a><input><button>Near</button>').children;
    const dialog = makeDialog();
    opener.focus();
    dialog.showModal();
    await press('Escape');
    expect(focused() === opener).to.equal(true);
    dialog.showModal();
    opener.remove();
    await press('Escape');
    expect(focused() === neighbour).to.equal(true);
  });

  for (const [content, expected] of [
    ['<a href="#">Link</a><input id="first"><input>', '#first'],
    ['<input><button id="auto" autofocus></button>', '#auto'],
    ['<input disabled><input hidden><select id="usable"></select>', '#usable'],
    ['<input type="radio" name="r"><input type="radio" name="r" id="on" checked>', '#on'],
    ['<a href="#">Link</a>', '[part~=button-ok]'],
  ]) {
    it(`starts with focus on ${expected}`, () => {
      makeDialog(content).showModal();
      expect(focused().matches(expected)).to.equal(true);
    });
  }

  it('does not react to a nested dialog, <details> or file input', async () => {
    const [outer, inner] = dialogsIn(`<wx-dialog caption="Outer" buttons="ok cancel">
      <details><summary>More</summary></details><input type="file">
      <wx-dialog caption="Inner"><button data-wx-id="ok">OK</button></wx-dialog></wx-dialog>`);
    outer.showModal();
    const heard = ['wx-show', 'wx-button', 'wx-before-end', 'wx-end'].map((type) =>
      record(outer, type),
    );
    await click(outer.querySelector('summary'));
    outer.querySelector('input').dispatchEvent(new Event('cancel', { bubbles: true }));
    const run = inner.showModal();
    await click(inner.querySelector('button'));
    expect([await run, outer.isShown(), heard.flat()]).to.eql([ID_OK, true, []]);
  });

  it('shows by the open attribute, through the hooks', async () => {
    const entered = [];
    hook({ enter: (dialog) => void entered.push(dialog.caption) });
    const dialog = makeDialog('', 'open modal caption="Declared"');
    await oneEvent(dialog, 'wx-show');
    expect([dialog.isModal(), entered]).to.eql([true, ['Declared']]);
  });

  it('cannot be shown once it is destroyed', async () => {
    const dialog = makeDialog();
    const destroys = record(dialog, 'wx-destroy');
    dialog.destroy();
    dialog.destroy();
    expect([destroys.length, dialog.isConnected]).to.eql([1, false]);
    expect((await rejection(dialog.showModal())).message).to.contain('destroyed');
  });
});
