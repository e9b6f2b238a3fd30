import { render, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { beforeEach, expect, test } from 'vitest';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import { App } from './App';

const press = (name: string) => userEvent.click(screen.getByRole('button', { name }));
const rows = () => screen.queryAllByText(/: (Viewer|Admin)/).map(({ textContent }) => textContent);

beforeEach(() => {
  history.replaceState(null, '', '?users');
  render(<App />);
});

test('edits a user', async () => {
  await press('Edit guest');
  const dialog = within(await screen.findByRole('dialog', { name: 'Edit user' }));
  await userEvent.clear(dialog.getByLabelText('Name'));
  await press('OK');
  await dialog.findByText('A name is needed.');
  await userEvent.type(dialog.getByLabelText('Name'), 'visitor{Enter}');
  await screen.findByText('visitor: Viewer');
  expect(screen.queryByRole('dialog')).toBeNull();
});

test('deletes a user, by Testing Library or by a reply', async () => {
  await press('Delete guest');
  within(screen.getByRole('alertdialog', { name: 'Delete' })).getByText('Delete guest?');
  await press('Yes');
  await testDialogs(() => press('Delete root'), expectModal({ kind: 'message' }, { answer: 'no' }));
  expect(rows()).toEqual(['root: Admin']);
});

test('filters in a drawer, and not after Esc', async () => {
  expect(screen.queryByRole('textbox')).toBeNull();
  await press('Filter');
  await testDialogs(
    () => userEvent.keyboard('x{Escape}'),
    expectModal({ message: 'Discard changes?' }, { answer: 'ok' }),
  );
  await press('Filter');
  await userEvent.keyboard('ro{Enter}');
  expect(rows()).toEqual(['root: Admin']);
});
