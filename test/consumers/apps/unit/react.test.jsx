import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { ID_CANCEL, ID_OK, ModalDialogHook } from 'wx-dialog';
import 'wx-dialog/pages/define';
import { Dialog, DialogHost, openDialog } from 'wx-dialog/react';
import { expectModal, testDialogs } from 'wx-dialog/testing';

afterEach(cleanup);
const strictly = (node) => render(node, { wrapper: StrictMode });

const Rename = ({ name }) => (
  <Dialog caption="Rename" buttons="ok cancel">
    <input name="name" defaultValue={name} />
  </Dialog>
);

function open(component, props) {
  let result;
  act(() => void (result = openDialog(component, props)));
  return result;
}

test('openDialog gives the id and the data, and then unmounts', async () => {
  const { container } = strictly(<DialogHost />);
  const result = open(Rename, { name: 'a' });
  await userEvent.type(screen.getByRole('textbox'), 'b{Enter}');
  expect(await result).toEqual({ id: ID_OK, data: { name: 'ab' } });
  await expect.poll(() => container.innerHTML).toBe('');
});

test.each(['answer', 'press'])('a test replies with %s, and is asked once', async (reply) => {
  strictly(<DialogHost />);
  const expected = expectModal({ caption: 'Rename' }, { [reply]: 'ok', values: { name: 'b' } });
  expect(await testDialogs(() => open(Rename, { name: 'a' }), expected)).toEqual({
    id: ID_OK,
    data: { name: 'b' },
  });
});

test('it rejects without a host, and when the component throws', async () => {
  await expect(openDialog(Rename, {})).rejects.toThrow('<DialogHost />');
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  strictly(<DialogHost />);
  await expect(open(() => JSON.parse('{'))).rejects.toThrow('JSON');
  expect(ModalDialogHook.openCount).toBe(0);
  quiet.mockRestore();
});

test('unmounting the host cancels its dialogs', async () => {
  const { unmount } = strictly(<DialogHost />);
  const result = open(Rename, { name: 'a' });
  unmount();
  expect([(await result).id, ModalDialogHook.openCount]).toEqual([ID_CANCEL, 0]);
});

test('a controlled Dialog reports only the changes that its prop did not make', async () => {
  const changes = [];
  const ref = createRef();
  const view = (open) => (
    <Dialog
      ref={ref}
      open={open}
      onOpenChange={(now) => changes.push(now)}
      caption="C"
      buttons="cancel"
      position={{ x: 1, y: 2 }}
      data={Object.freeze({ a: 'old' })}
    >
      <input name="a" />
    </Dialog>
  );
  const { rerender, container } = strictly(view(false));
  expect(container.querySelector('input')).toBeNull();
  rerender(view(true));
  await userEvent.type(screen.getByRole('textbox'), '!');
  const moves = vi.spyOn(ref.current, 'position', 'set');
  rerender(view(true));
  expect([screen.getByRole('textbox').value, moves.mock.calls]).toEqual(['old!', []]);
  rerender(view(false));
  expect(changes).toEqual([]);
  act(() => void ref.current.showModal());
  await userEvent.keyboard('{Escape}');
  expect(changes).toEqual([true, false]);
});

test('a wizard is opened and walked', async () => {
  strictly(<DialogHost />);
  const Import = () => (
    <Dialog as="wx-wizard" caption="Import">
      <wx-page caption="One">
        <input name="a" required />
      </wx-page>
      <wx-page caption="Two">
        <wx-notebook>
          <wx-page caption="Tab">
            <input name="b" />
          </wx-page>
        </wx-notebook>
      </wx-page>
    </Dialog>
  );
  const values = { a: '1', b: '2' };
  const result = testDialogs(
    () => openDialog(Import, {}, { as: 'wx-wizard' }),
    expectModal({ kind: 'wizard' }, { press: 'ok', values }),
  );
  expect(await result).toEqual({ id: ID_OK, data: values });
});

test('it renders on a server', () => {
  expect(
    renderToString(
      <>
        <Dialog open caption="C">
          Text
        </Dialog>
        <DialogHost />
      </>,
    ),
  ).toBe('<wx-dialog></wx-dialog>');
});
