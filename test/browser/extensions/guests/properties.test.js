import fc from 'fast-check';
import { WxDialog } from 'wx-dialog';
import { click, expect, focused, isHit, nextFrame, part, press, settled } from '../../helpers.js';
import { goFullScreen, leftOvers } from './guests.js';

const SEED = 5101;
const corner = (side) => `position:fixed;left:0;${side}`;
const NAV = `<nav style="${corner('top:0')}"><button data-old>Nav</button></nav>`;
const TOOLBAR = `<div class="bar" style="${corner('top:30px')}"><b role="status">0</b><button data-old>Delete</button></div>`;
const SIDE = `<aside style="${corner('top:60px')}"><button data-old>Side</button></aside>`;
const APP = `<div id="app" tabindex="0"><header style="margin-top:90px"><button data-old>Home</button></header>
  <section>${NAV}${TOOLBAR}</section><div id="toaster" style="${corner('bottom:0')}"></div><div id="dialogs"></div></div>`;

/** A page with an app on it. All that it adds to the body goes with `close()`. */
function makeWorld() {
  const before = new Set(document.body.children);
  const add = (markup) => {
    document.body.insertAdjacentHTML('beforeend', markup);
    return document.body.lastElementChild;
  };
  const world = { add, app: add(APP), side: add(SIDE), dialogs: [], strangers: [], copies: [] };
  world.foreign = add('<div></div>').attachShadow({ mode: 'closed' });
  world.foreign.innerHTML = '<dialog style="margin:0 0 0 auto"><button>Theirs</button></dialog>';
  world.close = () =>
    [...document.body.children].forEach((each) => before.has(each) || each.remove());
  return world;
}

function openDialog({ app, dialogs }) {
  const dialog = new WxDialog({ title: 'Top', buttons: 'ok' });
  dialog.innerHTML = '<input aria-haspopup="listbox">';
  if (dialogs.length % 2) app.querySelector('#dialogs').append(dialog);
  dialogs.push(dialog);
  dialog.showModal();
}

const stranger = (markup) => (world) => void world.strangers.push(world.add(markup));
const STEPS = {
  'open a dialog': openDialog,
  'end the top dialog': ({ dialogs }) => dialogs.length > 1 && dialogs.pop().destroy(),
  'end the lowest dialog': ({ dialogs }) => dialogs.length > 1 && dialogs.shift().destroy(),
  portal: stranger(
    `<div><ul role="listbox" style="${corner('bottom:90px')}"><button>Pick</button></ul></div>`,
  ),
  toast: stranger(`<p role="status" style="${corner('bottom:50px')}"><button>Undo</button></p>`),
  overlay: stranger('<div style="position:fixed;inset:0;background:#fff8"></div>'),
  'toast in the app': ({ app }) =>
    app.querySelector('#toaster').insertAdjacentHTML('beforeend', '<b role="alert">Saved</b>'),
  'popup in a shadow root'(world) {
    const host = world.add('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = `<p style="${corner('bottom:130px')}">Tip</p>`;
    world.strangers.push(host);
  },
  'remove a stranger': ({ strangers }) => strangers.shift()?.remove(),
  'move a stranger': ({ strangers }) => strangers[0] && document.body.append(strangers[0]),
  'render the route anew': ({ app }) => (app.querySelector('section').innerHTML = NAV + TOOLBAR),
  'replace the side bar': (world) => (world.side.remove(), (world.side = world.add(SIDE))),
  'change the status': ({ app }) => (app.querySelector('.bar b').textContent += '1'),
  'fix the header': ({ app }) => (app.querySelector('header').style.cssText = corner('top:90px')),
  'copy the page': ({ copies }) =>
    copies.push(
      ...[...document.querySelectorAll('#app,aside,[role=status]')].map((each) =>
        each.outerHTML.replace(/<wx-.*<\/wx-[\w-]+>/s, ''),
      ),
    ),
  'foreign modal under a dialog'(world) {
    world.foreign.firstChild.close();
    world.foreign.firstChild.showModal();
    openDialog(world);
  },
  'foreign modal for a moment'({ foreign }) {
    if (foreign.firstChild.open) return;
    foreign.firstChild.showModal();
    foreign.firstChild.close();
  },
  'click the combobox': ({ dialogs }) => click(dialogs.at(-1).firstChild),
};

async function expectSafe({ dialogs }, step) {
  await nextFrame();
  const top = dialogs.at(-1);
  const input = top.firstChild;
  const others = [
    ...document.querySelectorAll('[data-old]'),
    ...dialogs.slice(0, -1).map((each) => each.firstChild),
  ];
  const takesFocus = (element) => (element.focus(), focused() === element);
  const alive = others.filter((each) => isHit(each) || takesFocus(each));
  input.value = '';
  input.focus();
  await press('x');
  expect({
    step,
    pointer: isHit(part(top, 'button-ok')),
    keys: input.value,
    alive: alive.map(({ outerHTML }) => outerHTML),
  }).to.eql({ step, pointer: true, keys: 'x', alive: [] });
}

const sequences = (maxLength) =>
  fc.array(fc.constantFrom(...Object.keys(STEPS)), { maxLength, size: 'max' });

async function play(steps) {
  const world = makeWorld();
  try {
    openDialog(world);
    for (const step of steps) {
      await STEPS[step](world);
      await expectSafe(world, step);
    }
    world.foreign.firstChild.close();
    for (const dialog of world.dialogs) dialog.destroy();
    world.add(`<div>${world.copies.join('')}</div>`);
    await settled();
    expect({
      left: leftOvers(),
      lock: document.documentElement.style.cssText,
      tabIndex: world.app.tabIndex,
    }).to.eql({ left: [], lock: '', tabIndex: 0 });
  } finally {
    for (const dialog of world.dialogs) dialog.destroy();
    world.close();
  }
}

describe('a page that changes at random under modal dialogs', function () {
  this.timeout(120_000);

  it('leaves the top one usable, the page blocked, and nothing behind', () =>
    fc.assert(fc.asyncProperty(sequences(14), play), { seed: SEED, numRuns: 40 }));

  it('does so in full screen', async () => {
    await goFullScreen();
    await fc.assert(fc.asyncProperty(sequences(10), play), { seed: SEED, numRuns: 8 });
  });
});
