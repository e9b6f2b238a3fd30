'use client';

import { useRouter } from 'next/navigation';
import { Dialog } from 'wx-dialog/react';
import { saveCustomer } from '../actions';
import { CustomerFields } from '../CustomerFields';
import type { Customer } from '../customers';

export function EditRoute({ customer }: { customer: Customer }) {
  const router = useRouter();

  async function save(values: Customer) {
    const { errors } = await saveCustomer(values);
    if (errors) throw new Error(errors.name);
  }

  return (
    <Dialog
      open
      onOpenChange={() => router.push('/')}
      caption="Edit customer"
      buttons="ok cancel"
      data={customer}
      onSave={save}
    >
      <CustomerFields />
    </Dialog>
  );
}
