import { attachUnknown, listDialogs, loadDialog, loadPanel, xrcCtrl } from 'wx-dialog/resource';
import { ID_OK } from 'wx-dialog';
import { box, click, drag, expect, isHit, isVisible, part, press, record } from '../helpers.js';
import { column, file, object, xrcDialog } from './xrc.js';

const read = async (name) => (await fetch(`/test/browser/resource/files/${name}.xrc`)).text();

/** Shows the first dialog of a file. `get` gives its controls. */
async function open(name) {
  const dialog = loadDialog(await read(name));
  dialog.showModal();
  const get = (control) => xrcCtrl(dialog, control);
  return { dialog, get, rect: (control) => box(get(control).element) };
}

describe('XRC at run time', () => {
  it('reads and sets any control by name, and lists the names on a miss', async () => {
    const { dialog, get } = await open('run-time');
    await click(get('tick').element);
    Object.assign(get('status'), { label: '&Done <b> && more' });
    Object.assign(get('text'), { value: 'a', enabled: false });
    get('deep').shown = false;
    expect([
      get('tick').value,
      get('tick').label,
      get('status').label,
      get('status').element.accessKey,
    ]).to.eql([true, 'Tick', 'Done <b> & more', 'd']);
    expect([get('text').element.disabled, get('text').value, get('deep').element.hidden]).to.eql([
      true,
      'a',
      true,
    ]);
    expect(() => get('nobody')).to.throw('bad name "nobody"; expected one of: choice, empty');
    expect(() => get('text').items).to.throw('"text" is no list');
    expect(dialog.resourceWarnings).to.eql([]);
  });

  it('keeps no selection in a choice that is filled, and a check list an array', async () => {
    const { dialog, get } = await open('run-time');
    get('choice').items = [...get('choice').items, 'c'];
    get('empty').element.append(new Option('x'));
    await click(get('one').element.querySelector('input'));
    expect(dialog.values).to.deep.include({ choice: null, empty: null, one: ['only'], checks: [] });
    Object.assign(get('checks'), { items: ['p', 'q'], selection: 1 });
    get('choice').selection = 0;
    get('choice').items = ['z', 'a'];
    await click(get('wxID_OK').element);
    expect(dialog.data).to.deep.include({ choice: 'a', checks: ['q'] });
    expect(() => (get('choice').selection = 2)).to.throw('expected -1 to 1');
  });

  it('has a list control with rows, a selection and events', async () => {
    const { dialog, get } = await open('run-time');
    const list = Object.assign(get('list'), {
      columns: ['A', 'B'],
      items: [
        ['1', '<i>'],
        ['2', 'b'],
      ],
    });
    const [changes, activations] = [
      record(list.element, 'change', () => list.selection),
      record(dialog, 'wx-item-activated', ({ index }) => index),
    ];
    await click(list.element.querySelector('td'));
    await press('ArrowDown', 'Enter');
    expect([changes, activations, list.value, list.items[0], dialog.isShown()]).to.eql([
      [0, 1],
      [1],
      ['2', 'b'],
      ['1', '<i>'],
      true,
    ]);
  });

  it('has a tree that the program fills', async () => {
    const { get } = await open('tree');
    const tree = Object.assign(get('tree'), {
      items: [{ text: 'Root', children: ['Leaf'] }, 'Last'],
    });
    const visits = record(tree.element, 'change', () => tree.value);
    tree.element.focus();
    await press('ArrowDown', 'ArrowDown', 'Home', 'ArrowRight', 'ArrowRight', 'ArrowLeft');
    expect(visits).to.eql(['Root', 'Last', 'Root', 'Leaf', 'Root']);
  });

  it('has books that tell of a turn, with their tabs where wx has them', async () => {
    const { get } = await open('books');
    const turns = record(get('Listbook').element, 'wx-page-changed', ({ page }) => page.caption);
    await click(get('Listbook').element.querySelector('[role=tab]:last-child'));
    get('Notebook').selection = 1;
    expect(
      ['Listbook', 'Choicebook', 'Notebook'].map((name) => [
        get(name).element.tabs,
        get(name).selection,
      ]),
    ).to.eql([
      ['start', 2],
      ['choice', 0],
      ['bottom', 1],
    ]);
    expect(turns).to.eql(['Page 2']);
  });

  it("keeps a control's own state inside a disabled panel, and greys texts", async () => {
    const { get } = await open('disabled-panel');
    const colour = () => getComputedStyle(get('text').element).color;
    const grey = colour();
    expect([get('on').element.disabled, getComputedStyle(get('alone').element).color]).to.eql([
      true,
      grey,
    ]);
    get('group').enabled = true;
    expect([get('on').element.disabled, get('off').element.disabled, colour() === grey]).to.eql([
      false,
      true,
      false,
    ]);
  });

  it('puts a panel in the place of an unknown control', async () => {
    const { dialog, get } = await open('sub-panel');
    expect(getComputedStyle(get('slot').element, '::before').content).to.equal('none');
    attachUnknown(dialog, 'slot', loadPanel(await read('sub-panel'), 'part'));
    get('city').selection = 1;
    await click(get('r2').element);
    const suggestions = get('city').element.list.options.length;
    await click(get('wxID_OK').element);
    expect([dialog.data, suggestions]).to.eql([{ city: 'Rome', r1: 'r2' }, 2]);
  });

  it('reads back an attached switch that says "selected"', async () => {
    customElements.define(
      'selected-switch',
      class extends HTMLElement {
        static formAssociated = true;
        selected = false;
      },
    );
    const { dialog, get } = await open('sub-panel');
    attachUnknown(dialog, 'slot', document.createElement('selected-switch'));
    get('slot').value = true;
    expect(get('slot').value).to.equal(true);
  });

  it('loads a wizard and a property sheet', async () => {
    expect(listDialogs(await read('wizard'))).to.eql(['wiz']);
    const { dialog: wizard } = await open('wizard');
    await press('Enter', 'Enter');
    const { dialog: sheet } = await open('property-sheet');
    expect([
      wizard.returnCode,
      sheet.querySelectorAll('[role=tab]').length,
      sheet.buttons,
      sheet.resourceWarnings,
    ]).to.eql([ID_OK, 2, 'ok cancel', []]);
  });

  it('has a third state, steps and slider labels', async () => {
    const three = await open('three-state');
    const states = [three.dialog.values.mixed];
    while (states.length < 4)
      await click(three.get('mixed').element).then(() => states.push(three.get('mixed').value));
    expect(states).to.eql([null, false, true, null]);

    const spin = await open('spin-double');
    expect(spin.get('d').element.value).to.equal('1.50');
    await press('ArrowUp', 'Tab', 'ArrowUp');
    expect(spin.dialog.values).to.eql({ d: 1.75, s: 10 });
    spin.dialog.fill({ d: 1.6, s: null });
    spin.dialog.validate();
    expect(Object.keys(spin.dialog.errors)).to.eql(['s']);

    const { dialog } = await open('slider-labels');
    await press('PageUp');
    expect([
      dialog.querySelector('.xrc-slider').innerText.match(/\d+/g),
      dialog.resourceWarnings.join(),
    ]).to.eql([
      ['10', '200', '85'],
      'line 6: wxSlider "speed" has the style wxSL_AUTOTICKS, which has no effect here',
    ]);
  });

  it('gives Enter to a control with wxTE_PROCESS_ENTER', async () => {
    const dialog = xrcDialog(
      column(object('wxTextCtrl t', { style: 'wxTE_PROCESS_ENTER' }), object('wxButton wxID_OK')),
    );
    const enters = record(dialog, 'wx-text-enter');
    await press('Enter');
    expect([enters.length, dialog.isShown()]).to.eql([1, true]);
  });

  it('translates texts, which stay text, and takes stock art', () => {
    const content = column(
      object('wxButton b', { label: '_Go' }),
      object('wxChoice c', { content: '<item>One</item><item translate="0">Two</item>' }),
      '<object class="wxStaticBitmap"><bitmap stock_id="wxART_TIP"/></object>',
    );
    const dialog = xrcDialog(
      content,
      { title: 'T' },
      { translate: (text) => `<b>${text}`, art: (id) => `/demo/icon.svg?${id}` },
    );
    expect([
      dialog.caption,
      xrcCtrl(dialog, 'b').label,
      xrcCtrl(dialog, 'c').items,
      dialog.querySelector('b'),
    ]).to.eql(['<b>T', '<b>Go', ['<b>One', 'Two'], null]);
    expect(dialog.querySelector('img').src).to.contain('wxART_TIP');
  });

  it('warns of a property that it ignores, and keeps dark text readable in the dark', () => {
    const dialog = xrcDialog(
      column(object('wxStaticText t', { label: 'A', fg: '#000000', glow: 1 })),
    );
    const { element } = xrcCtrl(dialog, 't');
    const light = getComputedStyle(element).color;
    dialog.style.colorScheme = 'dark';
    expect([light, getComputedStyle(element).color]).to.eql(['rgb(0, 0, 0)', 'oklch(0.8 0 0)']);
    expect(dialog.resourceWarnings.join()).to.contain('the property glow');
  });
});

