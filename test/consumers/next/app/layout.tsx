import type { ReactNode } from 'react';
import { DialogHost } from 'wx-dialog/react';
import 'wx-dialog/themes/cloak.css';

export const metadata = { title: 'Customers', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        {children}
        <DialogHost />
      </body>
    </html>
  );
}
