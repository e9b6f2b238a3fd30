import { StrictMode, useState } from 'react';
import { DialogHost, openDialog } from 'wx-dialog/react';
import type { Customer } from './api';
import { EditCustomer } from './EditCustomer';

function Customers() {
  const [customer, setCustomer] = useState<Customer>({ name: 'Acme', planId: null, version: 1 });
  async function edit() {
    const { value } = await openDialog<{ customer: Customer }, Customer, Customer>(
      EditCustomer,
      { customer },
      { key: 'edit' },
    );
    if (value) setCustomer(value);
  }
  return (
    <main>
      <button onClick={edit}>Edit</button>
      <output>{JSON.stringify(customer)}</output>
    </main>
  );
}

export const App = () => (
  <StrictMode>
    <Customers />
    <DialogHost />
  </StrictMode>
);
