import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createApp, defineAsyncComponent, h, ref, vModelText, withDirectives } from 'vue';
import { ID_CANCEL, ID_OK, ModalDialogHook } from 'wx-dialog';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import { Dialog, DialogHost, openDialog, useDialogState, useField, useValues } from 'wx-dialog/vue';

let app;
function mount(render) {
  app = createApp(render);
  app.mount(document.body.appendChild(document.createElement('div')));
}

afterEach(async () => {
  app.unmount();
  await vi.waitFor(() => expect(ModalDialogHook.openCount).toBe(0));
});

const input = (props) => h('input', { name: 'a', ...props });
const shown = () => JSON.parse(screen.getByRole('note').textContent);
const note = (value) => h('p', { role: 'note' }, JSON.stringify(value));

describe("the user's ending keeps its id and data", () => {
  const closing = (open) => async () => {
    await Promise.resolve();
    open.value = false;
  };
  const WAYS = {
    'is unmounted': (open, props) => open.value && h(Dialog, props, input),
    'loses its data': (open, props) =>
      h(Dialog, { ...props, data: { a: open.value ? 'old' : '' } }, input),
    'is closed by its own save': (open, props) =>
      h(Dialog, { ...props, onSave: closing(open) }, input),
    'is unmounted by its own save': (open, props) =>
      open.value && h(Dialog, { ...props, onSave: closing(open) }, input),
  };

  for (const [way, render] of Object.entries(WAYS)) {
    test.each([
      ['Enter', { id: ID_OK, reason: 'button', a: 'old!' }],
      ['Escape', { id: ID_CANCEL, reason: 'escape' }],
    ])(`when the Dialog ${way}, on %s`, async (key, expected) => {
      const ends = [];
      const open = ref(true);
      mount(() =>
        render(open, {
          open: open.value,
          'onUpdate:open': (now) => (open.value = now),
          buttons: 'ok cancel',
          data: { a: 'old' },
          onEnd: ({ id, reason, currentTarget }) =>
            ends.push({ id, reason, ...currentTarget.data }),
        }),
      );
      const input = await screen.findByRole('textbox');
      await testDialogs(
        () => userEvent.type(input, `!{${key}}`),
        expectModal({ message: 'Discard changes?' }, { answer: 'ok' }).optional(),
      );
      await vi.waitFor(() => expect(ends).toMatchObject([expected]));
    });
  }
});

describe('useField beside a control of its name', () => {
  const model = (text) =>
    withDirectives(input({ 'onUpdate:modelValue': (now) => (text.value = now) }), [
      [vModelText, text.value],
    ]);
  const ownText = ref('old');
  const inverted = (a) =>
    input({ type: 'checkbox', checked: !a.value, onChange: () => (a.value = !a.value) });

  test.each([
    ['a text input', () => input(), 'old', '!', 'old!'],
    ['a number', () => input({ type: 'number' }), null, '5', 5],
    ['an input with a model of its own', () => model(ownText), 'old', '!', 'old!'],
    ["an input with the field's model", model, 'old', '!', 'old!'],
    ['a checkbox', () => input({ type: 'checkbox' }), true, '{Shift}', false],
    ['a checkbox that shows the opposite', inverted, true, '{Shift}', false],
  ])('agrees with %s', async (_, control, first, keys, expected) => {
    const Fields = {
      setup() {
        const a = useField('a');
        return () => [control(a), note(a.value)];
      },
    };
    mount(DialogHost);
    const result = openDialog(() =>
      h(Dialog, { buttons: 'ok', data: { a: first } }, () => h(Fields)),
    );
    await screen.findByRole('dialog');
    await userEvent.type(document.querySelector('input'), keys);
    await vi.waitFor(() => expect(shown()).toBe(expected));
    await userEvent.click(screen.getByRole('button', { name: 'OK' }));
    expect((await result).data).toEqual({ a: expected });
  });
});

test('useValues and useDialogState follow a save, whose result is the value', async () => {
  let finish;
  const onSave = ({ a }) => new Promise((resolve) => (finish = () => resolve(a.length)));
  const Editor = {
    setup() {
      const values = useValues();
      const { busy, dirty } = useDialogState();
      return () =>
        h(Dialog, { buttons: 'ok', data: { a: 'old' }, onSave }, () => [
          input(),
          note([values.value.a, dirty.value, busy.value]),
        ]);
    },
  };
  mount(DialogHost);
  const result = openDialog(Editor);
  await vi.waitFor(() => expect(shown()).toEqual(['old', false, false]));
  await userEvent.type(screen.getByRole('textbox'), '!{Enter}');
  await vi.waitFor(() => expect(shown()).toEqual(['old!', true, true]));
  finish();
  expect(await result).toEqual({ id: ID_OK, data: { a: 'old!' }, value: 4 });
});

test('an async component that fails to load rejects', async () => {
  mount(DialogHost);
  const Missing = defineAsyncComponent(() => Promise.reject(new Error('offline')));
  await expect(openDialog(Missing)).rejects.toThrow('offline');
});
