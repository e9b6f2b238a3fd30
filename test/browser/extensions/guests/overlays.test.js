import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  box,
  click,
  describeBoth,
  dialogsIn,
  expect,
  focused,
  isHit,
  makeDialog,
  onBody,
  outcome,
  page,
  part,
  press,
  pressOK,
  record,
  replace,
  settled,
  type,
  waitUntil,
} from '../../helpers.js';
import { foreignModal, goFullScreen, isUsable, leftOvers, LIST, TOAST } from './guests.js';

const BAR = 'position:fixed;top:0;left:0';
const buttonIn = (element) => element.querySelector('button') ?? element;

function modal(attributes = '', content = '<input>') {
  const dialog = makeDialog(content, `caption="Host" buttons="ok cancel" ${attributes}`);
  return { dialog, run: dialog.showModal() };
}

async function comes(markup) {
  const element = onBody(markup);
  await settled();
  return element;
}

async function expectUsable({ dialog, run }) {
  await type('x');
  await pressOK(dialog);
  expect({
    id: await outcome(run),
    typed: dialog.querySelector('input').value,
    left: leftOvers(),
  }).to.eql({ id: ID_OK, typed: 'x', left: [] });
}

describeBoth('a dialog never freezes', () => {
  const COMBOBOX = '<input role="combobox">';
  const CAUSES = {
    'a toast comes': () => comes(TOAST),
    'a combobox is clicked': ({ dialog }) => click(dialog.firstChild),
  };
  for (const [cause, act] of Object.entries(CAUSES)) {
    it(`over a native modal in a closed shadow root, when ${cause}`, async () => {
      foreignModal().showModal();
      const shown = modal('', COMBOBOX);
      await act(shown);
      await expectUsable(shown);
    });

    it(`over a full-screen element, when ${cause}`, async () => {
      await goFullScreen();
      const shown = modal('', COMBOBOX);
      await act(shown);
      await expectUsable(shown);
    });
  }

  for (const when of ['before', 'after']) {
    it(`when the app makes its ancestor inert ${when} a toast comes`, async () => {
      const shown = modal();
      if (when === 'after') await comes(TOAST);
      shown.dialog.parentNode.inert = true;
      await (when === 'before' ? comes(TOAST) : settled());
      shown.dialog.addEventListener('wx-end', () => (shown.dialog.parentNode.inert = false));
      await expectUsable(shown);
    });
  }

  it('and stays under a native modal that is opened over it', async () => {
    const theirs = foreignModal();
    modal();
    theirs.showModal();
    await comes(TOAST);
    expect(await isUsable(theirs.firstChild)).to.equal(true);
  });

  for (const [what, markup] of Object.entries({
    'a loading overlay': '<div style="position:fixed;inset:0;background:#fff8"></div>',
    'one with a status': '<div style="position:fixed;inset:0"><p role="status">Loading</p></div>',
    'one in a wrapper that takes no clicks':
      '<div style="position:fixed;pointer-events:none"><p style="position:fixed;inset:0;margin:0;pointer-events:auto">Wait</p></div>',
  })) {
    it(`under ${what}`, async () => {
      const shown = modal();
      const overlay = await comes(markup);
      overlay.className = 'shown';
      await expectUsable(shown);
    });
  }

  it('under a guest that grows to cover it', async () => {
    const shown = modal();
    (await comes(TOAST)).style.inset = '0';
    await expectUsable(shown);
  });

  for (const [how, make] of Object.entries({
    'an element': () => onBody('<nav id="navigation"></nav>'),
    'a variable': () => replace(window, 'navigation', ['home', 'about']),
  })) {
    it(`where ${how} of the page's is named navigation`, async () => {
      make();
      await expectUsable(modal('end-on-navigate'));
    });
  }
});

