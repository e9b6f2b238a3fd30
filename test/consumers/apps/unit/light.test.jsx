import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { createApp, h, nextTick, reactive } from 'vue';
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

test.each([
  ['data', {}],
  ['onSave', () => {}],
])('%s without formSetup is an error that names the list', async (name, value) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const problem = new RegExp(`${name} needs .*formSetup`);
  const props = { caption: 'Edit', buttons: 'ok', [name]: value };
  expect(() => render(<react.Dialog open {...props} />)).toThrow(problem);
  render(<react.DialogHost />);
  let refusal;
  act(() => {
    refusal = react.openDialog(() => <react.Dialog {...props} />).catch((error) => error);
  });
  expect((await refusal).message).toMatch(problem);

  const app = createApp(vue.DialogHost);
  app.mount(document.body.appendChild(document.createElement('div')));
  await expect(vue.openDialog(() => h(vue.Dialog, props))).rejects.toThrow(problem);
  expect(screen.queryByRole('dialog')).toBeNull();
  app.unmount();
});

test('Vue takes a dialog away that is given onSave later, without formSetup', async () => {
  const props = reactive({ open: true, caption: 'Edit', buttons: 'ok' });
  const app = createApp(() => h(vue.Dialog, { ...props }));
  app.config.errorHandler = vi.fn();
  app.mount(document.body.appendChild(document.createElement('div')));
  await screen.findByRole('dialog');
  props.onSave = () => {};
  await nextTick();
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(app.config.errorHandler.mock.calls[0][0].message).toContain('formSetup');
  app.unmount();
});
