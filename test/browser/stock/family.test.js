import { CANCEL, ID_FIND, OK, WxDialog } from '../../../dist/index.js';
import * as stock from '../../../dist/stock/index.js';
import {
  box,
  click,
  describeContract,
  dialogsIn,
  expect,
  field,
  focused,
  frameBox,
  isHit,
  makeDialog,
  part,
  press,
  pressOK,
  record,
  type,
  waitUntil,
  warnings,
} from '../helpers.js';

const all = (dialog, selector) => [...dialog.shadowRoot.querySelectorAll(selector)];

describe('rearrange', () => {
  it('selects a row on a click, and leaves its tick', async () => {
    const result = stock.rearrange('Order', ['a', 'b', 'c']);
    const dialog = WxDialog.activeDialog;
    await click(all(dialog, '[part=option]')[2]);
    await click(all(dialog, '.moves button')[0]);
    await pressOK(dialog);
    expect(await result).to.eql(['a', 'c', 'b']);
  });

  it('draws only the rows near the view, and keeps focus as it scrolls', async () => {
    const result = stock.rearrange('Order', [...Array(10_000).keys()]);
    const dialog = WxDialog.activeDialog;
    const rows = () => all(dialog, '[part=option]');
    await click(rows()[0]);
    part(dialog, 'list').scrollTop = 1e6;
    await waitUntil(() => rows().at(-1).textContent.trim() === '9999');
    expect({ few: rows().length < 100, focus: focused().ariaLabel }).to.eql({
      few: true,
      focus: '0',
    });
    await click(rows().at(-1));
    await press('Alt+ArrowUp');
    await pressOK(dialog);
    expect((await result).slice(-2)).to.eql([9999, 9998]);
  });
});

describe('the rest of wx’s family', () => {
  it('an about box keeps the address that it checked, and credits everyone', () => {
    const options = {
      website: 'https://example.com/',
      artists: ['A'],
      translators: 'T',
      docWriters: 'D',
    };
    const dialog = new stock.AboutDialog(options);
    options.website = 'javascript:void 0';
    dialog.showModal();
    expect({
      href: part(dialog, 'website').href,
      credits: all(dialog, 'summary').map(({ textContent }) => textContent),
    }).to.eql({
      href: 'https://example.com/',
      credits: ['Documentation', 'Artists', 'Translators'],
    });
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

  it('Find tells a repeated search, and fixes the options that it is told to', async () => {
    const dialog = new stock.FindReplaceDialog({
      find: 'a',
      matchCase: true,
      noMatchCase: true,
      noUpDown: true,
    });
    const finds = record(dialog, 'wx-find', ({ again, matchCase }) => ({ again, matchCase }));
    dialog.show();
    await press('Enter', 'Enter', 'b');
    await click(dialog.findButton(ID_FIND));
    expect({
      finds,
      fixed: ['matchCase', 'wholeWord', 'down'].filter((name) => field(dialog, name).disabled),
    }).to.eql({
      finds: [false, true, false].map((again) => ({ again, matchCase: true })),
      fixed: ['matchCase', 'down'],
    });
  });

  it('the buttons of a sizer stay in view under a long text', () => {
    const dialog = new WxDialog({ title: 'Terms' });
    const sizer = dialog.createButtonSizer(OK | CANCEL);
    dialog.append(dialog.createTextSizer('Line\n'.repeat(200)), sizer);
    dialog.showModal();
    expect({ inFrame: box(sizer).bottom <= frameBox(dialog).bottom, isHit: isHit(sizer) }).to.eql({
      inFrame: true,
      isHit: true,
    });
  });

  it('a command without its dashes warns', async () => {
    const seen = warnings();
    const [dialog] = dialogsIn(
      '<button commandfor="it" command="show-modal">Go</button><wx-dialog id="it"></wx-dialog>',
    );
    await click(dialog.previousSibling);
    expect(seen.join()).to.include('--show-modal');
  });

  it('F6 ends a move by keyboard', async () => {
    const dialog = makeDialog('<input>');
    dialog.show();
    await press('Alt+Space', 'Enter', 'ArrowRight', 'F6');
    const { x } = frameBox(dialog);
    await press('ArrowRight');
    expect(frameBox(dialog).x).to.equal(x);
  });
});

describeContract('char-hook="first"', () => {
  it('gives each key to the hook once, before a control that stops it', async () => {
    const dialog = makeDialog(
      '<input onkeydown="event.stopPropagation()">',
      'buttons="ok cancel" char-hook="first"',
    );
    const keys = record(
      dialog,
      'wx-char-hook',
      (event) => (event.key === 'x' && event.preventDefault(), event.key),
    );
    dialog.showModal();
    await type('ax');
    await press('Escape');
    expect({ keys, typed: dialog.firstChild.value, shown: dialog.isShown() }).to.eql({
      keys: ['a', 'x', 'Escape'],
      typed: 'a',
      shown: false,
    });
  });

  it('leaves Enter its default button', async () => {
    const dialog = makeDialog('<input>', 'buttons="ok cancel" char-hook="first"');
    const keys = record(dialog, 'wx-char-hook', ({ key }) => key);
    const run = dialog.showModal();
    await press('Enter');
    expect({ keys, id: await run }).to.eql({ keys: ['Enter'], id: dialog.affirmativeId });
  });
});