describeBoth('an overlay that covers the dialog', () => {
  const overlay = (content) =>
    `<div style="position:fixed;inset:0;background:#0008">${content}</div>`;
  const CHECK = '<iframe srcdoc="<input>"></iframe>';

  for (const [what, content] of Object.entries({
    'an iframe': CHECK,
    'a field': '<input>',
    'a button': '<p role="status">Waiting</p><button>Stop</button>',
  }))
    it(`can be answered during a save if it has ${what}`, async () => {
      const { dialog, run } = modal();
      const { promise, resolve } = Promise.withResolvers();
      dialog.addEventListener('wx-before-end', (event) => event.waitUntil(promise));
      await pressOK(dialog);
      const check = await comes(overlay(content));
      expect([isHit(check.lastChild), focused() === check.lastChild]).to.eql([true, true]);
      check.remove();
      resolve();
      expect(await run).to.equal(ID_OK);
    });

  it('comes forward when its question appears, and goes back when that has gone', async () => {
    const shown = modal();
    const check = await comes(overlay('Loading'));
    expect(isHit(check)).to.equal(false);
    check.insertAdjacentHTML('beforeend', CHECK);
    await settled();
    expect(isHit(check.lastChild)).to.equal(true);
    check.lastChild.remove();
    await settled();
    await expectUsable(shown);
  });

  it('comes forward when it is marked later', async () => {
    modal();
    const check = await comes(overlay('Touch your key'));
    check.dataset.wxGuest = '';
    await settled();
    expect(isHit(check)).to.equal(true);
  });
});

describeBoth('what is showing when a dialog opens', () => {
  function openAgainAfter(markup) {
    const { dialog } = modal();
    dialog.hide();
    const added = onBody(markup);
    return { dialog, added, run: dialog.showModal() };
  }

  it('can be used if it is a toast that has come since the last run', async () => {
    const toast = openAgainAfter(TOAST).added;
    expect(await isUsable(buttonIn(toast))).to.equal(true);
  });

  it('can be used if it came as a toast over an earlier dialog', async () => {
    const { dialog } = modal();
    const toast = await comes(`<div style="${BAR}">Saved <button>Dismiss</button></div>`);
    dialog.hide();
    dialog.showModal();
    expect(await isUsable(buttonIn(toast))).to.equal(true);
  });

  for (const [what, attributes] of Object.entries({
    'a banner that is a dialog': `role="dialog" aria-live="polite" style="${BAR}"`,
    'an app that is a live region': 'aria-live="polite" style="position:fixed;inset:0"',
  }))
    it(`stays behind if it is ${what}`, async () => {
      const shown = openAgainAfter(`<div ${attributes}><button>Agree</button></div>`);
      expect(isHit(shown.added.firstChild)).to.equal(false);
      await expectUsable(shown);
    });
});

