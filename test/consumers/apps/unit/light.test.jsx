import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test } from 'vitest';
import { createApp, h } from 'vue';
import { prompt } from 'wx-dialog/confirm';
import { ID_NO, ID_YES } from 'wx-dialog/core';
import * as react from 'wx-dialog/react/core';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import * as vue from 'wx-dialog/vue/core';

afterEach(cleanup);
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));

test('prompt() is answered through its roles, and by a test', async () => {
  const typed = prompt('Name', 'a');
  await userEvent.type(await screen.findByRole('textbox'), 'b');
  await press('OK');
  expect(await typed).toBe('ab');
  const reply = { press: { label: 'Save' }, values: { value: 'c' } };
  const asking = () => prompt('Name', 'a', { okLabel: 'Save' });
  expect(await testDialogs(asking, expectModal({ kind: 'text' }, reply))).toBe('c');
});

test("React's light adapter opens a dialog", async () => {
  render(<react.DialogHost />);
  let result;
  act(
    () => void (result = react.openDialog(() => <react.Dialog caption="Sure?" buttons="yes no" />)),
  );
  expect(screen.getByRole('dialog', { name: 'Sure?' }).localName).toBe('wx-basic-dialog');
  await press('No');
  expect((await result).id).toBe(ID_NO);
});

test("Vue's light adapter opens a dialog", async () => {
  const app = createApp(vue.DialogHost);
  app.mount(document.body.appendChild(document.createElement('div')));
  const result = vue.openDialog(() => h(vue.Dialog, { caption: 'Sure?', buttons: 'yes no' }));
  await press('Yes');
  expect((await result).id).toBe(ID_YES);
  app.unmount();
});
