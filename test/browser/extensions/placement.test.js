import { ID_CANCEL } from 'wx-dialog';
import {
  afterTest,
  box,
  click,
  clickAt,
  describeBoth,
  dialogsIn,
  drag,
  expect,
  focused,
  frameBox,
  hook,
  isHit,
  makeDialog,
  oneEvent,
  part,
  press,
  record,
  settled,
  waitUntil,
  warnings,
} from '../helpers.js';

const shareOf = (dialog) => Math.round((10 * frameBox(dialog).height) / innerHeight) / 10;

describeBoth('snap points', () => {
  const sheet = (points, edge = 'bottom') => {
    const dialog = makeDialog(
      '<p style="height:200vh">',
      `caption="T" buttons="ok" placement="${edge}" snap-points="${points}"`,
    );
    dialog.showModal();
    return dialog;
  };

  for (const [edge, grow, shrink] of [
    ['bottom', 'ArrowUp', 'ArrowDown'],
    ['top', 'ArrowDown', 'ArrowUp'],
  ])
    it(`opens a ${edge} sheet at the first, and moves it by keys, a click and a drag`, async () => {
      const dialog = sheet('0.6 0.4 0.9', edge);
      const handle = part(dialog, 'handle');
      const shares = [shareOf(dialog)];
      handle.focus();
      for (const act of [
        () => press(grow),
        () => press('Home'),
        () => press(shrink),
        () => click(handle),
        () => drag(handle, [0, Math.round(innerHeight * (edge === 'top' ? 0.3 : -0.3))]),
      ]) {
        await act();
        shares.push(shareOf(dialog));
      }
      expect(shares).to.eql([0.6, 0.9, 0.4, 0.4, 0.6, 0.9]);
    });

  it('keeps the buttons in view at a share too small for them', () => {
    expect(box(part(sheet('0.01'), 'button')).bottom).to.be.at.most(innerHeight);
  });

  for (const points of ['', 'half', '0.4 2', '0'])
    it(`warns once of "${points}", and gives an ordinary sheet`, async () => {
      const seen = warnings();
      const dialog = sheet(points);
      await settled();
      expect({ warnings: seen.length, height: Math.round(frameBox(dialog).height) }).to.eql({
        warnings: 1,
        height: innerHeight - 32,
      });
    });
});

describeBoth('container', () => {
  function inPane(attributes = '', where = 'inside') {
    const markup = `<wx-dialog container="pane" caption="T" buttons="ok cancel" ${attributes}><input></wx-dialog>`;
    const [dialog] =
      dialogsIn(`<input id="outside"><div id="pane" style="margin:20px;width:400px;height:300px">
      <button id="opener">Open</button>${where === 'inside' ? markup : ''}</div>${where === 'inside' ? '' : markup}`);
    return {
      dialog,
      ...Object.fromEntries(
        ['pane', 'outside', 'opener'].map((id) => [id, document.getElementById(id)]),
      ),
    };
  }

  for (const where of ['inside', 'outside'])
    it(`written ${where} it, blocks it alone, and is seen by hooks`, async () => {
      const { dialog, outside, opener } = inPane('', where);
      const seen = [];
      hook({ enter: ({ caption }) => void seen.push(caption) });
      opener.focus();
      const run = dialog.showModal();
      opener.focus();
      const openerIsLive = isHit(opener) || focused() === opener;
      await click(outside);
      await press('a', 'Enter', 'Escape');
      expect({ seen, openerIsLive, typed: outside.value, modal: dialog.isModal() }).to.eql({
        seen: ['T'],
        openerIsLive: false,
        typed: 'a',
        modal: true,
      });
      await click(dialog.firstChild);
      await press('Escape');
      expect({
        id: await run,
        focus: focused().id,
        inert: document.querySelector('[inert]'),
      }).to.eql({ id: ID_CANCEL, focus: 'opener', inert: null });
    });

  it('follows its size and place, and light-dismisses on it', async () => {
    const { dialog, pane } = inPane('placement="end" light-dismiss');
    const fills = () =>
      ['top', 'right', 'bottom'].every(
        (side) => Math.abs(frameBox(dialog)[side] - box(pane)[side]) < 1,
      );
    dialog.showModal();
    expect(fills()).to.equal(true);
    for (const style of [{ width: '500px', height: '200px' }, { marginTop: '60px' }]) {
      Object.assign(pane.style, style);
      await waitUntil(fills);
    }
    await clickAt([box(pane).left + 20, box(pane).top + 50]);
    expect(dialog.isShown()).to.equal(false);
  });

  for (const [how, lose] of Object.entries({
    removed: (pane) => pane.remove(),
    hidden: (pane) => (pane.hidden = true),
  }))
    it(`ends as removed when the container is ${how}`, async () => {
      const { dialog, pane } = inPane('', 'outside');
      dialog.showModal();
      lose(pane);
      expect((await oneEvent(dialog, 'wx-end')).reason).to.equal('removed');
    });

  it('leaves the rest of a modal dialog around the container usable', async () => {
    const { dialog, pane } = inPane('', 'outside');
    const outer = makeDialog();
    outer.append(pane);
    const run = outer.showModal();
    const innerRun = dialog.showModal();
    await click(dialog.firstChild);
    expect(focused()).to.equal(dialog.firstChild);
    await click(part(outer, 'button-cancel'));
    expect({ outer: await run, inner: await innerRun }).to.eql({
      outer: ID_CANCEL,
      inner: ID_CANCEL,
    });
  });

  it('warns once of a missing one, and gives an ordinary dialog', () => {
    const seen = warnings();
    const dialog = makeDialog('', 'container="nowhere"');
    dialog.showModal();
    expect({ warnings: seen.length, modal: part(dialog, 'dialog').matches(':modal') }).to.eql({
      warnings: 1,
      modal: true,
    });
  });
});

describe('a drawer with resize-border', () => {
  for (const [edge, dir, key, delta, length] of [
    ['end', 'ltr', 'ArrowLeft', [-50, 0], 'width'],
    ['end', 'rtl', 'ArrowRight', [50, 0], 'width'],
    ['top', 'ltr', 'ArrowDown', [0, 50], 'height'],
  ])
    it(`at the ${edge}, ${dir}, resizes by pointer and keys, and remembers`, async () => {
      afterTest(() => localStorage.removeItem('wx-dialog:drawer'));
      const make = () =>
        makeDialog(
          '<p style="height:50px">',
          `caption="T" placement="${edge}" dir="${dir}" resize-border persist="drawer"`,
        );
      const dialog = make();
      const ends = record(dialog, 'wx-end');
      dialog.showModal();
      const before = dialog.size[length];
      await drag(part(dialog, 'resize-handle'), delta);
      part(dialog, 'resize-handle').focus();
      await press(key);
      expect({ grown: dialog.size[length] - before, ends }).to.eql({ grown: 60, ends: [] });
      dialog.destroy();
      const again = make();
      again.showModal();
      expect(again.size[length]).to.equal(before + 60);
      again.placement = 'center';
      await again.updateComplete;
      expect(again.size[length]).to.be.below(before + 60);
    });
});
