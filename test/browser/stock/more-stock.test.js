import * as stock from '../../../dist/stock/index.js';
import {
  CENTRE,
  ICON_EXCLAMATION,
  ID_CLOSE,
  ID_REPLACE,
  ID_REPLACE_ALL,
  OK,
  STAY_ON_TOP,
  WxDialog,
} from '../../../dist/index.js';
import {
  box,
  click,
  drag,
  expect,
  field,
  nextFrame,
  part,
  press,
  pressOK,
  record,
  rejection,
  replace,
} from '../helpers.js';

const top = () => WxDialog.shownDialogs.at(-1);
const all = (dialog, selector) => [...dialog.shadowRoot.querySelectorAll(selector)];

describe('find and replace', () => {
  it('fires its events with the search, and stays open', async () => {
    const dialog = new stock.FindReplaceDialog({ replace: 'b' });
    const events = ['wx-find', 'wx-replace', 'wx-replace-all'].map((type) =>
      record(dialog, type, ({ find, replace, matchCase, down }) => [
        find,
        replace,
        matchCase,
        down,
      ]),
    );
    dialog.show();
    await press('Enter', 'a', 'Enter');
    await click(field(dialog, 'matchCase'));
    await click(field(dialog, 'down'));
    for (const id of [ID_REPLACE, ID_REPLACE_ALL]) await click(dialog.findButton(id));
    expect(events).to.eql([
      [['a', 'b', false, true]],
      [['a', 'b', true, false]],
      [['a', 'b', true, false]],
    ]);
    dialog.fill({ find: '' });
    await click(part(dialog, 'button-close'));
    expect(dialog.returnCode).to.equal(ID_CLOSE);
  });
});

describe('about', () => {
  it('keeps its texts as text, and refuses a script as website', async () => {
    const text = '<b>x</b>';
    stock.aboutBox({
      name: text,
      version: text,
      description: text,
      copyright: text,
      licence: text,
      developers: [text],
      website: 'https://example.com/',
    });
    expect([
      all(top(), 'b').length,
      top().shadowRoot.textContent.split(text).length - 1,
      part(top(), 'website').href,
    ]).to.eql([0, 6, 'https://example.com/']);
    expect(
      (await rejection(stock.aboutBox({ website: ' Java\tScript:alert(1)' }))).message,
    ).to.contain('bad website');
  });
});

describe('saving a file', () => {
  it("writes through the browser's picker, and gives null if that is cancelled", async () => {
    const written = [];
    const file = { write: (contents) => written.push(contents), close() {} };
    replace(window, 'showSaveFilePicker', async ({ suggestedName }) => ({
      name: `my ${suggestedName}`,
      createWritable: () => file,
    }));
    expect([await stock.saveFile('text', { fileName: 'a.txt' }), written]).to.eql([
      'my a.txt',
      ['text'],
    ]);
    window.showSaveFilePicker = () => Promise.reject(new DOMException('', 'AbortError'));
    expect(await stock.saveFile('text')).to.equal(null);
  });

  it('else asks for a name, completes it, and downloads', async () => {
    const links = [];
    replace(window, 'showSaveFilePicker', undefined);
    replace(HTMLAnchorElement.prototype, 'click', function () {
      links.push(this);
    });
    const name = stock.saveFile('text', { wildcard: 'Text|*.txt' });
    await press('Space', 'Enter');
    expect(Object.keys(top().errors)).to.eql(['fileName']);
    await press('a', 'Enter');
    expect([await name, links[0].download, await (await fetch(links[0].href)).text()]).to.eql([
      'a.txt',
      'a.txt',
      'text',
    ]);
  });
});

describe('rearranging', () => {
  it('reorders and ticks by keys, buttons and drag', async () => {
    const dialog = new stock.RearrangeDialog({ items: ['a', 'b', 'c', 'd'] });
    const texts = () =>
      all(dialog, '[part=option]')
        .map(({ textContent }) => textContent.trim())
        .join('');
    dialog.showModal();
    await press('Alt+ArrowDown', 'ArrowDown', 'Space');
    await click(all(dialog, '.moves button')[1]);
    expect(texts()).to.equal('badc');
    const grips = all(dialog, '.grip');
    await drag(grips[2], [0, box(grips[0]).top - box(grips[2]).top]);
    await pressOK(dialog);
    expect([dialog.order, dialog.selectedItems]).to.eql([
      [3, 1, 0, ~2],
      ['d', 'b', 'a'],
    ]);
    expect(() => new stock.RearrangeDialog({ items: ['a', 'b'], order: [0, ~0] })).to.throw(
      'bad order',
    );
  });
});

describe('the other stock dialogs', () => {
  it('takes several lines, and Ctrl+Enter for OK', async () => {
    const text = stock.getTextFromUser('Notes', { multiline: true });
    await press('a', 'Enter', 'b', 'Control+Enter');
    expect(await text).to.equal('a\nb');
  });

  it('shows an extended message and a footer that are set later, and stays on top', async () => {
    const dialog = new stock.MessageDialog({ style: OK | STAY_ON_TOP | ICON_EXCLAMATION | CENTRE });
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

  it('says what is wrong with a colour, and with a filter that matches nothing', async () => {
    stock.getColourFromUser();
    top().fill({ colour: 'reddish' });
    top().doOK();
    expect(top().errors).to.eql({ colour: 'Enter a colour as #rrggbb.' });
    stock.getSingleChoice('?', Array(20).fill('a'));
    await press('z', 'Enter');
    expect(top().errors).to.eql({ selection: 'No matches' });
  });
});

describe('progress, as in wx', () => {
  it('is not cancelled by dismissing it once it has finished', async () => {
    const dialog = new stock.ProgressDialog({ autoHide: false });
    const run = dialog.showModal();
    dialog.range = 5;
    dialog.value = 5;
    await nextFrame();
    await press('Escape');
    expect([await run, dialog.wasCancelled(), dialog.value]).to.eql([ID_CLOSE, false, 5]);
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
