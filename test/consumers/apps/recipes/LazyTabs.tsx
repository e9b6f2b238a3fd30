import { useState } from 'react';

export function LazyTabs({ user }: { user: { name: string; city: string } }) {
  const [tab, setTab] = useState('name');
  return (
    <wx-dialog
      open
      modal
      caption="User"
      buttons="ok cancel"
      data={user}
      onwx-reveal={({ name }) => setTab(name)}
    >
      <button onClick={() => setTab('name')}>Person</button>
      <button onClick={() => setTab('city')}>Address</button>
      {tab === 'name' && <input name="name" aria-label="Name" required />}
      {tab === 'city' && <input name="city" aria-label="City" />}
    </wx-dialog>
  );
}
