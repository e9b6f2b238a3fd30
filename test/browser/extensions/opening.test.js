import { askUser } from '../../../dist/stock/index.js';
import { ID_CANCEL, ID_NO, WxDialog, WxModal } from '../../../dist/index.js';
import {
  afterTest,
  click,
  describeBoth,
  dialogsIn,
  drag,
  expect,
  focused,
  frameBox,
  makeDialog,
  oneEvent,
  part,
  press,
  record,
  replace,
  reportedErrors,
  settled,
  type,
  warnings,
} from '../helpers.js';

/** Takes over `setTimeout`. The result lets that many seconds pass. */
function fakeClock() {
  const timers = new Map();
  let [now, lastId] = [0, 0];
  replace(
    window,
    'setTimeout',
    (callback, delay = 0) => timers.set(++lastId, [now + delay, callback]) && lastId,
  );
  replace(window, 'clearTimeout', (id) => timers.delete(id));
  return (seconds) => {
    const end = now + seconds * 1000;
    for (const [id, [due, callback]] of timers) {
      if (due > end) continue;
      timers.delete(id);
      now = due;
      callback();
    }
    now = end;
  };
}

describeBoth('placement', () => {
  for (const [placement, dir, edges] of [
    ['start', 'ltr', 'left top bottom'],
    ['end', 'ltr', 'top right bottom'],
    ['start', 'rtl', 'top right bottom'],
    ['top', 'ltr', 'left top right'],
    ['bottom', 'ltr', 'left right bottom'],
  ]) {
    it(`fills the ${placement} edge, ${dir}`, () => {
      const dialog = makeDialog('', `caption="Drawer" placement="${placement}" dir="${dir}"`);
      dialog.showModal();
      const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
      expect(
        Object.keys(screen)
          .filter((side) => Math.abs(frameBox(dialog)[side] - screen[side]) < 1)
          .join(' '),
      ).to.equal(edges);
    });
  }

  it('cannot be moved, closes on a drag toward its edge, and can change while shown', async () => {
    const dialog = makeDialog('', 'caption="Drawer"');
    const ends = record(dialog, 'wx-end', ({ reason }) => reason);
    dialog.showModal();
    dialog.move?.(10, 10);
    dialog.placement = 'end';
    await drag(part(dialog, 'caption'), [0, 0]);
    await drag(part(dialog, 'caption'), [-100, 50]);
    expect([frameBox(dialog).right, frameBox(dialog).top, ends]).to.eql([innerWidth, 0, []]);
    await drag(part(dialog, 'caption'), [100, 0]);
    expect(ends).to.eql(['close']);
  });

  it('warns once of a bad placement or timeout, and ignores it', async () => {
    const seen = warnings();
    const dialog = makeDialog('', 'buttons="ok" placement="left" timeout="soon"');
    dialog.showModal();
    await settled();
    expect([
      seen.map((text) => /"(\w+)"/.exec(text)[1]).sort(),
      frameBox(dialog).left > 0,
      part(dialog, 'button').textContent.trim(),
    ]).to.eql([['left', 'soon'], true, 'OK']);
  });
});

