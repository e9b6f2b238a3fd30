import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  box,
  click,
  clickAt,
  describeBoth,
  expect,
  focused,
  frameBox,
  isHit,
  makeDialog,
  onBody,
  page,
  pageTakesClicks,
  part,
  press,
  pressOK,
  record,
  settled,
  type,
  waitUntil,
} from '../../helpers.js';
import { isUsable, leftOvers, LIST, TOAST } from './guests.js';

describeBoth('guests', () => {
  function modal(attributes = '') {
    const behind = page('<button>Behind</button>').firstChild;
    const dialog = makeDialog('<input>', `caption="Host" buttons="ok cancel" ${attributes}`);
    return { behind, dialog, run: dialog.showModal() };
  }

  it('lets a popup be used where it was put, keeps focus, and blocks the rest', async () => {
    const { behind, dialog, run } = modal('light-dismiss');
    const list = onBody(LIST);
    const before = [box(list).toJSON(), frameBox(dialog).toJSON()];
    await settled();
    await type('x');
    expect([box(list).toJSON(), frameBox(dialog).toJSON()]).to.eql(before);
    expect([
      await isUsable(list.firstChild),
      await isUsable(behind),
      dialog.firstChild.value,
    ]).to.eql([true, false, 'x']);
    for (let stop = 0; stop < 3; stop++) {
      await press('Shift+Tab');
      expect(focused() === behind).to.equal(false);
    }
    await pressOK(dialog);
    expect([await run, leftOvers(), list.outerHTML, await isUsable(behind)]).to.eql([
      ID_OK,
      [],
      LIST,
      true,
    ]);
  });

  for (const [what, markup, show] of [
    [
      'a calendar that was hidden',
      '<div style="position:absolute;top:60px" hidden><button>1</button></div>',
      (root) => (root.hidden = false),
    ],
    ['a portal that was empty', '<div></div>', (root) => (root.innerHTML = `<div>${LIST}</div>`)],
    [
      'a toast deep in the app',
      '<main>App<section aria-live="polite"></section></main>',
      (root) =>
        (root.lastChild.innerHTML =
          '<ol style="position:fixed;top:0"><li><button>Undo</button></ol>'),
    ],
    [
      'a second toast',
      '<div style="position:fixed;top:60px"><p role="status">Saved</p></div>',
      (root) => root.insertAdjacentHTML('beforeend', '<p role="status"><button>Undo</button></p>'),
    ],
    [
      'a marked element',
      '<main>App</main>',
      (root) =>
        root.insertAdjacentHTML(
          'beforeend',
          '<p data-wx-guest style="position:fixed;top:60px"><button>Mine</button></p>',
        ),
    ],
    [
      'a paragraph that a style makes float',
      '<p hidden><button>Undo</button></p>',
      (root) => Object.assign(root, { hidden: false, style: 'position:fixed;top:60px' }),
    ],
    [
      'a paragraph that is a popover',
      '<p popover="manual"><button>Go</button></p>',
      (root) => root.showPopover(),
    ],
    ['a popover', '<div popover="manual"><button>Go</button></div>', (root) => root.showPopover()],
  ]) {
    it(`finds ${what}`, async () => {
      const root = onBody(markup);
      const { behind } = modal();
      show(root);
      await waitUntil(() => isHit(root.querySelector('button')));
      expect([await isUsable(root.querySelector('button')), await isUsable(behind)]).to.eql([
        true,
        false,
      ]);
    });
  }

  for (const [what, markup] of [
    ['new content', '<div><button>App</button></div>'],
    ['a floating shell', '<div style="position:fixed;inset:0"><button>App</button></div>'],
  ]) {
    it(`takes ${what} in the body for page, also beside a guest`, async () => {
      modal();
      const early = onBody(markup);
      onBody(LIST);
      await settled();
      const late = onBody(markup);
      await settled();
      expect([await isUsable(early.firstChild), await isUsable(late.firstChild)]).to.eql([
        false,
        false,
      ]);
    });
  }

  const inShadowRoot = (mode) => () => page('').attachShadow({ mode });
  for (const [where, makeParent] of Object.entries({
    'a shadow root': inShadowRoot('open'),
    'a closed shadow root': inShadowRoot('closed'),
    'a wrapper in a shadow root': () =>
      inShadowRoot('open')().appendChild(document.createElement('div')),
    'a lower dialog': () => modal().dialog,
  })) {
    it(`blocks a button that comes beside the dialog in ${where}, after a toast`, async () => {
      const parent = makeParent();
      parent.appendChild(makeDialog('<input>')).showModal();
      const toast = onBody(TOAST);
      await settled();
      const button = parent.appendChild(document.createElement('button'));
      await settled();
      button.focus();
      expect([isHit(toast), button.matches(':focus')]).to.eql([true, false]);
    });
  }

  it('takes a bar that floated before for page, and nothing for a guest with no-guests', async () => {
    const bar = onBody('<nav style="position:fixed;top:90px"><button>Menu</button></nav>');
    const { dialog } = modal();
    bar.className = 'scrolled';
    await settled();
    dialog.noGuests = true;
    const list = onBody(LIST);
    await settled();
    expect([isHit(bar), isHit(list), part(dialog, 'dialog').matches(':modal')]).to.eql([
      false,
      false,
      true,
    ]);
  });

  it('gives a popup the first Esc and the first click on the backdrop, and a toast neither', async () => {
    const { dialog } = modal('light-dismiss');
    onBody(LIST);
    await settled();
    await clickAt([3, 300]);
    await press('Escape');
    expect(dialog.isShown()).to.equal(true);
    await press('Escape');
    expect(dialog.isShown()).to.equal(false);
    dialog.showModal();
    onBody('<p role="status" style="position:fixed;top:0">Saved</p>');
    await settled();
    await clickAt([3, 200]);
    expect(dialog.isShown()).to.equal(false);
  });

  it('gives Esc to a calendar, although that has a live heading', async () => {
    const { dialog } = modal();
    onBody(
      '<div style="position:absolute;top:60px"><b aria-live="polite">May</b><table><td>1</table></div>',
    );
    await settled();
    await press('Escape');
    expect(dialog.isShown()).to.equal(true);
  });

  for (const [what, markup] of [
    [
      'modal dialog',
      '<div style="position:fixed;top:60px"><p aria-modal="true" tabindex="-1" id="it"><button>Yes</button></p></div>',
    ],
    [
      'menu with a backdrop',
      `<div role="presentation" style="position:fixed;inset:0"><p tabindex="-1">
        <b role="menuitem" tabindex="-1">Cut</b><b role="menuitem" tabindex="0" id="it">Copy</b></p></div>`,
    ],
  ]) {
    it(`gives focus to a ${what} that asked for it unannounced, and takes it back`, async () => {
      modal();
      const [before, guest] = [focused(), onBody(markup)];
      guest.querySelector('#it').focus();
      await settled();
      expect(focused().id).to.equal('it');
      guest.remove();
      await settled();
      expect(focused() === before).to.equal(true);
    });
  }

  it('shows the frame to a script that places a popup by its offsetParent', async () => {
    const dialog = makeDialog('<div><button>Open</button></div>');
    dialog.showModal();
    const opener = dialog.querySelector('button');
    opener.insertAdjacentHTML('afterend', '<p style="position:absolute;margin:0">Popup</p>');
    const popup = opener.nextSibling;
    await null;
    const parent = popup.offsetParent ?? document.documentElement;
    popup.style.top = `${box(opener).bottom - box(parent).top - parent.clientTop}px`;
    expect(box(popup).top).to.be.closeTo(box(opener).bottom, 1);
    dialog.hide();
    expect(Object.hasOwn(popup, 'offsetParent')).to.equal(false);
  });

  it("keeps Esc and presses from another library's dialog that it was opened from", async () => {
    onBody('<div role="dialog"><button>Delete</button></div>').firstChild.focus();
    const heard = [record(document, 'keydown'), record(document, 'pointerdown')];
    const dialog = makeDialog('<input>');
    const runs = [dialog.showModal()];
    await pressOK(dialog);
    runs.push(dialog.showModal());
    await press('Escape');
    expect([await Promise.all(runs), heard]).to.eql([
      [ID_OK, ID_CANCEL],
      [[], []],
    ]);
  });

  it("does not take Enter in a guest's field for OK", async () => {
    const { dialog } = modal();
    const search = onBody('<div style="position:absolute;top:60px"><input></div>');
    await settled();
    await click(search.firstChild);
    await press('x', 'Enter');
    expect([search.firstChild.value, dialog.isShown()]).to.eql(['x', true]);
  });

  it('serves the top one of nested dialogs, and the lower again afterwards', async () => {
    const { dialog: lower, behind } = modal();
    const lowerList = onBody(LIST);
    await settled();
    const upper = makeDialog('', 'buttons="ok"');
    upper.showModal();
    const upperList = onBody(LIST.replace('60px', '120px'));
    await settled();
    expect([isHit(upperList), isHit(lowerList), await isUsable(part(lower, 'close-box'))]).to.eql([
      true,
      false,
      false,
    ]);
    upperList.remove();
    await pressOK(upper);
    expect([await isUsable(lowerList.firstChild), await isUsable(behind), lower.isShown()]).to.eql([
      true,
      false,
      true,
    ]);
  });

  it("lets another library's modal be used over a dialog that has had guests", async () => {
    const { dialog, behind } = modal();
    const foreign = onBody('<dialog><button>Theirs</button></dialog>');
    onBody(LIST).remove();
    const list = onBody(LIST);
    await settled();
    list.remove();
    foreign.showModal();
    expect(await isUsable(foreign.firstChild)).to.equal(true);
    await press('Escape');
    await settled();
    expect([foreign.open, dialog.isShown(), await isUsable(behind)]).to.eql([false, true, false]);
    await press('Escape');
    expect([dialog.isShown(), leftOvers()]).to.eql([false, []]);
  });
});

it('keeps a guest above a modeless window, also when that is raised', async () => {
  const [a, b] = [makeDialog(), makeDialog()];
  for (const dialog of [a, b]) {
    dialog.move(0, 40);
    dialog.show();
  }
  const list = onBody(LIST);
  await settled();
  a.raise();
  expect([isHit(list), await pageTakesClicks()]).to.eql([true, true]);
});
