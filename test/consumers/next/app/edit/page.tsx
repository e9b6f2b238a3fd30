import { loadCustomer } from '../customers';
import { EditRoute } from './EditRoute';

export default async function Page() {
  return <EditRoute customer={await loadCustomer()} />;
}
