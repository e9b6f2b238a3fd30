// What a dialog does about the user's edits when no option is set.
import { ID_CANCEL } from 'wx-dialog';
import { TextEntryDialog } from 'wx-dialog/stock';
import {
  afterTest,
  answerDiscard,
  click,
  clickAt,
  describeBoth,
  drag,
  editing,
  expect,
  fakeClock,
  field,
  frameBox,
  makeDialog,
  nextFrame,
  onBody,
  oneEvent,
  part,
  press,
  record,
  settled,
  shown,
  topDialog,
  type,
  waitUntil,
  warnsOfUnload,
  wheelAt,
  centreOf,
} from '../helpers.js';
import { clickInIframe, FOREIGN_PAGE, INPUTS, loadIframes } from './inputs.js';

const isAsking = () => topDialog()?.message === 'Discard changes?';
const pressCloseBox = (dialog) => click(part(dialog, 'close-box'));

async function showing(content, attributes) {
  const dialog = makeDialog(content, attributes);
  await loadIframes(dialog);
  return shown(dialog);
}

async function typedInto(content = '<input>', attributes = undefined) {
  const dialog = await showing(content, attributes);
  await type('Bob');
  return dialog;
}

describeBoth('leaving with an edit', () => {
  for (const [way, attributes, leave] of [
    ['Esc', '', () => press('Escape')],
    ['the close box', '', pressCloseBox],
    ['the backdrop', 'light-dismiss', () => clickAt([10, 10])],
    ['a swipe', 'placement="bottom"', (dialog) => drag(part(dialog, 'caption'), [0, 70])],
    ['close()', '', (dialog) => void dialog.close()],
  ])
    it(`asks at ${way}`, async () => {
      const dialog = await typedInto('<input>', `caption="T" buttons="ok cancel" ${attributes}`);
      await leave(dialog);
      await answerDiscard('Keep editing');
      expect([dialog.isShown(), dialog.firstChild.value]).to.eql([true, 'Bob']);
    });

  it('takes Cancel for a choice, but not Close', async () => {
    const dialog = await typedInto('<input>', 'buttons="ok close"');
    await click(dialog.findButton('close'));
    await answerDiscard('Keep editing');
    dialog.buttons = 'ok cancel';
    await settled();
    await click(dialog.findButton('cancel'));
    expect([topDialog(), dialog.returnCode]).to.eql([undefined, ID_CANCEL]);
  });

  for (const [what, content, attributes, asks] of [
    ['no-confirm-discard', '', 'buttons="ok cancel" no-confirm-discard', false],
    ['no button', '', '', false],
    ['only Close', '', 'buttons="close"', false],
    ['a list of commands', '<ul><li><button>Open</button></ul>', 'caption="Go"', false],
    ['a form', '<form method="dialog"></form>', '', true],
    ['a button with an id of its own', '<button data-wx-id="save">Save</button>', '', true],
    ['a plain button', '<button>Send</button>', '', true],
  ])
    it(`${asks ? 'asks' : 'does not ask'} if the dialog has ${what}`, async () => {
      const dialog = await typedInto(`<input>${content}`, attributes);
      expect(warnsOfUnload()).to.equal(asks);
      await press('Escape');
      expect([isAsking(), dialog.isShown()]).to.eql([asks, asks]);
    });

  for (const content of [
    '<form><input><button>Save</button></form>',
    '<input><button>Save</button>',
  ])
    it(`lets the app close it after its own save of ${content}`, async () => {
      const dialog = await typedInto(content, 'caption="T"');
      record(dialog, 'submit', (event) => event.preventDefault());
      await click(dialog.querySelector('button'));
      expect([await dialog.close(), dialog.querySelector('input').value]).to.eql([true, 'Bob']);
    });

  it('asks at Esc after the app’s own save, which may have failed', async () => {
    const dialog = await typedInto('<input><button>Save</button>', 'caption="T"');
    await click(dialog.querySelector('button'));
    await press('Escape');
    expect(isAsking()).to.equal(true);
  });

  it('asks for a dialog that is nested in it', async () => {
    const outer = await showing('');
    const inner = Object.assign(document.createElement('wx-dialog'), { buttons: 'ok cancel' });
    inner.innerHTML = '<input>';
    outer.append(inner);
    inner.show();
    await type('Bob');
    void outer.close();
    await answerDiscard('Keep editing');
    expect([outer.isShown(), inner.isShown()]).to.eql([true, true]);
  });
});

