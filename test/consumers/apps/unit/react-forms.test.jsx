import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import React, { createRef, lazy, StrictMode, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ID_CANCEL, ID_OK, ModalDialogHook } from 'wx-dialog';
import 'wx-dialog/pages/define';
import {
  Dialog,
  DialogHost,
  openDialog,
  useDialogState,
  useField,
  useValues,
} from 'wx-dialog/react';
import { expectModal, testDialogs } from 'wx-dialog/testing';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});
const strictly = (node) => render(node, { wrapper: StrictMode });
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const shown = () => screen.getByRole('note').textContent;

function open(...call) {
  let result;
  act(() => {
    result = openDialog(...call);
  });
  return result;
}

describe("the user's ending keeps its id and data", () => {
  const WAYS = {
    'is unmounted': ({ open, ...props }) => open && <Dialog open data={{ a: 'old' }} {...props} />,
    'loses its data': ({ open, ...props }) => (
      <Dialog open={open} data={{ a: open ? 'old' : '' }} {...props} />
    ),
    'is closed by its own save': ({ open, ...props }) =>
      open && (
        <Dialog
          open
          data={{ a: 'old' }}
          {...props}
          onSave={async () => props.onOpenChange(false)}
        />
      ),
  };

  for (const [way, Owned] of Object.entries(WAYS)) {
    test.each([
      ['Enter', { id: ID_OK, reason: 'button', a: 'old!' }],
      ['Escape', { id: ID_CANCEL, reason: 'escape' }],
    ])(`when the Dialog ${way}, on %s`, async (key, expected) => {
      const ends = [];
      function Owner() {
        const [open, setOpen] = useState(true);
        const onEnd = ({ id, reason, currentTarget }) =>
          ends.push({ id, reason, ...currentTarget.data });
        return (
          <Owned open={open} onOpenChange={setOpen} buttons="ok cancel" onEnd={onEnd}>
            <input name="a" />
          </Owned>
        );
      }
      strictly(<Owner />);
      await userEvent.type(screen.getByRole('textbox'), `!{${key}}`);
      if (key === 'Escape') await press('Discard');
      await waitFor(() => expect(ends).toMatchObject([expected]));
    });
  }

  test('but a Dialog that gives way to one with another key does not close that one', async () => {
    const [onOpenChange, onEnd] = [vi.fn(), vi.fn()];
    const view = (key) => <Dialog key={key} open onOpenChange={onOpenChange} onEnd={onEnd} />;
    strictly(view(1)).rerender(view(2));
    await waitFor(() => expect(ModalDialogHook.openCount).toBe(1));
    expect([onOpenChange.mock.calls, onEnd.mock.calls]).toEqual([[], []]);
  });
});

describe('onSave', () => {
  test("is the newest prop, gets the schema's output, and gives the value", async () => {
    strictly(<DialogHost />);
    const schema = { '~standard': { validate: ({ a }) => ({ value: { a: Number(a) } }) } };
    function Counter() {
      const [factor, setFactor] = useState(1);
      return (
        <Dialog buttons="ok" schema={schema} onSave={async ({ a }) => [a, factor]}>
          <input name="a" />
          <button onClick={() => setFactor(2)}>Double</button>
        </Dialog>
      );
    }
    const result = open(Counter);
    await userEvent.keyboard('4');
    await press('Double');
    await press('OK');
    expect(await result).toMatchObject({ id: ID_OK, value: [4, 2] });
  });

  test('is not called again for the same values while the owner has yet to close', async () => {
    const onSave = vi.fn(() => 'saved');
    const onEnd = vi.fn();
    const view = (open) => (
      <Dialog
        open={open}
        onOpenChange={() => {}}
        buttons="ok"
        data={{ id: 1, a: '' }}
        {...{ onSave, onEnd }}
      >
        <input name="a" />
      </Dialog>
    );
    const { rerender } = strictly(view(true));
    await userEvent.keyboard('x{Enter}{Enter}y{Enter}{Enter}');
    expect(onSave.mock.calls.map(([values]) => values)).toEqual([
      { id: 1, a: 'x' },
      { id: 1, a: 'xy' },
    ]);
    rerender(view(false));
    expect(onEnd.mock.calls).toMatchObject([[{ id: ID_OK, value: 'saved' }]]);
  });
});