describeBoth('the page stays behind', () => {
  const NAV = `<nav style="${BAR}"><button>Delete</button></nav>`;
  const TOOLBAR = `<div style="${BAR}"><span role="status">1</span><button>Delete</button></div>`;
  const APP = (inner) => `<div><p>App</p><section>${inner}</section></div>`;
  const later = async (first, second) => (first(), await settled(), second());

  for (const [what, markup, change] of [
    [
      'its header turns fixed',
      '<header><button>Delete</button></header>',
      (root) => void (root.style.cssText = BAR),
    ],
    [
      'a menu bar turns fixed',
      '<div><ul role="menubar"><button>Delete</button></ul></div>',
      (root) => void (root.firstChild.style.cssText = BAR),
    ],
    [
      'a route renders its navigation anew',
      `<div>${NAV}</div>`,
      (root) => void (root.innerHTML = NAV),
    ],
    [
      'its navigation is replaced on the body',
      NAV,
      (root) => (root.remove(), onBody(NAV.replaceAll('nav', 'aside'))),
    ],
    [
      'its navigation comes back a moment later',
      NAV,
      (root) =>
        later(
          () => root.remove(),
          () => onBody(NAV),
        ),
    ],
    [
      'its navigation is emptied and filled again',
      APP(NAV),
      (root) =>
        later(
          () => root.querySelector('nav').replaceChildren(),
          () => void (root.querySelector('nav').innerHTML = '<button>Delete</button>'),
        ),
    ],
    [
      'its navigation is hidden for a moment',
      NAV,
      (root) =>
        later(
          () => (root.hidden = true),
          () => void (root.hidden = false),
        ),
    ],
    [
      'a status changes in its toolbar',
      APP(TOOLBAR),
      (root) => void (root.querySelector('span').textContent = '2'),
    ],
    [
      'an empty status in its toolbar speaks',
      TOOLBAR.replace('1<', '<'),
      (root) => void (root.firstChild.textContent = '2'),
    ],
    [
      'its toolbar gains a status',
      APP(NAV),
      (root) =>
        root.querySelector('nav').insertAdjacentHTML('beforeend', '<b role="status">Saved</b>'),
    ],
    [
      'its toolbar is a status that changes',
      `<div role="status" style="${BAR}"><b>1</b><button>Delete</button></div>`,
      (root) => void (root.firstChild.textContent = '2'),
    ],
    [
      'its toolbar is rendered anew',
      APP(TOOLBAR),
      (root) => void (root.lastChild.innerHTML = TOOLBAR),
    ],
    [
      'its toolbar comes back a moment later',
      APP(TOOLBAR),
      (root) =>
        later(
          () => root.lastChild.replaceChildren(),
          () => void (root.lastChild.innerHTML = TOOLBAR),
        ),
    ],
    [
      'a new bar says that it is page',
      '<div></div>',
      (root) => void (root.innerHTML = NAV.replace('<nav', '<nav data-wx-page')),
    ],
    [
      'a toast says that it is page',
      '<div data-wx-page></div>',
      (root) => void (root.innerHTML = TOAST),
    ],
  ]) {
    for (const beside of ['', ', beside a guest']) {
      it(`when ${what}${beside}`, async () => {
        const root = onBody(markup);
        modal();
        if (beside) await comes(LIST);
        const button = buttonIn((await change(root)) ?? root);
        await settled();
        button.focus();
        expect({ hit: isHit(button), focused: focused() === button }).to.eql({
          hit: false,
          focused: false,
        });
      });
    }
  }

  it('for Tab, also where an ancestor is a tab stop', async () => {
    const [dialog] = dialogsIn(
      '<main tabindex="0"><wx-dialog caption="In" buttons="ok"><input></wx-dialog></main>',
    );
    const main = dialog.parentNode;
    dialog.showModal();
    await comes(TOAST);
    const reached = record(main, 'focus');
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab');
    expect(reached).to.eql([]);
    dialog.hide();
    expect({ tabIndex: main.tabIndex, left: leftOvers() }).to.eql({ tabIndex: 0, left: [] });
  });
});

describeBoth("what is the app's own", () => {
  for (const [how, set] of Object.entries({
    property: (element) => (element.inert = true),
    'setAttribute()': (element) => element.setAttribute('inert', ''),
    'toggleAttribute()': (element) => element.toggleAttribute('inert', true),
  })) {
    it(`keeps an inert that it sets by ${how} during the run`, async () => {
      const own = onBody('<aside>Side</aside>');
      const { dialog } = modal();
      await comes(TOAST);
      set(own);
      await settled();
      dialog.hide();
      expect(own.inert).to.equal(true);
    });
  }

  it('is blocked while the app lifts its inert, and free after a library restores what it found', async () => {
    const own = onBody('<aside><button>Side</button></aside>');
    const { dialog } = modal();
    await comes(TOAST);
    const found = own.inert;
    own.inert = true;
    own.inert = found;
    own.removeAttribute('inert');
    await settled();
    own.firstChild.focus();
    expect(focused() === own.firstChild).to.equal(false);
    dialog.hide();
    expect(leftOvers()).to.eql([]);
  });

  it('comes back alive from a copy that was made under a toast', async () => {
    const app = page('<button>Page</button><main tabindex="0"></main>');
    const { dialog } = modal();
    app.lastChild.append(dialog);
    app.insertAdjacentHTML('beforeend', TOAST);
    await settled();
    const copy = app.outerHTML.replace(/<wx-.*<\/wx-\w+>/, '');
    dialog.hide();
    app.remove();
    const restored = await comes(copy);
    expect({
      left: leftOvers(),
      tabIndex: restored.children[1].tabIndex,
      usable: await isUsable(restored.firstChild),
    }).to.eql({ left: [], tabIndex: 0, usable: true });
  });
});

