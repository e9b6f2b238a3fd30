import { screen } from '@testing-library/dom';
import { afterEach, expect, test } from 'vitest';
import { createApp, h } from 'vue';
import { ID_CANCEL, ModalDialogHook } from 'wx-dialog';
import { Dialog, DialogHost, openDialog } from 'wx-dialog/vue';

function mountHost() {
  const app = createApp(DialogHost);
  app.mount(document.body.appendChild(document.createElement('div')));
  return app;
}

afterEach(() => expect(ModalDialogHook.openCount).toBe(0));

test('a component that throws rejects, and unmounting the host cancels', async () => {
  await expect(openDialog(Dialog)).rejects.toThrow('<DialogHost />');
  const app = mountHost();
  await expect(openDialog(() => JSON.parse('{'))).rejects.toThrow('JSON');
  const result = openDialog(() => h(Dialog, { caption: 'Open' }));
  await screen.findByRole('dialog', { name: 'Open' });
  app.unmount();
  expect((await result).id).toBe(ID_CANCEL);
});
