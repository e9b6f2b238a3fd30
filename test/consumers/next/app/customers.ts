import { cookies } from 'next/headers';

export interface Customer {
  name: string;
  seats: number;
}

/** A cookie stands for the database, so that each visitor has a record of their own. */
export async function loadCustomer(): Promise<Customer> {
  const stored = (await cookies()).get('customer');
  return stored ? JSON.parse(stored.value) : { name: 'Acme', seats: 3 };
}

export async function storeCustomer(customer: Customer): Promise<void> {
  (await cookies()).set('customer', JSON.stringify(customer));
}
