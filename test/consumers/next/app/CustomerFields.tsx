'use client';

import { useDialogState, useField, useValues } from 'wx-dialog/react';
import type { Customer } from './customers';

export function CustomerFields() {
  const [seats, setSeats] = useField<number>('seats');
  const { name } = useValues<Customer>();
  const { dirty } = useDialogState();
  return (
    <>
      <label>
        Name <input name="name" required />
      </label>
      <button onClick={() => setSeats(seats + 1)}>Add a seat</button>
      <p>{`${name} gets ${seats} seats${dirty ? ' (edited)' : ''}`}</p>
    </>
  );
}
