import * as wx from 'wx-dialog';
import { loadDialog } from 'wx-dialog/resource';
import { box, expect, field, part } from '../helpers.js';
import { file, item, object, xrcDialog } from './xrc.js';

const block = (name, size = '40,20') => object(`wxPanel ${name}`, { size });

/** Lays `sizer` out in 400 by 200 pixels, and gives each named window as [x, y, width, height]. */
function layOut(sizer) {
  const dialog = xrcDialog(
    object('wxBoxSizer', {}, item({}, object('wxPanel area', { size: '400,200' }, sizer))),
  );
  const origin = box(field(dialog, 'area'));
  return Object.fromEntries(
    [...field(dialog, 'area').querySelectorAll('[name]')].map((element) => {
      const { x, y, width, height } = box(element);
      return [
        element.getAttribute('name'),
        [x - origin.x, y - origin.y, width, height].map(Math.round),
      ];
    }),
  );
}

describe('XRC layout', () => {
  for (const [sizer, values] of [
    ['wxFlexGridSizer', { cols: 2 }],
    ['wxGridSizer', { cols: 2 }],
    ['wxBoxSizer', { orient: 'wxVERTICAL' }],
  ])
    for (const control of ['wxSpinCtrl', 'wxTextCtrl', 'wxChoice'])
      it(`shows a message right under its ${control} in a ${sizer}`, () => {
        const cells = ['width', 'height'].flatMap((name) => [
          item({}, object('wxStaticText', { label: name })),
          item({}, object(`${control} ${name}`)),
        ]);
        const dialog = xrcDialog(object(sizer, values, ...cells));
        dialog.setErrors({ width: 'The value must be greater than or equal to 16.' });
        const message = box(dialog.querySelector('[data-wx-message]'));
        const [width, height] = ['width', 'height'].map((name) => box(field(dialog, name)));
        expect(message.left).to.be.closeTo(width.left, 1);
        expect(message.top).to.be.closeTo(width.bottom, 4);
        expect(message.bottom).to.be.at.most(height.top + 0.5);
      });

  it('shares a row by proportion, and aligns across it', () => {
    expect(
      layOut(
        object(
          'wxBoxSizer',
          {},
          item({ flag: 'wxALIGN_BOTTOM' }, block('a')),
          object('spacer', { size: '60,0' }),
          item({ option: 1, flag: ' wxALIGN_CENTRE_VERTICAL ' }, block('b')),
          item({ proportion: 2, flag: 'wxEXPAND | wxALL', border: 10 }, block('c')),
        ),
      ),
    ).to.eql({ a: [0, 180, 40, 20], b: [100, 90, 100, 20], c: [210, 10, 180, 180] });
  });

  it('stacks a column, with dialog units, stretch spacers and hidden items', () => {
    expect(
      layOut(
        object(
          'wxBoxSizer',
          { orient: 'wxVERTICAL' },
          item({ flag: 'wxLEFT', border: '4d' }, block('a', '40,10d')),
          item({ flag: 'wxALL', border: 30 }, object('wxPanel', { size: '9,9', hidden: 1 })),
          item({ flag: 'wxALIGN_CENTER', minsize: '100,-1' }, block('b')),
          object('spacer', { option: 1 }),
          item({ flag: 'wxALIGN_RIGHT' }, block('c')),
        ),
      ),
    ).to.eql({ a: [7, 0, 70, 20], b: [150, 20, 100, 20], c: [360, 180, 40, 20] });
  });

  it('gives a grid equal cells', () => {
    const cells = ['a', 'b', 'c'].map((name) => item({ flag: 'wxEXPAND' }, block(name)));
    expect(layOut(object('wxGridSizer', { rows: 2, hgap: 20, vgap: 10 }, ...cells))).to.eql({
      a: [0, 0, 190, 95],
      b: [210, 0, 190, 95],
      c: [0, 105, 190, 95],
    });
  });

  it('grows only the growable tracks of a flex grid', () => {
    const cells = ['a', 'b', 'c', 'd'].map((name) => item({ flag: 'wxGROW' }, block(name)));
    expect(
      layOut(
        object('wxFlexGridSizer', { cols: 3, growablecols: '1:1, 2:2', growablerows: 1 }, ...cells),
      ),
    ).to.eql({ a: [0, 0, 40, 20], b: [40, 0, 120, 20], c: [160, 0, 240, 20], d: [0, 20, 40, 180] });
  });

  it('places and spans in a grid bag, in reading order', () => {
    const laidOut = layOut(
      object(
        'wxGridBagSizer',
        { growablecols: 1 },
        item({ cellpos: '1,0', cellspan: '1,2', flag: 'wxEXPAND' }, block('wide')),
        item({ cellpos: '0,1', flag: 'wxALIGN_RIGHT' }, block('corner')),
      ),
    );
    expect(Object.entries(laidOut)).to.eql([
      ['corner', [360, 0, 40, 20]],
      ['wide', [0, 20, 400, 20]],
    ]);
  });

  it('wraps', () => {
    const cells = ['a', 'b', 'c'].map((name) => item({}, block(name, '150,20')));
    expect(layOut(object('wxWrapSizer', { orient: 'wxHORIZONTAL' }, ...cells))).to.deep.include({
      b: [150, 0, 150, 20],
      c: [0, 20, 150, 20],
    });
  });

  it('uses pos where there is no sizer', () => {
    const text = object('wxTextCtrl t', { pos: '30,40', size: '50,30' });
    expect(layOut(text + object('wxPanel p', { pos: '40,8d', size: '10,10' }))).to.eql({
      t: [30, 40, 50, 30],
      p: [70, 16, 10, 10],
    });
  });

  it('takes title, style, exstyle and size, and stretches with the frame', () => {
    const dialog = xrcDialog(
      object('wxBoxSizer', {}, item({ option: 1, flag: 'wxEXPAND' }, block('a'))),
      {
        title: 'my__file',
        style: 'wxCAPTION|wxRESIZE_BORDER|wxFRAME_SHAPED',
        exstyle: 'wxDIALOG_EX_CONTEXTHELP',
        size: '400,300',
      },
    );
    expect(dialog).to.deep.include({
      caption: 'my_file',
      name: 'd',
      windowStyle: wx.CAPTION | wx.RESIZE_BORDER,
      contextHelp: true,
      size: { width: 400, height: 300 },
    });
    expect(dialog.resourceWarnings.join()).to.contain('wxFRAME_SHAPED');
    const before = box(field(dialog, 'a'));
    dialog.size = { width: 450, height: 320 };
    expect([
      box(field(dialog, 'a')).width - before.width,
      box(field(dialog, 'a')).height - before.height,
    ]).to.eql([50, 20]);
  });

  it('grows a size that is too small for the content', () => {
    const content = part(xrcDialog(block('a', '400,200'), { size: '100,100' }), 'content');
    expect([
      content.scrollWidth - content.clientWidth,
      content.scrollHeight - content.clientHeight,
    ]).to.eql([0, 0]);
  });

  it("loads a top-level panel as a dialog's content", () => {
    const dialog = loadDialog(
      file(
        object(
          'wxPanel page',
          {},
          object('wxStaticBoxSizer', { label: 'Group' }, item({}, object('wxTextCtrl t'))),
        ),
      ),
    );
    dialog.show();
    expect([
      dialog.name,
      dialog.fieldNames,
      field(dialog, 't').closest('fieldset').querySelector('legend').textContent,
    ]).to.eql(['page', ['t'], 'Group']);
  });
});
