import * as wx from 'wx-dialog';
import * as stock from 'wx-dialog/stock';
import {
  click,
  expect,
  field,
  focused,
  hook,
  makeDialog,
  nextFrame,
  outcome,
  pageTakesClicks,
  part,
  press,
  rejection,
  replace,
  topDialog,
  type,
  waitUntil,
} from '../helpers.js';

const options = () => [
  ...field(topDialog(), topDialog().fieldNames[0]).shadowRoot.querySelectorAll('[role=option]'),
];
const FRUIT = ['Apple', 'Banana', 'Blueberry', 'Éclair'];

beforeEach(() => replace(HTMLInputElement.prototype, 'showPicker', () => {}));

describe('every stock dialog', () => {
  for (const [kind, open, cancelled] of [
    [
      'message',
      (o) => stock.messageBox('<b>m</b>', { ...o, style: wx.OK | wx.CANCEL }),
      wx.ID_CANCEL,
    ],
    ['text', (o) => stock.getTextFromUser('<b>m</b>', o), null],
    ['password', (o) => stock.getPasswordFromUser('<b>m</b>', o), null],
    ['number', (o) => stock.getNumberFromUser('<b>m</b>', o), null],
    ['single-choice', (o) => stock.getSingleChoice('<b>m</b>', FRUIT, o), null],
    ['multi-choice', (o) => stock.getSelectedChoices('<b>m</b>', FRUIT, o), null],
    ['colour', (o) => stock.getColourFromUser({ ...o, message: '<b>m</b>' }), null],
    ['file', (o) => stock.fileSelector({ ...o, message: '<b>m</b>' }), null],
    ['dir', (o) => stock.dirSelector({ ...o, message: '<b>m</b>' }), null],
    [
      'progress',
      (o) => stock.withProgress({ ...o, message: '<b>m</b>' }, () => new Promise(() => {})),
      null,
    ],
  ]) {
    it(`${kind}: shows its message as text, is hooked, and cancels cleanly`, async () => {
      const seen = [];
      hook({ enter: (dialog) => void seen.push([dialog.kind, dialog.caption]) });
      const result = open({ caption: 'C' });
      const dialog = topDialog();
      expect(part(dialog, 'message').textContent).to.equal('<b>m</b>');
      await press('Escape');
      expect([await result, seen, dialog.isConnected]).to.eql([cancelled, [[kind, 'C']], false]);
      expect(await open({ signal: AbortSignal.abort() })).to.equal(cancelled);
    });
  }
});

describe('message', () => {
  it('is an alertdialog with icon, details, labels and a checkbox', async () => {
    const dialog = new stock.MessageDialog({
      message: 'M',
      style: wx.YES_NO | wx.NO_DEFAULT | wx.ICON_ERROR,
      extendedMessage: 'E',
      details: 'D',
      checkbox: 'Again',
      labels: { no: 'Keep' },
    });
    const run = dialog.showModal();
    expect([part(dialog, 'dialog').role, focused().textContent.trim()]).to.eql([
      'alertdialog',
      'Keep',
    ]);
    expect([part(dialog, 'message-icon').classList.value, part(dialog, 'details').open]).to.eql([
      'error',
      false,
    ]);
    await click(part(dialog, 'checkbox'));
    await click(part(dialog, 'button-no'));
    expect([await run, dialog.checked]).to.eql([wx.ID_NO, true]);
  });

  it('gives askUser true on Yes alone', async () => {
    const answers = [];
    for (const key of ['Enter', 'Escape']) {
      const answer = stock.askUser('Sure?');
      await press(key);
      answers.push(await answer);
    }
    expect(answers).to.eql([true, false]);
  });

  it('shows an extended message and a footer that are set later, and stays on top', async () => {
    const dialog = new stock.MessageDialog({
      style: wx.OK | wx.STAY_ON_TOP | wx.ICON_EXCLAMATION | wx.CENTRE,
    });
    dialog.show();
    Object.assign(dialog, { extendedMessage: 'More', footer: 'Small print' });
    await dialog.updateComplete;
    expect([
      part(dialog, 'extended-message').textContent,
      part(dialog, 'footer').textContent,
      dialog.stayOnTop,
      part(dialog, 'message-icon').classList.value,
    ]).to.eql(['More', 'Small print', true, 'warning']);
  });
});