describeBoth('an edit', () => {
  for (const [name, { markup, enter, undo, read }] of Object.entries(INPUTS)) {
    it(`is seen in ${name}, and Discard takes it back`, async () => {
      const dialog = await showing(`<div>${markup}</div>`);
      const box = dialog.firstChild;
      const first = read(box);
      await enter(box);
      expect(read(box)).not.to.eql(first);
      await pressCloseBox(dialog);
      await answerDiscard();
      expect([dialog.isShown(), read(box)]).to.eql([false, first]);
    });

    if (undo)
      it(`is none in ${name} once it is undone`, async () => {
        const dialog = await showing(`<div>${markup}</div>`);
        await enter(dialog.firstChild);
        await undo(dialog.firstChild);
        await pressCloseBox(dialog);
        expect(topDialog()).to.equal(undefined);
      });
  }

  it('is assumed once the user has been in an iframe of another origin', async () => {
    const dialog = await showing(`<input>${FOREIGN_PAGE}`);
    await nextFrame();
    expect(warnsOfUnload()).to.equal(false);
    await click(dialog.lastChild);
    await waitUntil(warnsOfUnload);
  });

  it('is assumed after drawing on a canvas', async () => {
    await drag((await showing('<canvas></canvas>')).firstChild, [20, 20]);
    expect(warnsOfUnload()).to.equal(true);
  });

  it('is seen in a closed shadow root', async () => {
    const dialog = await showing('<sealed-note style="display:inline-block"></sealed-note>');
    dialog.firstChild.attachShadow({ mode: 'closed' }).innerHTML = '<input>';
    await click(dialog.firstChild);
    expect(warnsOfUnload()).to.equal(false);
    await type('x');
    expect(warnsOfUnload()).to.equal(true);
  });

  it('is seen in a widget’s popup, also after that has closed', async () => {
    const dialog = await showing('<button>More</button>');
    await click(dialog.firstChild);
    const popup = onBody('<div role="dialog" style="position:fixed;top:0"><input></div>');
    await waitUntil(() => popup.matches(':popover-open'));
    await click(popup.firstChild);
    await type('x');
    popup.remove();
    expect(warnsOfUnload()).to.equal(true);
  });

  it('is seen when a list of tags has taken the text, until the tag is removed', async () => {
    const dialog = await showing('<input><span></span>');
    const [input, tags] = dialog.children;
    await type('red');
    [tags.textContent, input.value] = [input.value, ''];
    expect(warnsOfUnload()).to.equal(true);
    tags.textContent = '';
    expect(warnsOfUnload()).to.equal(false);
  });

  for (const [what, change] of [
    ['removed', 'this.parentNode.remove()'],
    ['moved', 'this.parentNode.previousElementSibling.before(this.parentNode)'],
  ])
    for (const row of ['li', 'div class="member"'])
      it(`is seen when the user has ${what} a <${row}> that has no field`, async () => {
        const rowOf = (name) =>
          `<${row}>${name} <button onclick="${change}">Change</button></${row.split(' ')[0]}>`;
        const dialog = await showing(`<section>${rowOf('Ann')}${rowOf('Bob')}</section>`);
        await click(dialog.querySelectorAll('button')[1]);
        expect(warnsOfUnload()).to.equal(true);
      });

  it('is not a row that opens its details', async () => {
    const open = "this.parentNode.after(document.createElement('li'))";
    const dialog = await showing(`<ul><li>Ann <button onclick="${open}">More</button></ul>`);
    await click(dialog.querySelector('button'));
    expect([dialog.querySelectorAll('li').length, warnsOfUnload()]).to.eql([2, false]);
  });

  it('cannot be made during a save, which would not hold it', async () => {
    const dialog = await typedInto();
    dialog.addEventListener('wx-before-end', () => new Promise(() => {}));
    await press('Enter');
    await type('by');
    expect([dialog.isBusy(), dialog.firstChild.value]).to.eql([true, 'Bob']);
  });

  it('is seen when an uploader has taken the file', async () => {
    const { markup, enter } = INPUTS['a file input'];
    const dialog = await showing(markup);
    dialog.firstChild.onchange = ({ target }) => (target.value = '');
    await enter(dialog);
    await waitUntil(warnsOfUnload);
  });

  it('is what the user’s press of a button has filled in, however late', async () => {
    const dialog = await showing('<input><button>Generate</button>');
    await click(dialog.lastChild);
    await nextFrame();
    dialog.firstChild.value = 's3cret';
    expect(warnsOfUnload()).to.equal(true);
  });

  for (const markup of [
    '<input type="search" name="q">',
    '<input role="searchbox">',
    '<search><input name="q"></search>',
    '<form role="search"><input name="q"></form>',
  ])
    it(`is not the text in ${markup}`, async () => {
      const dialog = await typedInto(`${markup}<p>A result</p>`);
      await click(dialog.lastChild);
      await pressCloseBox(dialog);
      expect(topDialog()).to.equal(undefined);
    });

  it('is not what the program fills in while the user only looks around', async () => {
    const dialog = await showing(
      '<input name="a"><input type="checkbox"><p style="height:200vh">Text</p>',
    );
    const [input, checkbox, text] = dialog.children;
    for (const look of [
      nextFrame,
      () => click(input),
      () => press('Tab'),
      () => wheelAt(centreOf(input)),
    ]) {
      await look();
      input.value += 'x';
      input.dispatchEvent(new Event('input', { bubbles: true }));
      checkbox.click();
      expect(warnsOfUnload(), String(look)).to.equal(false);
    }
    text.remove();
    await click(checkbox);
    await click(checkbox);
    expect(warnsOfUnload()).to.equal(false);
  });
});

