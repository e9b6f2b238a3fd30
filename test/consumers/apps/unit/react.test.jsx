import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createRef, StrictMode, useEffect, useRef } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { ID_CANCEL, ID_OK, ModalDialogHook } from 'wx-dialog';
import 'wx-dialog/pages/define';
import { Dialog, DialogHost, openDialog, useDialog, useField } from 'wx-dialog/react';
import { expectModal, testDialogs } from 'wx-dialog/testing';

afterEach(cleanup);
const strictly = (node) => render(node, { wrapper: StrictMode });

const Rename = ({ name }) => (
  <Dialog caption="Rename" buttons="ok cancel">
    <input name="name" defaultValue={name} />
  </Dialog>
);

function open(...call) {
  let result;
  act(() => void (result = openDialog(...call)));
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

test('an open Dialog has its content in the HTML of a server, and hydrates', async () => {
  const Name = () => <p title={typeof useDialog().showModal}>{useField('name')[0]}</p>;
  const view = (
    <>
      <Dialog open caption="C" data={{ name: 'Ada' }}>
        <Name />
      </Dialog>
      <DialogHost />
    </>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(view);
  const paragraph = container.querySelector('p');
  expect(paragraph.outerHTML).toBe('<p title="function">Ada</p>');
  render(view, { container, hydrate: true });
  expect((await screen.findByRole('dialog')).contains(paragraph)).toBe(true);
  expect(paragraph.textContent).toBe('Ada');
});

test('with onOpenChange, an ending waits for the prop, and keeps its id and reason', async () => {
  const log = [];
  const view = (open) => (
    <Dialog
      open={open}
      onOpenChange={(now) => log.push(now)}
      onEnd={({ id, reason, currentTarget }) => log.push({ id, reason, ...currentTarget.data })}
      buttons="ok cancel"
      data={{ a: '' }}
    >
      <input name="a" />
    </Dialog>
  );
  const { rerender } = strictly(view(true));
  await userEvent.keyboard('{Escape}');
  await userEvent.type(screen.getByRole('textbox'), 'x{Enter}');
  expect(log).toEqual([false, false]);
  rerender(view(false));
  expect(log).toEqual([false, false, { id: ID_OK, reason: 'button', a: 'x' }]);
});

test('openDialog takes a <Dialog open>, and rejects a component without one', async () => {
  strictly(<DialogHost />);
  const result = open(() => <Dialog open buttons="ok" />);
  fireEvent.keyDown(screen.getByRole('dialog'), { key: 'Escape' });
  expect((await result).id).toBe(ID_OK);
  await expect(open(() => <p>Text</p>)).rejects.toThrow('no <Dialog>');
});

test('openDialog ends on its signal, gives one promise for a key, and the value of resolve()', async () => {
  strictly(<DialogHost />);
  const controller = new AbortController();
  const aborted = open(Rename, { name: 'a' }, { signal: controller.signal });
  act(() => controller.abort());
  expect((await aborted).id).toBe(ID_CANCEL);

  function Pick() {
    const dialog = useDialog();
    return (
      <Dialog>
        <button onClick={() => dialog.resolve(7)}>Seven</button>
      </Dialog>
    );
  }
  const first = open(Pick, {}, { key: 'pick' });
  expect(open(Pick, {}, { key: 'pick' })).toBe(first);
  await userEvent.click(screen.getByText('Seven'));
  expect(await first).toMatchObject({ id: ID_OK, value: 7 });
});

test('data that comes late shows in the fields that were not edited', async () => {
  const view = (data) => (
    <Dialog open data={data}>
      <input name="a" />
      <input name="b" />
    </Dialog>
  );
  const { rerender } = strictly(view());
  await userEvent.keyboard('typed');
  rerender(view({ a: 'A', b: 'B' }));
  expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['typed', 'B']);
});

test('its ref can be shown from a mount effect, and its onKeyDown hears keys', async () => {
  const errors = vi.spyOn(console, 'error');
  const keys = [];
  function Page() {
    const ref = useRef();
    useEffect(() => void (ref.current.isShown() || ref.current.showModal()), []);
    return (
      <Dialog ref={ref} onKeyDown={({ key }) => keys.push(key)}>
        <input />
      </Dialog>
    );
  }
  strictly(<Page />);
  await userEvent.keyboard('x');
  expect({ keys, typed: screen.getByRole('textbox').value, errors: errors.mock.calls }).toEqual({
    keys: ['x'],
    typed: 'x',
    errors: [],
  });
  errors.mockRestore();
});

test('useField holds any value, wins over a control of its name, and needs a Dialog', async () => {
  const ref = createRef();
  function Owner() {
    const [owner, setOwner] = useField('owner');
    return <input name="owner" value={owner.title} onChange={() => setOwner({ title: 'Other' })} />;
  }
  strictly(
    <Dialog ref={ref} open data={{ owner: { title: 'Ada' } }}>
      <Owner />
    </Dialog>,
  );
  expect(ref.current.isDirty()).toBe(false);
  await userEvent.keyboard('x');
  expect({ dirty: ref.current.isDirty(), ...ref.current.values }).toEqual({
    dirty: true,
    owner: { title: 'Other' },
  });
  expect(() => renderToString(<Owner />)).toThrow('useField() works only inside a <Dialog>');
});