describeBoth('a guest', () => {
  if (!customElements.get('password-icon'))
    customElements.define(
      'password-icon',
      class extends HTMLElement {
        connectedCallback() {
          this.root = this.attachShadow({ mode: 'closed' });
          this.root.innerHTML = `<button style="position:${this.style.position ? 'static' : 'fixed'};left:30px;top:30px">Key</button>`;
        }
      },
    );

  for (const [what, markup] of Object.entries({
    'a lone Undo button': '<button style="position:fixed;bottom:9px">Undo</button>',
    'a status that holds one':
      '<div role="status"><button style="position:fixed;bottom:9px">Undo</button></div>',
    'a floating icon in a closed shadow root':
      '<password-icon style="position:fixed;top:30px"></password-icon>',
    'an icon that floats inside its closed shadow root': '<password-icon></password-icon>',
    'a tile without text':
      '<div style="position:fixed;top:9px;width:40px;height:40px;background:red"></div>',
  })) {
    it(`can be ${what}, which takes its click and not Esc`, async () => {
      const { dialog, run } = modal('light-dismiss');
      const guest = await comes(markup);
      expect({
        usable: await isUsable(guest.root?.firstChild ?? buttonIn(guest)),
        shown: dialog.isShown(),
      }).to.eql({ usable: true, shown: true });
      if (guest.textContent) return;
      await click(dialog.firstChild);
      await press('Escape');
      expect(await outcome(run)).to.equal(ID_CANCEL);
    });
  }

  const BUBBLE = '<div class="toast"><span role="status">Saved</span><button>Undo</button></div>';
  for (const [what, markup, add] of [
    ['an empty box in the app', `<div style="${BAR}"></div>`, '<p>Saved <button>Undo</button></p>'],
    ['a box in the app that has a toast already', `<div style="${BAR}">${BUBBLE}</div>`, BUBBLE],
    ['a new box in the app', '<div></div>', `<div style="${BAR}">${BUBBLE}</div>`],
  ]) {
    it(`can be a toast in ${what}`, async () => {
      const place = page(`App${markup}`).lastChild;
      modal();
      place.insertAdjacentHTML('beforeend', add);
      await settled();
      expect(await isUsable(buttonIn(place.lastChild))).to.equal(true);
    });
  }

  it('can come in the portal of the menu that opened the dialog', async () => {
    const portal = onBody(`<div><ul role="menu" style="${BAR}"><button>Edit</button></ul></div>`);
    modal();
    portal.insertAdjacentHTML('beforeend', LIST);
    await settled();
    expect({ menu: isHit(portal.firstChild), list: isHit(portal.lastChild) }).to.eql({
      menu: false,
      list: true,
    });
  });

  it('can have shown before, if it is marked', async () => {
    const chat = onBody(`<div data-wx-guest style="${BAR}"><button>Chat</button></div>`);
    modal();
    expect(await isUsable(chat.firstChild)).to.equal(true);
  });

  it('stays where its library puts it, in a body that is relative and centred', async () => {
    page('<style>body { position: relative; width: 400px; margin: 30px auto }</style>');
    modal();
    const list = onBody(LIST);
    const { left, top } = box(list);
    await settled();
    expect(box(list)).to.include({ left, top });
    Object.assign(list.style, { top: 'auto', bottom: 0 });
    expect(box(list).bottom).to.be.closeTo(box(document.body).bottom, 1);
    Object.assign(list.style, { top: '60px', bottom: 'auto', left: '50px' });
    await settled();
    expect({ left: box(list).left, hit: isHit(list), parent: list.offsetParent.localName }).to.eql({
      left: left + 30,
      hit: true,
      parent: 'body',
    });
  });

  it("gets no backdrop from the page's rule", async () => {
    page('<style>::backdrop { background: red }</style>');
    modal();
    expect(getComputedStyle(await comes(TOAST), '::backdrop').display).to.equal('none');
  });

  it('can be moved, and be an open <dialog>', async () => {
    const shown = modal();
    const toast = await comes(TOAST);
    page('').append(toast);
    await comes('<dialog open style="margin:0;top:0">Note</dialog>');
    expect(isHit(toast)).to.equal(true);
    await expectUsable(shown);
  });

  for (const [what, markup] of Object.entries({
    'a toast': TOAST,
    'one without a role': TOAST.replace('role="status"', ''),
  })) {
    it(`gives focus back on Esc in ${what}`, async () => {
      const { dialog } = modal();
      buttonIn(await comes(markup)).focus();
      await press('Escape');
      expect({ shown: dialog.isShown(), focus: focused().localName }).to.eql({
        shown: true,
        focus: 'input',
      });
    });
  }

  for (const [how, act] of Object.entries({
    removed: (toast) => toast.remove(),
    hidden: (toast) => (toast.hidden = true),
  })) {
    it(`gives focus back when it is ${how}`, async () => {
      modal();
      const toast = await comes(TOAST);
      buttonIn(toast).focus();
      act(toast);
      await waitUntil(() => focused().localName === 'input');
    });
  }

  /** A list whose library hears Esc only at its own input. */
  async function openList() {
    const shown = modal('', '<input><input>');
    const list = await comes(LIST);
    shown.dialog.firstChild.addEventListener(
      'keydown',
      ({ key }) => key === 'Escape' && list.remove(),
    );
    return { ...shown, list };
  }
  const back = (dialog) =>
    part(dialog, 'dialog').dispatchEvent(new Event('cancel', { cancelable: true }));

  for (const [how, act] of Object.entries({
    'a close request without a key': back,
    'Esc after Tab has left it': (dialog) =>
      focused() === dialog.firstChild ? press('Tab', 'Escape') : press('Escape'),
  })) {
    it(`goes before the dialog on ${how}`, async () => {
      const { dialog, run, list } = await openList();
      await act(dialog);
      await settled();
      expect({ list: list.isConnected, dialog: dialog.isShown() }).to.eql({
        list: false,
        dialog: true,
      });
      await act(dialog);
      expect(await outcome(run)).to.equal(ID_CANCEL);
    });
  }

  it('that ignores close requests does not trap the user', async () => {
    const { dialog, run } = modal();
    await comes(LIST);
    back(dialog);
    back(dialog);
    expect(await outcome(run)).to.equal(ID_CANCEL);
  });
});

describeBoth("the page's announcers", () => {
  const HIDDEN = 'position:absolute;width:1px;height:1px;overflow:hidden';
  const heard = (dialog) =>
    Object.fromEntries(
      [...part(dialog, 'dialog').querySelectorAll(':scope>.unseen[aria-live]')].map((each) => [
        each.getAttribute('aria-live'),
        each.textContent,
      ]),
    );

  it('are repeated inside, in their manner, but visible ones are not', async () => {
    const [polite, urgent, visible] = page(
      `<p aria-live="polite" style="${HIDDEN}">Old</p><p role="alert" style="${HIDDEN}"></p><p role="status"></p>`,
    ).children;
    const { dialog } = modal();
    polite.firstChild.data = '3 results';
    urgent.textContent = 'Offline';
    visible.textContent = 'Seen';
    await settled();
    expect(heard(dialog)).to.eql({ polite: '3 results', assertive: 'Offline' });
    dialog.hide();
    expect(heard(dialog)).to.eql({ polite: '', assertive: '' });
  });
});
