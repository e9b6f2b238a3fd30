export interface Customer {
  name: string;
  planId: number | null;
  version: number;
}

export const plans = [
  { id: 1, title: 'Basic' },
  { id: 2, title: 'Team' },
];

/** A slow server, which knows the name "taken" already. */
export async function saveCustomer(customer: Customer): Promise<Customer> {
  await new Promise((resolve) => setTimeout(resolve, 150));
  if (customer.name === 'taken') throw new Error('That name is taken.');
  return { ...customer, version: customer.version + 1 };
}