describe('an edit of a field with data', () => {
  it('is not a value that data brings after a press', async () => {
    const dialog = editing('<input name="a"><button>Next record</button>', { a: 'one' });
    await click(dialog.lastChild);
    dialog.data = { a: 'two' };
    expect([field(dialog, 'a').value, warnsOfUnload()]).to.eql(['two', false]);
  });

  it('is seen in a bound field without data, which Discard puts back', async () => {
    const dialog = makeDialog('<p>Rate</p>');
    let stars = 1;
    dialog.firstChild.onclick = () => stars++;
    dialog.bindField('stars', { get: () => stars, set: (value) => (stars = value) });
    await click(shown(dialog).firstChild);
    await press('Escape');
    await answerDiscard();
    expect(stars).to.equal(1);
  });

  it('is what a subclass’s isDirty() says it is', () => {
    shown(makeDialog()).isDirty = () => true;
    expect(warnsOfUnload()).to.equal(true);
  });

  it('is not asked about by a stock dialog', async () => {
    const dialog = shown(new TextEntryDialog({ message: 'Name?' }));
    await press('x', 'Escape');
    expect([topDialog(), dialog.returnCode]).to.eql([undefined, ID_CANCEL]);
  });
});

describe('a dialog that ends without the user’s choice', () => {
  const CONTENT = '<input name="name"><textarea></textarea><input type="password">';

  async function cutShort(data) {
    const dialog = makeDialog(CONTENT);
    dialog.data = data;
    dialog.showModal();
    await press('x', 'Tab', 'y', 'Tab', 'z');
    dialog.parentElement.hidden = true;
    await oneEvent(dialog, 'wx-after-hide');
    dialog.parentElement.hidden = false;
    return dialog;
  }
  const texts = (dialog) => [...dialog.children].map(({ value }) => value);

  for (const [record, data] of [
    ['the same id', () => ({ id: 1, name: '' })],
    ['equal data', () => ({ name: '' })],
  ])
    it(`shows the edits again for ${record}, in elements that were made anew`, async () => {
      const dialog = await cutShort(data());
      dialog.innerHTML = '';
      dialog.data = data();
      dialog.showModal();
      dialog.innerHTML = CONTENT;
      await settled();
      expect([texts(dialog), dialog.values.name]).to.eql([['x', 'y', ''], 'x']);
      await press('Escape');
      await answerDiscard();
      expect(texts(shown(dialog))).to.eql(['', '', '']);
    });

  it('still takes them for edits without data', async () => {
    const dialog = shown(await cutShort());
    expect([texts(dialog).slice(0, 2), warnsOfUnload()]).to.eql([['x', 'y'], true]);
  });

  it('does not carry them into another record', async () => {
    const dialog = await cutShort({ id: 1, name: '' });
    dialog.data = { id: 2, name: '' };
    expect([shown(dialog).values, warnsOfUnload()]).to.eql([{ name: '' }, false]);
  });

  it('asks when the route changes, and again at the next route', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    const dialog = await typedInto('<input>', 'buttons="ok cancel" end-on-navigate');
    const ends = record(dialog, 'wx-end', ({ reason }) => reason);
    history.replaceState(null, '', '#/one');
    await answerDiscard('Keep editing');
    expect(ends).to.eql([]);
    history.replaceState(null, '', '#/two');
    await answerDiscard();
    await waitUntil(() => ends.length);
    expect(ends).to.eql(['abort']);
  });

  it('stops its countdown while the user types in an iframe', async () => {
    const dialog = makeDialog(INPUTS['an iframe'].markup, 'buttons="close" timeout="2"');
    await loadIframes(dialog);
    const pass = fakeClock();
    await clickInIframe(shown(dialog).firstChild, 'input');
    await type('x');
    pass(5);
    expect(dialog.isShown()).to.equal(true);
  });

  it('takes a drag on the backdrop for no click', async () => {
    const dialog = await showing('', 'caption="T" placement="end" resize-border light-dismiss');
    await Promise.allSettled(
      part(dialog, 'dialog')
        .getAnimations()
        .map(({ finished }) => finished),
    );
    await drag([Math.round(frameBox(dialog).left) - 6, 200], [-60, 0]);
    expect(dialog.isShown()).to.equal(true);
  });
});
