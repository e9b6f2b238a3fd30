import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, describe, expect, test } from 'vitest';
import { createApp, h } from 'vue';
import { z } from 'zod';
import { ID_OK } from 'wx-dialog/core';
import * as react from 'wx-dialog/react/core';
import * as vue from 'wx-dialog/vue/core';

react.BasicDialog.use(react.formSetup);

let app;
afterEach(() => {
  cleanup();
  app?.unmount();
  app = undefined;
});
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));

/** Each opens a form with one field, and with a preview that the hooks feed. */
const ADAPTERS = {
  React(props) {
    function Edit() {
      const { name } = react.useValues();
      const { dirty } = react.useDialogState();
      return (
        <react.Dialog {...props}>
          <input name="name" />
          <p role="note">{`${name} ${dirty}`}</p>
        </react.Dialog>
      );
    }
    render(<react.DialogHost />);
    let result;
    act(() => void (result = react.openDialog(Edit)));
    return result;
  },
  Vue(props) {
    app = createApp(vue.DialogHost);
    app.mount(document.body.appendChild(document.createElement('div')));
    return vue.openDialog({
      setup() {
        const values = vue.useValues();
        const { dirty } = vue.useDialogState();
        return () =>
          h(vue.Dialog, props, () => [
            h('input', { name: 'name' }),
            h('p', { role: 'note' }, `${values.value.name} ${dirty.value}`),
          ]);
      },
    });
  },
};

describe.each(Object.entries(ADAPTERS))("%s's /core adapter with formSetup", (_, open) => {
  async function edit(props) {
    const result = open({ caption: 'Edit', buttons: 'ok cancel', data: { name: 'a' }, ...props });
    await userEvent.type(await screen.findByRole('textbox'), 'b');
    return { result };
  }

  test('takes data, schema and onSave, and has the hooks', async () => {
    const schema = z.object({ name: z.string().toUpperCase() });
    const { result } = await edit({ schema, onSave: ({ name }) => name });
    expect(screen.getByRole('dialog').localName).toBe('wx-basic-dialog');
    expect(screen.getByRole('note').textContent).toBe('ab true');
    await press('OK');
    expect(await result).toMatchObject({ id: ID_OK, value: 'AB' });
  });
});
