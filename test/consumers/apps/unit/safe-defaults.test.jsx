import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createElement, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createApp, h, nextTick, shallowReactive } from 'vue';
import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
import * as react from 'wx-dialog/react';
import * as reactCore from 'wx-dialog/react/core';
import * as vue from 'wx-dialog/vue';
import * as vueCore from 'wx-dialog/vue/core';

reactCore.BasicDialog.use(reactCore.formSetup);

let app;
afterEach(() => {
  cleanup();
  app?.unmount();
  app = undefined;
  for (const dialog of WxDialog.shownDialogs) dialog.destroy();
});
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));

// Each of these renders a controlled `Dialog`, and returns a function that changes its props.

const inReact = (Dialog) => (first) => {
  function Owner(props) {
    const [open, onOpenChange] = useState(true);
    return createElement(Dialog, { ...props, open, onOpenChange }, <input name="name" />);
  }
  const { rerender } = render(<Owner {...first} />);
  return (props) => act(async () => rerender(<Owner {...first} {...props} />));
};

const inVue = (Dialog) => (first) => {
  const all = shallowReactive({ ...first, open: true, 'onUpdate:open': (now) => (all.open = now) });
  app = createApp(() => h(Dialog, { ...all }, () => h('input', { name: 'name' })));
  app.mount(document.body.appendChild(document.createElement('div')));
  return (props) => Object.assign(all, props) && nextTick();
};

describe.each([
  ['React', inReact(react.Dialog)],
  ['React with formSetup', inReact(reactCore.Dialog)],
  ['Vue', inVue(vue.Dialog)],
  ['Vue with formSetup', inVue(vueCore.Dialog)],
])('a controlled dialog in %s', (_, show) => {
  async function edit(props) {
    const ends = [];
    // A record's unsaved edits come back when it is shown again, so each test has its own.
    const data = { id: crypto.randomUUID(), name: 'Ann', note: 'Ann’s' };
    const onEnd = ({ id }) => ends.push(id);
    const update = show({ caption: 'Edit', buttons: 'ok cancel', data, onEnd, ...props });
    const input = await screen.findByRole('textbox');
    const dialog = input.closest('[data-wx-kind]');
    await userEvent.type(input, '!');
    return { ends, update, input, dialog };
  }

  test('asks before Esc loses an edit', async () => {
    const { ends, input } = await edit();
    await userEvent.keyboard('{Escape}');
    await press('Keep editing');
    expect([ends, input.value]).toEqual([[], 'Ann!']);
    await userEvent.keyboard('{Escape}');
    await press('Discard');
    await waitFor(() => expect(ends).toEqual([ID_CANCEL]));
  });

  test('does not ask with noConfirmDiscard', async () => {
    const { ends } = await edit({ noConfirmDiscard: true });
    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(ends).toEqual([ID_CANCEL]));
  });

  test('stays until a save has worked', async () => {
    const replies = [false, new Response('Too busy', { status: 500 }), 'saved'];
    const { ends, dialog } = await edit({ onSave: async () => replies.shift() });
    for (const words of ['Something went wrong.', 'Too busy']) {
      await press('OK');
      await waitFor(() => expect(dialog.errors['']).toBe(words));
      expect(ends).toEqual([]);
    }
    await press('OK');
    await waitFor(() => expect(ends).toEqual([ID_OK]));
  });

  test('stays if any of several saves fails', async () => {
    const { ends, dialog } = await edit({ onSave: [() => 'saved', async () => false] });
    await press('OK');
    await dialog.whenIdle();
    expect(ends).toEqual([]);
  });

  test('waits for an async onBeforeEnd', async () => {
    async function onBeforeEnd(event) {
      await Promise.resolve();
      event.veto();
    }
    const { ends, dialog } = await edit({ onBeforeEnd });
    await press('OK');
    await dialog.whenIdle();
    expect(ends).toEqual([]);
  });

  test('carries nothing into a record with another id', async () => {
    const onSave = vi.fn();
    const { update } = await edit({ onSave });
    await update({ data: { id: 2, name: 'Bob' } });
    await press('OK');
    expect(onSave.mock.calls[0][0]).toEqual({ id: 2, name: 'Bob' });
  });
});
