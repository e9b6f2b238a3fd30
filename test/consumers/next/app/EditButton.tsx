'use client';

import { lazy, useState } from 'react';
import { openDialog } from 'wx-dialog/react';
import type { Customer } from './customers';

const EditCustomer = lazy(() => import('./EditCustomer'));

export function EditButton({ customer }: { customer: Customer }) {
  const [note, setNote] = useState('');

  async function edit() {
    const { value: saved } = await openDialog(EditCustomer, { customer }, { key: 'edit' });
    if (saved) setNote(`Saved ${saved.name}`);
  }

  return (
    <>
      <button onClick={edit}>Edit</button>
      <output>{note}</output>
    </>
  );
}
