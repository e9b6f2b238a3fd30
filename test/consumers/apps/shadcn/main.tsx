import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createHashRouter, RouterProvider } from 'react-router';
import { InviteRoute } from './InviteRoute';
import './styles.css';
import { Table } from './Table';

const router = createHashRouter([
  { path: '/', element: <Table />, children: [{ path: 'invite', element: <InviteRoute /> }] },
]);

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
