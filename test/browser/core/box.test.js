import {
  box,
  describeContract,
  dialogsIn,
  expect,
  frameBox,
  isHit,
  page,
  part,
  rejection,
  shown,
} from '../helpers.js';

const PARENTS = {
  'a flex row': 'display:flex;gap:20px;justify-content:space-between',
  'a flex column': 'display:flex;flex-direction:column;gap:20px',
  'a grid': 'display:grid;grid-template-columns:1fr 1fr;gap:20px',
  'a line of text': '',
  'a transform': 'transform:translate(30px,40px) scale(.9);overflow:auto',
  'a transform, from right to left': 'translate:30px;overflow:auto;direction:rtl',
  'a size container': 'container-type:size;contain:strict;height:40px;overflow:auto',
};
const DIALOG = `<wx-dialog caption="Test"><input><i style="position:fixed;left:7px;top:9px">Fixed</i></wx-dialog>`;
const placeOf = (element) => box(element).toJSON();

describeContract('the box that screen readers need', () => {
  for (const [name, style] of Object.entries(PARENTS))
    it(`moves nothing in ${name}`, () => {
      const [dialog] = dialogsIn(`<div style="${style}"><b>One</b>${DIALOG}<b>Two</b></div>`);
      const parent = dialog.parentElement;
      const layout = () => ({
        places: [parent, ...parent.querySelectorAll('b')].map(placeOf),
        scrolls: [parent.scrollWidth, parent.scrollHeight],
      });
      const next = dialog.nextSibling;
      dialog.remove();
      const without = layout();
      next.before(dialog);

      dialog.showModal();
      const { x, width } = frameBox(dialog);
      const fixed = box(dialog.querySelector('i'));
      expect(layout()).to.eql(without);
      expect(x + width / 2).to.be.closeTo(document.documentElement.clientWidth / 2, 10);
      expect([fixed.x, fixed.y]).to.eql([7, 9]);
      expect(isHit(dialog.querySelector('input'))).to.equal(true);
      dialog.hide();
      expect(layout()).to.eql(without);
    });

  it('is on the layer, and on the element while the dialog is shown', () => {
    const dialog = shown(dialogsIn(DIALOG)[0]);
    const layer = part(dialog, 'dialog').parentElement;
    expect([dialog, layer].map((each) => each.getClientRects().length)).to.eql([1, 1]);
    expect(box(dialog).width * box(dialog).height).to.be.above(0);
    dialog.hide();
    expect(dialog.getClientRects()).to.have.length(0);
  });

  it('does not undo an ancestor that hides the dialog', async () => {
    const [dialog] = dialogsIn(`<div hidden>${DIALOG}</div>`);
    expect((await rejection(dialog.showModal())).message).to.contain('hidden');
  });
});

describe("the element's box", () => {
  it("shows nothing of the page's rules, and takes no clicks", () => {
    page('<style>.cards > * { padding: 60px; background: red; position: relative }</style>');
    const [dialog] = dialogsIn(`<div class="cards">${DIALOG}</div>`);
    dialog.show();
    expect(box(dialog).width).to.be.above(100);
    expect(document.elementsFromPoint(50, 50)).not.to.include(dialog);
    expect(isHit(dialog.querySelector('input'))).to.equal(true);
  });

  it('is not what an absolute popup is placed against', () => {
    const popup = '<p role="menu" style="position:absolute;left:5px;top:6px;margin:0">Menu</p>';
    const dialog = shown(dialogsIn(`<wx-dialog caption="Test">${popup}</wx-dialog>`)[0]);
    const frame = part(dialog, 'dialog');
    expect(dialog.firstChild.offsetParent === frame).to.equal(true);
    expect(box(dialog.firstChild).x - box(frame).x - frame.clientLeft).to.be.closeTo(5, 0.1);
  });
});
