import { loadDialog } from 'wx-dialog/resource';
import { expect } from '../helpers.js';
import { file, item, object } from './xrc.js';

const warningsOf = (...content) =>
  loadDialog(file(object('wxDialog d', {}, '\n', ...content))).resourceWarnings;

describe('the warnings of an XRC file', () => {
  it('has none for controls that are placed by pos', () => {
    const buttons = ['a', 'b', 'c'].map((name, at) =>
      object(`wxButton ${name}`, { pos: `10,${at * 40}` }),
    );
    expect(warningsOf(...buttons)).to.eql([]);
  });

  it('has none for the numbers that wx reads', () => {
    const values = { size: '80, -1d', min: '-1.5', max: '1e3', inc: '.5', enabled: '1' };
    expect(warningsOf(object('wxSpinCtrlDouble n', values))).to.eql([]);
  });

  const inSizer = (values, content) => object('wxBoxSizer', {}, item(values, content));
  for (const [expected, content] of Object.entries({
    'wxSpinCtrl "n" has the bad number "ten" as its max': object('wxSpinCtrl n', { max: 'ten' }),
    'wxTextCtrl "t" has the bad size "80x20" as its size': object('wxTextCtrl t', {
      size: '80x20',
    }),
    'wxCheckBox "c" has the bad boolean "yes" as its checked': object('wxCheckBox c', {
      checked: 'yes',
    }),
    'wxStaticText "s" has the bad number "big" as its size': object('wxStaticText s', {
      font: '<size>big</size>',
    }),
    'sizeritem has the bad size "5px" as its border': inSizer(
      { flag: 'wxALL', border: '5px' },
      object('wxButton b'),
    ),
    'wxFlexGridSizer has the bad list "last" as its growablecols': object('wxFlexGridSizer', {
      growablecols: 'last',
    }),
  }))
    it(`says once that ${expected}`, () => {
      expect(warningsOf(content)).to.eql([`line 2: ${expected}`]);
    });

  it('names the line of a second dialog of the same name, and loads the first', () => {
    const [first, second] = ['First', 'Second'].map((title) => object('wxDialog d', { title }));
    const { caption, resourceWarnings } = loadDialog(file(first, '\n\n', second), 'd');
    expect(caption).to.equal('First');
    expect(resourceWarnings).to.eql([
      'line 3: wxDialog "d" has the same name as the one at line 1, which is loaded in its place',
    ]);
  });
});