describe('entries', () => {
  it('replaces the suggested text, and tells empty from cancelled', async () => {
    const text = stock.getTextFromUser('Name', { value: 'old' });
    await press('Backspace', 'Enter');
    expect(await text).to.equal('');
  });

  it('holds a number to its range', async () => {
    const number = stock.getNumberFromUser('N', { min: 1, max: 9, value: 5 });
    await press('4', '2', 'Enter');
    expect(await outcome(number)).to.equal('pending');
    await press('Backspace', 'Enter');
    expect(await number).to.equal(4);
    expect((await rejection(stock.getNumberFromUser('N', { min: 5, max: 1 }))).message).to.contain(
      'min <= max',
    );
  });

  it('picks a colour from a swatch, and refuses one that is none', async () => {
    const colour = stock.getColourFromUser({ swatches: ['#F00'] });
    await click(part(topDialog(), 'swatch'));
    await click(part(topDialog(), 'button-ok'));
    expect(await colour).to.equal('#ff0000');
    expect(() => new stock.ColourDialog({ colour: 'reddish' })).to.throw('"reddish"');
  });

  it('takes several lines, and Ctrl+Enter for OK', async () => {
    const text = stock.getTextFromUser('Notes', { multiline: true });
    await press('a', 'Enter', 'b', 'Control+Enter');
    expect(await text).to.equal('a\nb');
  });

  it('says what is wrong with a colour, and with a filter that matches nothing', async () => {
    stock.getColourFromUser();
    topDialog().fill({ colour: 'reddish' });
    topDialog().doOK();
    expect(topDialog().errors).to.eql({ colour: 'Enter a colour as #rrggbb.' });
    stock.getSingleChoice('?', Array(20).fill('a'));
    await press('z', 'Enter');
    expect(topDialog().errors).to.eql({ selection: 'No matches' });
  });
});

describe('choices', () => {
  for (const [keys, expected] of [
    [['ArrowDown'], 'Banana'],
    [['End', 'ArrowDown'], 'Éclair'],
    [['b', 'b'], 'Blueberry'],
    [['e'], 'Éclair'],
  ]) {
    it(`chooses ${expected} by ${keys}`, async () => {
      const choice = stock.getSingleChoice('Fruit', FRUIT);
      await press(...keys, 'Enter');
      expect(await choice).to.equal(expected);
    });
  }

  it('toggles by Space and click, and gives the items themselves', async () => {
    const items = FRUIT.map((name) => ({ name }));
    const chosen = stock.getSelectedChoices('Fruit', items, {
      selections: [1],
      format: ({ name }) => name,
    });
    await press('Space', 'ArrowUp', 'Space');
    await click(options()[3]);
    await press('Enter');
    expect(await chosen).to.have.ordered.members([items[0], items[3]]);
  });

  it('draws a few of 10,000 choices, and filters them all', async () => {
    const choices = Array.from({ length: 10_000 }, (_, index) => `item ${index}`);
    const dialog = new stock.SingleChoiceDialog({ choices, selection: 5000 });
    const run = dialog.showModal();
    expect(options().length).to.be.below(100);
    expect(options().map(({ textContent }) => textContent.trim())).to.include.members([
      'item 4999',
      'item 5000',
    ]);
    await type('987x');
    await press('Enter');
    expect([options().length, dialog.isShown()]).to.eql([0, true]);
    await press('Backspace', 'ArrowDown', 'Enter');
    expect([await run, dialog.selection]).to.eql([wx.ID_OK, 1987]);
  });

  const INVOICES = Array.from({ length: 200 }, (_, index) => `Invoice ${index + 1}`);
  for (const [name, choices, options, keys, expected] of [
    ['after Backspace', INVOICES, {}, [...'123', 'Backspace'], 'Invoice 12'],
    ['over the first selection', INVOICES, { selection: 122 }, [...'12'], 'Invoice 12'],
    [
      'that is the whole text',
      ['Equatorial Guinea', 'Guinea', ...INVOICES],
      {},
      [...'guinea'],
      'Guinea',
    ],
    ['and keeps it without a filter', INVOICES, {}, ['9', 'Backspace'], 'Invoice 9'],
  ])
    it(`chooses the filter’s best match ${name}`, async () => {
      const choice = stock.getSingleChoice('Which?', choices, options);
      await press(...keys, 'Enter');
      expect(await choice).to.equal(expected);
    });

  it('says once that nothing matches', async () => {
    stock.getSingleChoice('Which?', INVOICES);
    const list = field(topDialog(), 'selection');
    const messages = () =>
      [list.shadowRoot, topDialog().shadowRoot]
        .flatMap((root) => [...root.querySelectorAll('[role=status],[data-wx-message]')])
        .filter((each) => each.textContent === 'No matches' && each.checkVisibility());
    await press('z');
    expect(messages()).to.have.length(1);
    await press('Enter');
    await nextFrame();
    expect(messages()).to.have.length(1);
    await press('z');
    await nextFrame();
    expect(messages()).to.have.length(1);
  });

  it('refuses a selection that is out of range', () => {
    expect(() => new stock.SingleChoiceDialog({ choices: FRUIT, selection: 4 })).to.throw(
      'expected 0 to 3',
    );
  });
});