describeBoth('opening and ending', (tag) => {
  it('obeys commandfor', async () => {
    const command = (name) => `<button commandfor="target" command="${name}">${name}</button>`;
    const [dialog] = dialogsIn(
      `${command('--show-modal')}${command('--show')}<wx-dialog id="target">${command('--close')}</wx-dialog>`,
    );
    const states = [];
    for (const opener of dialog.parentNode.querySelectorAll(':scope>button')) {
      await click(opener);
      states.push([dialog.isShown(), dialog.isModal()]);
      await click(dialog.firstChild);
    }
    expect([states, dialog.isShown()]).to.eql([
      [
        [true, true],
        [true, tag === 'wx-modal'],
      ],
      false,
    ]);
    dialog.showModal();
    expect(await dialog.requestClose()).to.equal(true);
  });

  it('takes a click on a form whose fields are named like its methods', async () => {
    const errors = reportedErrors();
    const dialog = makeDialog(
      '<form tabindex="0" style="padding:60px 0 0"><input type="hidden" name="closest"><input type="hidden" name="matches"></form>',
    );
    dialog.showModal();
    await click(dialog.firstChild);
    await press('Enter');
    expect([errors, focused().localName]).to.eql([[], 'form']);
  });

  it('ends when the path or query changes, but not the hash', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    const [dialog, other] = [makeDialog('', 'end-on-navigate'), makeDialog()];
    dialog.showModal();
    other.showModal();
    history.replaceState(null, '', '#hash');
    await settled();
    expect(dialog.isShown()).to.equal(true);
    const ended = oneEvent(dialog, 'wx-end');
    history.replaceState(null, '', '/elsewhere');
    expect(await ended).to.include({ id: ID_CANCEL, reason: 'abort' });
    expect(other.isShown()).to.equal(true);
  });

  it('ends on Back between hash routes, but not for an anchor', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    history.replaceState(null, '', '#/list');
    history.pushState(null, '', '#/edit');
    const dialog = makeDialog('', 'end-on-navigate');
    const pass = fakeClock();
    dialog.showModal();
    history.replaceState(null, '', '#note');
    await settled();
    expect(dialog.isShown()).to.equal(true);
    history.back();
    await oneEvent(window, 'popstate');
    pass(1);
    expect(dialog.isShown()).to.equal(false);
  });

  it('stays if the router takes Back back', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    history.pushState(null, '', '?edit');
    const dialog = makeDialog('', 'end-on-navigate');
    const pass = fakeClock();
    dialog.showModal();
    for (const step of [-1, 1]) {
      history.go(step);
      await oneEvent(window, 'popstate');
    }
    pass(1);
    expect(dialog.isShown()).to.equal(true);
  });

  it('counts a timeout down on the button that Esc would press', () => {
    const pass = fakeClock();
    const dialog = makeDialog('', 'buttons="yes no" timeout="3"');
    const ends = record(dialog, 'wx-end', ({ id, reason }) => [id, reason]);
    const text = () => part(dialog, 'button-no').textContent.replace(/\s+/g, ' ').trim();
    dialog.showModal();
    pass(2);
    expect([text(), ends]).to.eql(['No (1)', []]);
    pass(1);
    expect([text(), ends]).to.eql(['No', [[ID_NO, 'timeout']]]);
  });

  it('stops the count on any input', async () => {
    const pass = fakeClock();
    const dialog = makeDialog('<input>', 'buttons="cancel" timeout="3"');
    dialog.showModal();
    await type('x');
    pass(9);
    expect([dialog.isShown(), part(dialog, 'button').textContent.trim()]).to.eql([true, 'Cancel']);
  });

  it('fires wx-after-hide once the animation is over, unless it is shown again', async () => {
    const dialog = makeDialog();
    dialog.style.setProperty('--wx-dialog-duration', '50ms');
    const hides = record(dialog, 'wx-after-hide', () => part(dialog, 'dialog').checkVisibility());
    for (let run = 0; run < 2; run++) {
      dialog.showModal();
      dialog.hide();
    }
    await oneEvent(dialog, 'wx-after-hide');
    await settled();
    expect(hides).to.eql([false]);
  });

  it('takes attributes as options of its constructor', () => {
    const Class = customElements.get(tag);
    expect(new Class({ caption: 'C', placement: 'top', escapeId: 'no' })).to.include({
      caption: 'C',
      placement: 'top',
      escapeId: ID_NO,
    });
  });
});

describe('WxDialog.defaults', () => {
  it('gives plain dialogs everywhere, and yields to options and attributes', async () => {
    const earlier = makeDialog();
    WxDialog.defaults = { noSystemMenu: true, noMove: true, placement: 'top' };
    afterTest(() => (WxDialog.defaults = {}));
    askUser('Sure?', { placement: 'center' });
    const stock = WxDialog.activeDialog;
    const before = stock.position;
    await drag(part(stock, 'caption'), [50, 50]);
    expect([part(stock, 'system-menu'), stock.position, before.y > 0]).to.eql([null, before, true]);
    expect([
      earlier.noMove,
      new WxModal().placement,
      makeDialog('', 'placement="end"').placement,
    ]).to.eql([false, 'top', 'end']);
    expect(() => (WxDialog.defaults = null)).to.throw('bad defaults');
  });
});
