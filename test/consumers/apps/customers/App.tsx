import { useState } from 'react';
import { DialogHost, openDialog } from 'wx-dialog/react';
import type { Customer } from './api';
import { EditCustomer } from './EditCustomer';

export function App() {
  const [customer, setCustomer] = useState<Customer>({ name: 'Acme', planId: null, version: 1 });

  async function edit() {
    const { value: saved } = await openDialog(EditCustomer, { customer });
    if (saved) setCustomer(saved);
  }

  return (
    <main>
      <button onClick={edit}>Edit</button>
      <output>{JSON.stringify(customer)}</output>
      <DialogHost />
    </main>
  );
}
