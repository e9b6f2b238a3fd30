import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  box,
  click,
  clickAt,
  describeBoth,
  dialogsIn,
  expect,
  focused,
  frameBox,
  hook,
  isHit,
  makeDialog,
  oneEvent,
  part,
  press,
  pressOK,
  shown,
  waitUntil,
  warnings,
} from '../helpers.js';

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

  function inMarkup(markup, attributes = '', content = '<input>') {
    const [dialog] = dialogsIn(`${markup}<p style="height:300vh"></p>
      <wx-dialog container="pane" caption="T" buttons="ok cancel" ${attributes}>${content}</wx-dialog>`);
    return dialog;
  }
  const isUsable = (dialog) =>
    ['close-box', 'button-ok'].every((name) => isHit(part(dialog, name))) &&
    isHit(dialog.querySelector('input'));

  const LIST = '<div id="pane" style="height:4000px"></div>';
  const LOW = '<div id="pane" style="height:100px;overflow:hidden"></div>';
  for (const [name, markup] of Object.entries({
    'a list that is longer than the screen': LIST,
    'a long list in a scrolling box': `<div style="height:350px;overflow:auto">${LIST}</div>`,
    'a list that is wider than the screen':
      '<div id="pane" style="width:5000px;height:400px"></div>',
    'a list that only peeps into view': `<p style="height:calc(100vh - 50px)"></p>${LIST}`,
    'a container below the screen': `<p style="height:200vh"></p>${LOW}`,
    'a container 100 px high': LOW,
    'a list in a scrolling box 100 px high': `<div style="height:100px;overflow:auto">${LIST}</div>`,
    'a container 40 px wide': '<div id="pane" style="width:40px;height:400px"></div>',
  }))
    for (const placement of ['center', 'end', 'bottom'])
      it(`can be used in ${name}, at the ${placement}`, async () => {
        const dialog = inMarkup(markup, `placement="${placement}"`, '<input size="5">');
        const run = dialog.showModal();
        expect(isUsable(dialog)).to.equal(true);
        await pressOK(dialog);
        expect(await run).to.equal(ID_OK);
      });

  it('stays in the visible part of a long list, and leaves the screen with its end', async () => {
    const dialog = shown(inMarkup(LIST));
    expect(scrollY).to.equal(0);
    scrollTo(0, 2000);
    await oneEvent(window, 'scroll');
    await waitUntil(() => box(part(dialog, 'dialog').parentElement).top < 0);
    expect(isUsable(dialog)).to.equal(true);
    scrollTo(0, 4100);
    await waitUntil(() => frameBox(dialog).bottom < 0);
  });

  it('keeps long content inside a container that has room for the frame', () => {
    const pane = '<div id="pane" style="height:300px"></div>';
    const dialog = shown(inMarkup(pane, '', '<p style="height:900px">'));
    expect(frameBox(dialog).height).to.be.closeTo(300 - 16, 1);
  });

  it('takes snap points as shares of the visible part', () => {
    const dialog = inMarkup(LIST, 'placement="bottom" snap-points="0.5 0.9"');
    scrollTo(0, 1000);
    expect(frameBox(shown(dialog)).top).to.be.closeTo(innerHeight / 2, 1);
  });

  const PLACES = {
    'beside it': (lower, upper) => lower.after(upper),
    'inside it': (lower, upper) => lower.append(upper),
    'outside the container': (lower, upper) => lower.parentElement.after(upper),
  };
  for (const [where, place] of Object.entries(PLACES))
    it(`keeps the keys from an earlier dialog in it, if written ${where}`, async () => {
      const { dialog: lower } = inPane();
      const upper = makeDialog('<input>', 'container="pane" caption="Upper" buttons="ok"');
      place(lower, upper);
      lower.showModal();
      upper.showModal();
      const reached = [];
      lower.firstChild.addEventListener('focus', () => reached.push('field'));
      part(lower, 'button-ok').addEventListener('focus', () => reached.push('OK'));
      await press(...Array(4).fill('Shift+Tab'));
      upper.firstChild.focus();
      await press('F6', 'F6');
      expect([reached, lower.matches(':state(active)')]).to.eql([[], false]);
      upper.firstChild.focus();
      await press('Escape');
      expect([focused() === lower.firstChild, lower.isShown()]).to.eql([true, true]);
    });

  it('lets an earlier dialog that has ended be shown above the later one', async () => {
    const { dialog: first } = inPane();
    const second = makeDialog('<input>', 'container="pane" caption="Second"');
    first.showModal();
    second.showModal();
    first.endModal(ID_OK);
    first.showModal();
    second.firstChild.focus();
    expect(focused()).to.equal(first.firstChild);
  });

  it('blocks what is added to it later', async () => {
    const { dialog, pane } = inPane();
    dialog.showModal();
    const button = pane.appendChild(document.createElement('button'));
    await waitUntil(() => button.matches('[inert]'));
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
