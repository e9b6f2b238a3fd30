import {
  click,
  describeBoth,
  dialogsIn,
  drag,
  expect,
  frameBox,
  makeDialog,
  onBody,
  part,
  record,
  settled,
  shown,
  startDrag,
  waitUntil,
} from '../../helpers.js';

const SHEET = 'caption="T" buttons="ok cancel" placement="bottom"';
const heightInView = (dialog) => Math.round(innerHeight - frameBox(dialog).top);

describeBoth('dragging a sheet with the mouse', () => {
  const sheet = () => shown(makeDialog('', `${SHEET} snap-points="240px 400px"`));

  it('returns to its point after a veto', async () => {
    const dialog = sheet();
    const vetoes = record(dialog, 'wx-before-end', (event) => event.veto());
    await drag(part(dialog, 'handle'), [0, 200]);
    expect([vetoes.length, heightInView(dialog)]).to.eql([1, 240]);
  });

  for (const [point, height] of [
    [0, 240],
    [1, 400],
  ])
    it(`waits at its point of ${height} px while a question is asked, and stays after a veto`, async () => {
      const dialog = sheet();
      const question = makeDialog('Discard?', 'caption="Q" buttons="yes no"');
      dialog.snapPoint = point;
      await dialog.updateComplete;
      dialog.addEventListener('wx-before-end', (event) =>
        event.waitUntil(question.showModal().then(() => false)),
      );
      await drag(part(dialog, 'handle'), [0, height - 40]);
      expect([question.isShown(), heightInView(dialog)]).to.eql([true, height]);
      await click(part(question, 'button-no'));
      await settled();
      expect([dialog.isShown(), heightInView(dialog)]).to.eql([true, height]);
    });

  it('stops at its lowest point when it is let go just past it, coming from above', async () => {
    const dialog = sheet();
    await click(part(dialog, 'handle'));
    await drag(part(dialog, 'handle'), [0, 400 - 160]);
    expect([dialog.isShown(), heightInView(dialog)]).to.eql([true, 240]);
  });

  const layerOf = (dialog) => part(dialog, 'dialog').parentElement;
  for (const [kind, attributes, backdropOf, prepare] of [
    ['the native backdrop', '', (dialog) => [part(dialog, 'dialog'), '::backdrop']],
    [
      'the backdrop beside a toast',
      '',
      (dialog) => [layerOf(dialog), '::backdrop'],
      async (dialog) => {
        onBody('<div role="status" style="position:fixed;top:0">Saved <button>Undo</button></div>');
        await waitUntil(() => !part(dialog, 'dialog').matches(':modal'));
      },
    ],
    ['a container’s backdrop', 'container="pane"', (dialog) => [layerOf(dialog), '::before']],
  ])
    it(`fades ${kind} with it, and brings it back`, async () => {
      const [dialog] = dialogsIn(`<div id="pane" style="height:400px"></div>
        <wx-dialog ${SHEET} snap-points="240px" ${attributes}></wx-dialog>`);
      const opacity = () => Number(getComputedStyle(...backdropOf(dialog)).opacity);
      dialog.addEventListener('wx-before-end', (event) => event.veto());
      dialog.showModal();
      await prepare?.(dialog);
      const release = await startDrag(part(dialog, 'handle'), [0, 120]);
      const halfWay = opacity();
      await release();
      expect(halfWay).to.be.closeTo(0.5, 0.02);
      expect(opacity()).to.equal(1);
    });
});
