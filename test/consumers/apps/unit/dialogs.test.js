import { screen, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test } from 'vitest';
import { ID_CANCEL, ID_OK, ModalDialogHook } from 'wx-dialog';
import 'wx-dialog/define';
import * as stock from 'wx-dialog/stock';
import { expectModal, testDialogs } from 'wx-dialog/testing';

afterEach(() => document.body.replaceChildren());

function form() {
  document.body.innerHTML = `<wx-dialog caption="Rename" buttons="ok cancel"><label>Name <input name="name" required></label>
    <input name="keep" type="checkbox"><select name="kind"><option>a</option><option>b</option></select>
    <input type="radio" name="size" value="s"><input type="radio" name="size" value="l"></wx-dialog>`;
  return document.body.firstChild;
}

test('an open dialog is found with its fields, and nothing of a closed one', async () => {
  const dialog = form();
  const found = () => [
    screen.queryByRole('dialog', { name: 'Rename' }),
    screen.queryByRole('textbox'),
  ];
  expect(found()).toEqual([null, null]);
  dialog.data = { name: '', keep: true, kind: 'b', size: 'l' };
  const run = dialog.showModal();
  await userEvent.click(screen.getByRole('button', { name: 'OK' }));
  expect(Object.keys(dialog.errors)).toEqual(['name']);
  await userEvent.type(within(found()[0]).getByRole('textbox', { name: 'Name' }), 'a{Enter}');
  expect([await run, dialog.data, found()]).toEqual([
    ID_OK,
    { name: 'a', keep: true, kind: 'b', size: 'l' },
    [null, null],
  ]);
});

test('a stock dialog takes typing', async () => {
  const text = stock.getTextFromUser('Folder');
  await userEvent.type(screen.getByRole('textbox', { name: 'Folder' }), 'new{Enter}');
  expect(await text).toBe('new');
});

test.each(['wx-dialog', 'wx-modal'])('<%s> submits its form, and waits for a save', async (tag) => {
  document.body.innerHTML = `<${tag} caption="Save" placement="end"><form method="dialog"><input name="a" required><button>Go</button></form></${tag}>`;
  const dialog = document.body.firstChild;
  dialog.addEventListener('wx-before-end', (event) => event.waitUntil(Promise.resolve()));
  const run = dialog.showModal();
  await userEvent.click(screen.getByText('Go'));
  expect(dialog.open).toBe(true);
  await userEvent.type(screen.getByRole('textbox'), 'x{Enter}');
  expect(await run).toBe(ID_OK);
});

test('a window is shown, iconized and closed', async () => {
  const dialog = Object.assign(form(), { minimizeBox: true, resizeBorder: true });
  dialog.show();
  for (const name of ['Window menu', 'Minimize', 'Restore', 'Cancel'])
    await userEvent.click(screen.getAllByRole('button', { name })[0]);
  expect(dialog.returnCode).toBe(ID_CANCEL);
});

test('a hook answers', async () => {
  const hook = Object.assign(new ModalDialogHook(), { enter: () => ID_CANCEL }).register();
  expect(await form().showModal()).toBe(ID_CANCEL);
  hook.unregister();
});

const file = new File(['x'], 'a.txt');
for (const reply of ['answer', 'press']) {
  test.each([
    ['askUser', () => stock.askUser('?'), 'yes', {}, true],
    ['getTextFromUser', () => stock.getTextFromUser('?'), 'ok', { value: 'a' }, 'a'],
    ['getNumberFromUser', () => stock.getNumberFromUser('?'), 'ok', { value: 3 }, 3],
    ['getSingleChoice', () => stock.getSingleChoice('?', ['a', 'b']), 'ok', { selection: 1 }, 'b'],
    ['getColourFromUser', () => stock.getColourFromUser(), 'ok', { colour: '#f00' }, '#ff0000'],
    [
      'fileSelector',
      () => stock.fileSelector().then(([{ name }]) => name),
      'ok',
      { files: [file] },
      'a.txt',
    ],
    ['withProgress', () => stock.withProgress({}, () => stock.askUser('?')), 'no', {}, false],
  ])(`%s takes ${reply}`, async (name, ask, id, values, expected) => {
    const match = name === 'withProgress' ? { kind: 'message' } : {};
    expect(await testDialogs(ask, expectModal(match, { [reply]: id, values }))).toEqual(expected);
  });
}