describe('useField beside a control of its name', () => {
  function Echo() {
    const [value, setValue] = useField('a');
    return (
      <>
        <p role="note">{JSON.stringify(value)}</p>
        <button onClick={() => setValue('set')}>Set</button>
      </>
    );
  }
  function OwnState() {
    const [text, setText] = useState('old');
    return <input name="a" value={text} onChange={({ target }) => setText(target.value)} />;
  }
  function edit(control, data) {
    const ref = createRef();
    strictly(
      <Dialog ref={ref} open buttons="ok" data={data}>
        {control}
        <Echo />
      </Dialog>,
    );
    return ref.current;
  }
  const typing = (text) => () => userEvent.type(document.querySelector('input'), text);
  const clicking = () => userEvent.click(document.querySelector('input'));
  const choosing = () => userEvent.selectOptions(screen.getByRole('combobox'), '2');

  test.each([
    ['a text input', <input name="a" />, { a: 'old' }, typing('!'), 'old!'],
    ['an input without data', <input name="a" defaultValue="x" />, undefined, typing('!'), 'x!'],
    [
      'an input with a listener',
      <input name="a" onChange={() => {}} />,
      { a: '' },
      typing('!'),
      '!',
    ],
    ['an input with state of its own', <OwnState />, { a: 'old' }, typing('!'), 'old!'],
    ['a number', <input name="a" type="number" />, { a: null }, typing('5'), 5],
    ['a checkbox', <input name="a" type="checkbox" />, { a: true }, clicking, false],
    [
      'a select',
      <select name="a">
        <option>1</option>
        <option>2</option>
      </select>,
      { a: 1 },
      choosing,
      2,
    ],
  ])('follows %s', async (_, control, data, change, expected) => {
    const dialog = edit(control, data);
    await change();
    await waitFor(() => expect(shown()).toBe(JSON.stringify(expected)));
    await press('OK');
    expect(dialog.data).toEqual({ a: expected });
  });

  test('shows what is set in the input, which can then be edited', async () => {
    const dialog = edit(<input name="a" />, { a: 'old' });
    await press('Set');
    await userEvent.type(screen.getByRole('textbox'), '!{Enter}');
    expect(dialog.data).toEqual({ a: 'set!' });
  });

  test("leaves a picker's draft and a mapped control's text alone", async () => {
    function Widgets() {
      const [day] = useField('day');
      const [draft, setDraft] = useState('');
      const [hidden, setHidden] = useField('hidden');
      const [cents, setCents] = useField('cents');
      return (
        <>
          <input
            name="day"
            value={day ?? draft}
            onChange={({ target }) => setDraft(target.value)}
          />
          <input
            name="hidden"
            type="checkbox"
            checked={!hidden}
            onChange={() => setHidden(!hidden)}
          />
          <input
            name="cents"
            defaultValue={cents / 100}
            onChange={({ target }) => setCents(target.value * 100)}
          />
        </>
      );
    }
    const dialog = edit(<Widgets />, { a: '', day: null, hidden: true, cents: 300 });
    const [day, euros] = screen.getAllByRole('textbox');
    await userEvent.type(day, '12/');
    await userEvent.click(screen.getByRole('checkbox'));
    await userEvent.type(euros, '.5');
    expect([euros.value, dialog.values]).toEqual([
      '3.5',
      { a: '', day: null, hidden: false, cents: 350 },
    ]);
  });
});

