'use client';

import { defineDialog, Dialog, useDialog } from 'wx-dialog/react';
import { saveCustomer } from './actions';
import type { Customer } from './customers';
import { CustomerFields } from './CustomerFields';

export default defineDialog<{ customer: Customer }, Customer>(function EditCustomer({ customer }) {
  const dialog = useDialog<Customer>();

  async function save(values: Customer) {
    const { errors, saved } = await saveCustomer(values);
    dialog.setErrors(errors);
    return saved;
  }

  return (
    <Dialog caption="Edit customer" buttons="ok cancel" data={customer} onSave={save}>
      <CustomerFields />
    </Dialog>
  );
});
