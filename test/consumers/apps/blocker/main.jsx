import { createRoot } from 'react-dom/client';
import {
  createBrowserRouter,
  Link,
  RouterProvider,
  useBlocker,
  useSearchParams,
} from 'react-router';
import { Dialog } from 'wx-dialog/react';

function Editor() {
  const { state } = useBlocker(true);
  return (
    <Dialog open endOnNavigate caption={state}>
      <input aria-label="Note" />
    </Dialog>
  );
}

const Page = () =>
  useSearchParams()[0].has('edit') ? <Editor /> : <Link to="?blocker&edit">Edit</Link>;
const router = createBrowserRouter([{ path: '*', element: <Page /> }]);
createRoot(document.querySelector('#app')).render(<RouterProvider router={router} />);