test('useValues and useDialogState follow a run, above the Dialog too, and bind nothing', async () => {
  strictly(<DialogHost />);
  let refuse;
  const onSave = () => new Promise((_, reject) => (refuse = reject));
  function Editor() {
    const state = { ...useValues(), ...useDialogState() };
    return (
      <Dialog buttons="ok cancel" data={{ a: 'old' }} onSave={onSave}>
        <input name="a" />
        <p role="note">{JSON.stringify(state)}</p>
      </Dialog>
    );
  }
  const becomes = (state) => waitFor(() => expect(JSON.parse(shown())).toEqual(state));
  open(Editor);
  await becomes({ a: 'old', busy: false, dirty: false, errors: {} });
  await userEvent.type(screen.getByRole('textbox'), '!{Enter}');
  await becomes({ a: 'old!', busy: true, dirty: true, errors: {} });
  refuse(new Error('No.'));
  await becomes({ a: 'old!', busy: false, dirty: true, errors: { '': 'No.' } });
});

test("openDialog takes the tag from the Dialog's own `as`", async () => {
  strictly(<DialogHost />);
  open(() => (
    <Dialog as="wx-wizard">
      <wx-page />
    </Dialog>
  ));
  expect(screen.getByRole('dialog').localName).toBe('wx-wizard');
});

test('a lazy component may fail to load, or be cancelled first', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  strictly(<DialogHost />);
  await expect(open(lazy(() => Promise.reject(new Error('offline'))))).rejects.toThrow('offline');
  const controller = new AbortController();
  const result = open(
    lazy(() => new Promise(() => {})),
    {},
    { signal: controller.signal },
  );
  act(() => controller.abort());
  expect(await result).toEqual({ id: ID_CANCEL, data: {} });
});

test('a test gives a value with its answer, and fails if one that it lacks is read', async () => {
  strictly(<DialogHost />);
  const answered = (key, reply) =>
    testDialogs(
      async () => (await open(() => <Dialog />))[key],
      expectModal({}, { answer: 'ok', ...reply }),
    );
  expect(await answered('value', { value: 7 })).toBe(7);
  expect(await answered('value', { value: undefined })).toBeUndefined();
  expect(await answered('id')).toBe(ID_OK);
  await expect(answered('value')).rejects.toThrow('the app has read its value');
});

test('a call that shares a key rejects if it has other props or another component', async () => {
  strictly(<DialogHost />);
  const Edit = () => <Dialog />;
  const Delete = () => <Dialog caption="Delete" />;
  const call = (Component, id) =>
    open(Component, { row: { id }, onDone: () => {} }, { key: 'row' });
  expect(call(Edit, 1)).toBe(call(Edit, 1));
  await expect(call(Edit, 3)).rejects.toThrow('another "row"');
  await expect(call(Delete, 1)).rejects.toThrow('another "component"');
});

// React 18 has no `Activity`.
// React 18 has no Activity.
const describeWithActivity = React.Activity ? describe : () => {};

describeWithActivity('a dialog that has ended while an Activity hid it', () => {
  async function hideAndReveal(Owner) {
    const view = (mode) => (
      <React.Activity mode={mode}>
        <Owner />
      </React.Activity>
    );
    const { rerender } = strictly(view('visible'));
    await press('Open');
    const dialog = screen.getByRole('dialog');
    rerender(view('hidden'));
    // In a browser, the dialog ends by itself once it is hidden.
    act(() => void dialog.hide());
    rerender(view('visible'));
    return dialog;
  }

  test('tells its owner, and opens again', async () => {
    const dialog = await hideAndReveal(() => {
      const [open, setOpen] = useState(false);
      return (
        <>
          <button onClick={() => setOpen(true)}>Open</button>
          <Dialog open={open} onOpenChange={setOpen} />
        </>
      );
    });
    expect(dialog.isShown()).toBe(false);
    await press('Open');
    expect(dialog.isShown()).toBe(true);
  });

  test('comes back if it is a route, whose owner would leave', async () => {
    const leave = vi.fn();
    const dialog = await hideAndReveal(() => (
      <Dialog open onOpenChange={leave}>
        <button>Open</button>
      </Dialog>
    ));
    expect([dialog.isShown(), leave.mock.calls]).toEqual([true, []]);
  });
});
