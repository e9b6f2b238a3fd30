import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, vi } from 'vitest';

export async function expectToBeAskedFirst() {
  document.body.innerHTML = '<button data-wx-confirm="Delete Ann?">Delete</button>';
  const remove = vi.fn();
  screen.getByText('Delete').addEventListener('click', remove);
  await userEvent.click(screen.getByText('Delete'));
  expect(remove).not.toHaveBeenCalled();
  await userEvent.click(await screen.findByRole('button', { name: 'Yes' }));
  await vi.waitFor(() => expect(remove).toHaveBeenCalledOnce());
}
