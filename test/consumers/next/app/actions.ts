'use server';

import { revalidatePath } from 'next/cache';
import { storeCustomer, type Customer } from './customers';

export async function saveCustomer(customer: Customer) {
  if (customer.name === 'taken') return { errors: { name: 'That name is taken.' } };
  await storeCustomer(customer);
  revalidatePath('/');
  return { saved: customer };
}
