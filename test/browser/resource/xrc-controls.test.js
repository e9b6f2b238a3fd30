import * as wx from 'wx-dialog';
import { listDialogs, loadDialog, xrcHandlers, xrcId } from 'wx-dialog/resource';
import {
  afterTest,
  click,
  expect,
  field,
  focused,
  page,
  press,
  record,
  replace,
} from '../helpers.js';
import { column, file, items, object, xrcDialog } from './xrc.js';

const standardRow = (...names) =>
  object(
    'wxStdDialogButtonSizer',
    {},
    ...names.map((name) => object('button', {}, object(`wxButton ${name}`))),
  );

describe('XRC controls', () => {
  it('gives typed data under the XRC names', () => {
    const content = items('b', 'a');
    const dialog = xrcDialog(
      column(
        object('wxTextCtrl text', { value: 'a_b\\n&amp;', style: 'wxTE_MULTILINE' }),
        object('wxTextCtrl secret', { style: 'wxTE_PASSWORD' }),
        object('wxCheckBox check', { checked: 1 }),
        object('wxToggleButton toggle'),
        object('wxRadioButton r1'),
        object('wxRadioButton r2', { value: 1 }),
        object('wxRadioButton s1', { style: 'wxRB_GROUP' }),
        object('wxRadioBox box', { content, selection: 1 }),
        object('wxChoice none', { content }),
        object('wxChoice sorted', { content, selection: 0, style: 'wxCB_SORT' }),
        object('wxComboBox combo', { content, value: 'free' }),
        object('wxListBox list', { content, selection: 1, style: 'wxLB_EXTENDED' }),
        object('wxCheckListBox ticks', { content: '<item>x</item><item checked="1">y</item>' }),
        object('wxSpinCtrl spin', { min: 5, value: 1 }),
        object('wxSlider slider', { max: 500, value: 300 }),
        object('wxColourPickerCtrl colour', { value: 'RED' }),
        object('wxDatePickerCtrl date', { style: 'wxDP_ALLOWNONE' }),
        object('wxFilePickerCtrl file', { wildcard: 'Text|*.txt' }),
        object('wxDirPickerCtrl dir'),
      ),
    );
    dialog.transferDataFromWindow();
    expect(dialog.data).to.eql({
      text: 'a_b\n&',
      secret: '',
      check: true,
      toggle: false,
      r1: 'r2',
      s1: 's1',
      box: 'a',
      none: null,
      sorted: 'a',
      combo: 'free',
      list: ['a'],
      ticks: ['y'],
      spin: 5,
      slider: 300,
      colour: '#ff0000',
      date: '',
      file: null,
      dir: [],
    });
    expect([
      field(dialog, 'secret').type,
      field(dialog, 'file').accept,
      field(dialog, 'combo').list.options.length,
      dialog.resourceWarnings,
    ]).to.eql(['password', '.txt', 2, []]);
  });

  it('shows the controls that hold no data', () => {
    const dialog = xrcDialog(
      column(
        object('wxGauge gauge', { range: 50, value: 10 }),
        object('wxStaticLine line'),
        object('wxStaticBox group', { label: 'Box' }),
        object('wxStaticBitmap picture', { bitmap: 'icon.svg' }),
        object('wxBitmapButton tool', { bitmap: 'icon.svg', tooltip: 'Tool' }),
        object('wxStatusBar status', { fields: 2 }),
        object(
          'wxListCtrl table',
          {},
          object('listcol', { text: 'A' }),
          object('listitem', { text: '1' }),
          object('listitem', { text: '2', col: 1 }),
        ),
      ),
      {},
      { baseUrl: '/demo/' },
    );
    const get = (name) => field(dialog, name);
    expect([
      get('gauge').position,
      get('line').localName,
      get('group').textContent,
      get('tool').ariaLabel,
      get('status').children.length,
    ]).to.eql([0.2, 'hr', 'Box', 'Tool', 2]);
    expect(get('picture').firstChild.src).to.equal(`${location.origin}/demo/icon.svg`);
    expect(
      [...get('table').querySelector('table').rows].map(({ textContent }) => textContent),
    ).to.eql(['A', '12']);
  });

  it('labels a control by the static text before it, with its mnemonic', () => {
    const dialog = xrcDialog(
      column(
        object('wxStaticText', { label: 'a__b &amp;&amp; _Name &lt;i>' }),
        object('wxTextCtrl t'),
        object('wxTextCtrl u'),
      ),
    );
    const [label] = field(dialog, 't').labels;
    expect([label.textContent, label.accessKey, field(dialog, 'u').labels.length]).to.eql([
      'a_b & Name <i>',
      'n',
      0,
    ]);
  });

  it('applies tooltip, help, enabled, hidden and focused', () => {
    const dialog = xrcDialog(
      column(
        object('wxTextCtrl a', { tooltip: 'Tip', help: 'Help' }),
        object('wxPanel', { enabled: 0 }, object('wxTextCtrl b')),
        object('wxCheckBox c', { hidden: 1 }),
        object('wxCheckBox d', { focused: 1 }),
      ),
    );
    const [a, b, c] = ['a', 'b', 'c'].map((name) => field(dialog, name));
    expect([
      a.title,
      a.dataset.wxHelp,
      b.matches(':disabled'),
      c.checkVisibility(),
      focused().name,
    ]).to.eql(['Tip', 'Help', true, false, 'd']);
  });

  it("orders and labels stock buttons, and ends by the library's rules", async () => {
    replace(navigator, 'userAgent', 'Windows');
    const dialog = xrcDialog(
      column(
        object('wxButton more', { label: 'More' }),
        standardRow('wxID_HELP', 'wxID_NO', 'wxID_YES'),
      ),
    );
    const pressed = record(dialog, 'wx-button', ({ id }) => id);
    expect([...dialog.querySelectorAll('button')].map(({ textContent }) => textContent)).to.eql([
      'More',
      'Yes',
      'No',
      'Help',
    ]);
    await click(field(dialog, 'more'));
    await press('Escape');
    expect([pressed, dialog.affirmativeId, dialog.returnCode]).to.eql([
      [xrcId('more'), wx.ID_NO],
      wx.ID_YES,
      wx.ID_NO,
    ]);
  });

  it('gives stable ids', () => {
    expect(['wxID_OK', 'wxID_UNDO', '6001', '', 'a'].map(xrcId)).to.eql([
      5100, 5007, 6001, -1, 957_500_555,
    ]);
    expect(xrcId('ok')).not.to.equal(5100);
  });

  it('turns notebook pages by pointer, keys and validation', async () => {
    const tab = (label, child) => object('notebookpage', { label }, child);
    const dialog = xrcDialog(
      object(
        'wxNotebook',
        {},
        tab('One', object('wxSpinCtrl n')),
        tab('Two', object('wxTextCtrl t')),
      ),
    );
    const visible = () =>
      ['n', 't'].filter((name) =>
        field(dialog, name).checkVisibility({ visibilityProperty: true }),
      );
    const seen = [visible()];
    await click(dialog.querySelector('[role=tab]'));
    dialog.querySelector('[role=tab]').focus();
    await press('ArrowLeft');
    seen.push(visible());
    dialog.fill({ n: 999 });
    dialog.validate();
    expect([...seen, visible(), focused().name]).to.eql([['n'], ['t'], ['n'], 'n']);
  });

  it('refuses script links', () => {
    const urls = [
      'javascript:alert(1)',
      ' JaVa&#9;Script:alert(1)',
      'data:text/html,x',
      'https://example.com/',
    ];
    const dialog = xrcDialog(
      column(...urls.map((url) => object('wxHyperlinkCtrl', { label: 'Link', url }))),
    );
    expect([
      [...dialog.querySelectorAll('a')].map(({ href }) => href),
      dialog.resourceWarnings.length,
    ]).to.eql([['', '', '', 'https://example.com/'], 3]);
  });

  it("leaves a named placeholder for a program's own class, until it has a handler", () => {
    const content = column(
      object('Knob volume'),
      object('unknown slot'),
      object('constructor odd'),
    );
    const dialog = xrcDialog(content);
    expect(['volume', 'slot', 'odd'].map((name) => field(dialog, name).localName)).to.eql([
      'div',
      'div',
      'div',
    ]);
    expect(dialog.resourceWarnings[0]).to.equal(
      'line 1: Knob "volume" has no handler; a placeholder stands in for it',
    );
    xrcHandlers.set('Knob', () => document.createElement('input'));
    afterTest(() => xrcHandlers.delete('Knob'));
    expect(xrcDialog(content).fieldNames).to.eql(['volume']);
  });

  it('keeps the radio buttons of two loads apart', () => {
    const source = file(
      object('wxDialog d', {}, object('wxRadioBox r', { content: items('a', 'b') })),
    );
    const dialogs = [loadDialog(source), loadDialog(source)];
    dialogs.forEach((dialog) => dialog.show());
    expect(dialogs.map((dialog) => field(dialog, 'r').checked)).to.eql([true, true]);
  });
});

describe('<template> resources', () => {
  it('gives an independent dialog on each load', async () => {
    const template = page(`<template><wx-dialog id="one"></wx-dialog>
      <wx-dialog name="two" buttons="ok"><label for="x">X</label><input id="x" name="x"></wx-dialog></template>`).firstChild;
    const [a, b] = [loadDialog(template, 'two'), loadDialog(template, 'two')];
    expect([listDialogs(template), a.isConnected, a.resourceWarnings]).to.eql([
      ['one', 'two'],
      false,
      [],
    ]);
    a.show();
    b.showModal();
    expect(b.querySelector('label').control === field(b, 'x')).to.equal(true);
    await press('y', 'Enter');
    expect([a.data, b.data, field(a, 'x').value]).to.eql([{}, { x: 'y' }, '']);
    expect(() => loadDialog(template, 'three')).to.throw('named "three"; it has "one", "two"');
  });
});
