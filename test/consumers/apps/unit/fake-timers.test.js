import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ID_CANCEL, ID_OK, openDialog } from 'wx-dialog';
import 'wx-dialog/define';
import { expectModal, testDialogs } from 'wx-dialog/testing';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  document.body.replaceChildren();
});

function render(html) {
  document.body.innerHTML = html;
  return document.body.firstChild;
}

test('a dialog saves, and is unmounted', async () => {
  let edit;
  const unmounted = new Promise((resolve) => {
    const mount = (dialog) => {
      dialog.innerHTML = '<input name="name">';
      return resolve;
    };
    edit = () => openDialog(mount, { buttons: 'ok', onSave: async ({ name }) => name });
  });
  const result = await testDialogs(edit, expectModal({}, { press: 'ok', values: { name: 'a' } }));
  expect(result).toMatchObject({ id: ID_OK, value: 'a' });
  await unmounted;
});

test('Yes sends its form', async () => {
  const form = render('<form data-wx-confirm="Sure?"><button>Delete</button></form>');
  const sent = new Promise((resolve) => {
    form.addEventListener('submit', (event) => resolve(event.preventDefault() ?? 'sent'));
  });
  await testDialogs(
    () => form.firstChild.click(),
    expectModal({ message: 'Sure?' }, { press: 'yes' }),
  );
  expect(await sent).toBe('sent');
});

test('a dialog that is removed ends', async () => {
  const dialog = render('<wx-modal></wx-modal>');
  const run = dialog.showModal();
  dialog.remove();
  expect(await run).toBe(ID_CANCEL);
});

test('a timeout follows the timers', async () => {
  const run = render('<wx-modal timeout="10" buttons="cancel"></wx-modal>').showModal();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await run).toBe(ID_CANCEL);
});

test('advancing the timers does not use up the time of a press', async () => {
  const dialog = render('<wx-dialog buttons="ok"></wx-dialog>');
  dialog.setSaver(() => vi.advanceTimersByTimeAsync(5000));
  expect(await testDialogs(() => dialog.showModal(), expectModal({}, { press: 'ok' }))).toBe(ID_OK);
});
