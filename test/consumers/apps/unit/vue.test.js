import { fireEvent, screen } from '@testing-library/dom';
import { afterEach, expect, test, vi } from 'vitest';
import { createApp, createSSRApp, h, nextTick, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { ID_CANCEL, ID_OK, ModalDialogHook } from 'wx-dialog';
import { Dialog, DialogHost, openDialog, useField } from 'wx-dialog/vue';

function mountHost() {
  const app = createApp(DialogHost);
  app.mount(document.body.appendChild(document.createElement('div')));
  return app;
}

afterEach(() => vi.waitFor(() => expect(ModalDialogHook.openCount).toBe(0)));

test('a component that throws rejects, and unmounting the host cancels', async () => {
  await expect(openDialog(Dialog)).rejects.toThrow('<DialogHost />');
  const app = mountHost();
  await expect(openDialog(() => JSON.parse('{'))).rejects.toThrow('JSON');
  const result = openDialog(() => h(Dialog, { caption: 'Open' }));
  await screen.findByRole('dialog', { name: 'Open' });
  app.unmount();
  expect((await result).id).toBe(ID_CANCEL);
});

const Name = {
  setup() {
    const name = useField('name');
    return () => h('button', { onClick: () => (name.value += '!') }, name.value);
  },
};

test('v-model:open rules, useField is a ref, and @keydown hears keys', async () => {
  const log = [];
  const open = ref(true);
  const props = {
    buttons: 'ok',
    data: { name: 'Ada' },
    'onUpdate:open': (now) => log.push(now),
    onKeydown: ({ key }) => log.push(key),
    onEnd: ({ id, currentTarget }) => log.push({ id, ...currentTarget.data }),
  };
  const app = createApp(() => h(Dialog, { ...props, open: open.value }, () => h(Name)));
  app.mount(document.body.appendChild(document.createElement('div')));
  fireEvent.click(await screen.findByText('Ada'));
  fireEvent.keyDown(await screen.findByText('Ada!'), { key: 'x' });
  fireEvent.click(screen.getByRole('button', { name: 'OK' }));
  expect(log).toEqual(['x', false]);
  open.value = false;
  await nextTick();
  expect(log).toEqual(['x', false, { id: ID_OK, name: 'Ada!' }]);
  app.unmount();
});

test('openDialog takes a <Dialog open>, and rejects a component without one', async () => {
  const app = mountHost();
  const result = openDialog(() => h(Dialog, { open: true, caption: 'Open' }));
  fireEvent.keyDown(await screen.findByRole('dialog', { name: 'Open' }), { key: 'Escape' });
  expect((await result).id).toBe(ID_CANCEL);
  await expect(openDialog(() => h('p'))).rejects.toThrow('no <Dialog>');
  app.unmount();
});

test('an open Dialog has its content in the HTML of a server, and hydrates', async () => {
  const make = () =>
    createSSRApp(() => h(Dialog, { open: true, data: { name: 'Ada' } }, () => h(Name)));
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = await renderToString(make());
  const button = screen.getByText('Ada');
  const app = make();
  app.mount(container);
  expect((await screen.findByRole('dialog')).contains(button)).toBe(true);
  app.unmount();
});