describe('files', () => {
  it('reads wx wildcards', () => {
    const { accept, allows } = stock.parseWildcard('Images (*.png)|*.png; *.JPG|Archives|*.tar.gz');
    expect([accept, ...['a.PNG', 'b.jpg', 'c.tar.gz', 'd.gz', 'apng'].map(allows)]).to.eql([
      '.png,.JPG,.gz',
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(stock.parseWildcard('Text|*.txt|All|*.*').accept).to.equal('');
    expect(() => stock.parseWildcard('Text|*.txt|All')).to.throw('bad wildcard');
  });

  it('refuses a file of another type, and ends on a good one', async () => {
    const files = stock.fileSelector({ wildcard: '*.txt' });
    const dialog = topDialog();
    dialog.fill({ files: new File([], 'a.exe') });
    expect(dialog.errors).to.eql({ files: 'This type of file is not accepted.' });
    dialog.fill({ files: new File([], 'a.txt') });
    expect((await files).map(({ name }) => name)).to.eql(['a.txt']);
  });

  it('ends only itself when the picker is cancelled', async () => {
    const outer = makeDialog();
    const inner = outer.appendChild(new stock.FileDialog());
    outer.showModal();
    const run = inner.showModal();
    field(inner, 'files').dispatchEvent(new Event('cancel', { bubbles: true }));
    expect([await run, outer.isModal()]).to.eql([wx.ID_CANCEL, true]);
  });

  it('a folder dialog says so when an empty folder is dropped', async () => {
    const dialog = Object.assign(new stock.DirDialog(), { autoPick: false });
    const folder = { isDirectory: true, createReader: () => ({ readEntries: (give) => give([]) }) };
    const dataTransfer = { types: ['Files'], items: [{ webkitGetAsEntry: () => folder }] };
    dialog.showModal();
    part(dialog, 'drop-zone').dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    await waitUntil(() => dialog.errors.files);
    expect(dialog.errors).to.eql({ files: 'This folder has no files.' });
  });

  it('a file dialog says so when two files are dropped for one', async () => {
    const dialog = Object.assign(new stock.FileDialog(), { autoPick: false });
    const dataTransfer = new DataTransfer();
    for (const name of 'ab') dataTransfer.items.add(new File([], name));
    dialog.showModal();
    part(dialog, 'drop-zone').dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    await waitUntil(() => dialog.errors.files);
    expect(dialog.errors).to.eql({ files: 'Choose only one file.' });
  });
});

describe('progress', () => {
  it('draws 100,000 updates once, pulses, and ends at the maximum', async () => {
    const dialog = new stock.ProgressDialog({ maximum: 200_000 });
    const run = dialog.showModal();
    let renders = 0;
    dialog.addController({ hostUpdated: () => renders++ });
    for (let value = 1; value <= 100_000; value++) {
      dialog.update(value, `file ${value}`);
      // Lit draws in a microtask, so without this pause it would batch the updates by itself.
      if (value % 1000 === 0) await Promise.resolve();
    }
    await nextFrame();
    await dialog.updateComplete;
    expect(renders).to.equal(1);
    expect([part(dialog, 'progress').position, dialog.message]).to.eql([0.5, 'file 100000']);
    expect(part(dialog, 'times').textContent).to.match(/Elapsed \d:\d\d\s*Remaining \d:\d\d/);
    dialog.pulse();
    await nextFrame();
    expect(part(dialog, 'progress').position).to.equal(-1);
    dialog.update(200_000);
    expect([await run, dialog.signal.aborted]).to.eql([wx.ID_OK, false]);
  });

  it('has no way out for the user if it is not cancellable', async () => {
    const dialog = new stock.ProgressDialog({ cancellable: false });
    const run = dialog.showModal();
    await press('Escape');
    expect([await outcome(run), part(dialog, 'button'), part(dialog, 'close-box')]).to.eql([
      'pending',
      null,
      null,
    ]);
  });

  it('stays open at the maximum without autoHide', async () => {
    const dialog = new stock.ProgressDialog({ autoHide: false });
    const run = dialog.showModal();
    dialog.update(100);
    await nextFrame();
    expect([await outcome(run), part(dialog, 'progress').position]).to.eql(['pending', 1]);
  });

  it('aborts its signal on Cancel', async () => {
    let progress;
    const result = stock.withProgress({}, (given) => {
      progress = given;
      return new Promise((_, reject) => (given.signal.onabort = () => reject(given.signal.reason)));
    });
    await click(part(progress, 'button-cancel'));
    expect([await result, progress.update(1)]).to.eql([null, false]);
  });

  it("gives the task's result or error, and frees the page", async () => {
    expect(await stock.withProgress({}, async () => 7)).to.equal(7);
    expect((await rejection(stock.withProgress({}, () => JSON.parse('{')))).name).to.equal(
      'SyntaxError',
    );
    expect(await pageTakesClicks()).to.equal(true);
  });

  it('is not cancelled by dismissing it once it has finished', async () => {
    const dialog = new stock.ProgressDialog({ autoHide: false });
    const run = dialog.showModal();
    dialog.range = 5;
    dialog.value = 5;
    await nextFrame();
    await press('Escape');
    expect([await run, dialog.wasCancelled(), dialog.value]).to.eql([wx.ID_CLOSE, false, 5]);
  });

  it('can be skipped, cancelled and resumed', async () => {
    const dialog = new stock.ProgressDialog({ skippable: true });
    dialog.showModal();
    dialog.update(30);
    await click(part(dialog, 'button-skip'));
    expect([dialog.wasSkipped(), dialog.wasSkipped()]).to.eql([true, false]);
    await press('Escape');
    expect(dialog.wasCancelled()).to.equal(true);
    dialog.resume();
    expect([dialog.isModal(), dialog.value, dialog.update(31)]).to.eql([true, 30, true]);
  });

  it('announces a new message, but not each one', async () => {
    const dialog = new stock.ProgressDialog({ message: 'Start' });
    let now = 0;
    replace(performance, 'now', () => now);
    dialog.showModal();
    const said = [];
    for (const [time, message] of [
      [0, 'a'],
      [500, 'b'],
      [2500, 'c'],
    ]) {
      now = time;
      dialog.update(1, message);
      await nextFrame();
      await dialog.updateComplete;
      said.push(dialog.shadowRoot.querySelector('.unseen').textContent);
    }
    expect(said).to.eql(['a', 'a', 'c']);
  });
});
