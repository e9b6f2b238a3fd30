import { openDialog } from 'wx-dialog';
import {
  click,
  editing,
  expect,
  nextFrame,
  part,
  press,
  topDialog,
  waitUntil,
  warnsOfUnload,
} from '../helpers.js';

const CONTENT = '<input name="name"><textarea></textarea><input name="word" type="password">';
const texts = (dialog) => [...dialog.children].map(({ value }) => value);
const EMPTY = ['', '', ''];
const KEPT = ['x', 'y', ''];

let lastId = 0;
const newRecord = () => ({ id: ++lastId, name: '', stock: 1 });

async function typedInto(data, attributes) {
  const dialog = editing(CONTENT, { ...data }, attributes);
  await press('x', 'Tab', 'y', 'Tab', 'z');
  return dialog;
}

async function replaced(dialog, data, attributes) {
  dialog.remove();
  const next = editing(CONTENT, { ...data }, attributes);
  await waitUntil(() => !dialog.isShown());
  await nextFrame();
  return next;
}

describe('the edits of a dialog whose element is replaced', () => {
  it('come back once, without a password even if that was revealed', async () => {
    const data = newRecord();
    const first = await typedInto(data);
    first.lastChild.type = 'text';
    const second = await replaced(first, data);
    expect([texts(second), warnsOfUnload()]).to.eql([KEPT, true]);
    await click(part(second, 'button-cancel'));
    expect(texts(await replaced(second, data))).to.eql(EMPTY);
  });

  it('outlast a change of the record if the dialog has an id', async () => {
    const data = newRecord();
    const attributes = 'id="edit" buttons="ok cancel"';
    const first = await typedInto(data, attributes);
    expect(texts(await replaced(first, { ...data, stock: 2 }, attributes))).to.eql(KEPT);
  });

  for (const [other, change, attributes] of [
    ['record', { id: 'other' }],
    ['table’s record of that id', { stock: 2 }],
    ['dialog', {}, 'caption="Other" buttons="ok cancel"'],
  ])
    it(`do not go into another ${other}`, async () => {
      const data = newRecord();
      const next = await replaced(await typedInto(data), { ...data, ...change }, attributes);
      expect(texts(next)).to.eql(EMPTY);
    });

  describe('by a router', () => {
    const start = location.href;
    const goTo = (address) => history.replaceState(null, '', address);
    afterEach(() => goTo(start));

    it('come back on their own route, and on no other', async () => {
      const data = newRecord();
      const first = await typedInto(data);
      goTo('#/about');
      const elsewhere = await replaced(first, data);
      expect(texts(elsewhere)).to.eql(EMPTY);
      goTo(start);
      expect(texts(await replaced(elsewhere, data))).to.eql(KEPT);
    });

    it('come back on a route that was set just after the opening', async () => {
      const data = newRecord();
      const first = editing(CONTENT, { ...data });
      goTo('#/edit');
      await press('x', 'Tab', 'y');
      expect(texts(await replaced(first, data))).to.eql(KEPT);
    });
  });

  it('are given up by the app’s own Cancel button', async () => {
    const data = newRecord();
    const dialog = await typedInto(data);
    const button = dialog.appendChild(document.createElement('button'));
    button.onclick = () => dialog.remove();
    await click(button);
    expect(texts(await replaced(dialog, data))).to.eql(EMPTY);
  });

  it('come back in the next call of openDialog', async () => {
    const options = { caption: 'Edit', buttons: 'ok cancel', data: newRecord() };
    const open = (signal) =>
      openDialog((dialog) => void (dialog.innerHTML = CONTENT), { ...options, signal }).catch(
        () => {},
      );
    const leaving = new AbortController();
    const first = open(leaving.signal);
    await waitUntil(topDialog);
    await press('x', 'Tab', 'y', 'Tab', 'z');
    leaving.abort();
    await first;
    void open();
    await waitUntil(topDialog);
    await nextFrame();
    expect(texts(topDialog())).to.eql(KEPT);
  });
});