describe('XRC layout, as wx has it', () => {
  it('closes up hidden rows, unless their space is reserved', async () => {
    const { get, rect } = await open('hidden-in-grid');
    const gap = () => Math.round(rect('tb').top - rect('ta').bottom);
    expect(gap()).to.equal(15);
    get('th1').shown = true;
    expect(gap()).to.equal(30 + Math.round(rect('th1').height));
    const reserved = await open('reserve-space');
    expect([reserved.rect('a').width > 50, isVisible(reserved.get('a').element)]).to.eql([
      true,
      false,
    ]);
  });

  it('starts with equal shares, and keeps a short label on one line', async () => {
    const { rect } = await open('proportion');
    expect(rect('list').height).to.be.closeTo(rect('c9').bottom - rect('c0').top, 14);
    expect((await open('short-label-wraps')).rect('heading').height).to.be.below(22);
  });

  it('puts the items of a radio box in one row by default', async () => {
    const { get } = await open('radiobox-default');
    expect(
      new Set([...get('r').element.querySelectorAll('input')].map((input) => box(input).top)).size,
    ).to.equal(1);
  });

  it('has a sash, and grows only the second pane', async () => {
    const { dialog, rect } = await open('splitter');
    dialog.size = { ...dialog.size, width: dialog.size.width + 40 };
    expect([rect('left').width, rect('split').width]).to.eql([120, 640]);
    const sash = dialog.querySelector('[role=separator]');
    await drag(sash, [60, 0]);
    expect(rect('left').width).to.be.closeTo(180, 1);
    await drag(sash, [-170, 0]);
    expect(rect('left').width).to.equal(50);
    const least = await open('splitter-minsize');
    expect([least.rect('left').width, least.rect('right').width]).to.eql([250, 250]);
  });

  it('keeps OK in view while the content scrolls, and a given size that of the frame', async () => {
    const { dialog, get } = await open('tall');
    dialog.size = { width: -1, height: 300 };
    expect([isHit(get('wxID_OK').element), part(dialog, 'content').scrollTop]).to.eql([true, 0]);
    expect((await open('client-size')).dialog.size).to.eql({ width: 300, height: 200 });
  });

  it('reads a file without a version as the oldest kind', async () => {
    const { get } = await open('no-version');
    expect([get('a').label, get('b').label, get('b').element.accessKey]).to.eql([
      'MAX_ROWS',
      'Save',
      's',
    ]);
  });
});

describe('XRC limits', () => {
  it('refuses references that multiply empty items', () => {
    const panels = Array.from({ length: 12 }, (_, i) =>
      object(`wxPanel p${i}`, {}, `<object_ref ref="p${i + 1}"/>`.repeat(2)),
    );
    expect(() =>
      loadDialog(file(...panels, object('wxChoice p12', { content: '<item/>'.repeat(312) }))),
    ).to.throw('300,000 elements');
  });

  it('lists references without expanding them', () => {
    const broken = object('wxDialog d', {}, '<object_ref ref="gone"/>');
    expect(
      listDialogs(file(broken, '<object_ref name="a" ref="d"/><object_ref name="b" ref="a"/>')),
    ).to.eql(['d', 'a', 'b']);
  });

  it('passes over a comment in a document type', () => {
    expect(
      listDialogs(
        `<!DOCTYPE resource [<!ELEMENT resource ANY><!-- x -->]>${file(object('wxDialog d'))}`,
      ),
    ).to.eql(['d']);
  });
});
