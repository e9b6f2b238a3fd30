import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode } from 'react';
import { afterEach, describe, expect, test } from 'vitest';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import { app } from '../vue/customers';
import { App } from './App';

const MOUNTS = {
  React() {
    render(<App />, { wrapper: StrictMode });
    return cleanup;
  },
  Vue() {
    app.mount(document.body.appendChild(document.createElement('div')));
    return () => app.unmount();
  },
};

describe.each(Object.keys(MOUNTS))("%s's edit dialog", (framework) => {
  let unmount;
  afterEach(() => unmount());

  test('refuses by its schema, and then saves', async () => {
    unmount = MOUNTS[framework]();
    const edit = (reply) =>
      testDialogs(
        () => userEvent.click(screen.getByText('Edit')),
        expectModal({ caption: 'Edit customer' }, reply),
      );
    await edit({ press: 'ok', refused: true });
    await edit({ press: 'ok', values: { name: 'Apex', planId: 2 } });
    expect(await screen.findByText('{"name":"Apex","planId":2,"version":2}')).toBeTruthy();
  });
});
