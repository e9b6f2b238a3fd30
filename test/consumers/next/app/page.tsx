import { loadCustomer } from './customers';
import { EditButton } from './EditButton';

export default async function Page() {
  const customer = await loadCustomer();
  return (
    <main>
      <h1>{`${customer.name}, ${customer.seats} seats`}</h1>
      <EditButton customer={customer} />
    </main>
  );
}
