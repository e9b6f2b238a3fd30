import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'wx-dialog/define';
import 'wx-dialog/types/react';

const data = { name: 'guest', admin: true };

function App() {
  const [open, setOpen] = useState(false);
  const [mounted, setMounted] = useState(true);
  const [name, setName] = useState('');
  const [admin, setAdmin] = useState(false);
  const [result, setResult] = useState('');
  return (
    <>
      <button onClick={() => setOpen(true)}>Open</button>
      <p id="state">{`${name} ${admin}`}</p>
      <p id="result">{result}</p>
      {mounted && (
        <wx-dialog
          open={open}
          modal
          caption="Profile"
          buttons="ok cancel"
          resize-border
          data={data}
          onwx-end={({ id, reason }) => {
            setOpen(false);
            setResult(`${id} ${reason} ${data.name}`);
          }}
        >
          <label>
            Name{' '}
            <input
              name="name"
              required
              value={name}
              onChange={(event) => setName(event.target.value)}
            />
          </label>
          <label>
            Admin{' '}
            <input
              name="admin"
              type="checkbox"
              checked={admin}
              onChange={(event) => setAdmin(event.target.checked)}
            />
          </label>
          <button onClick={() => setMounted(false)}>Unmount</button>
        </wx-dialog>
      )}
    </>
  );
}

// @ts-expect-error The typings know the allowed orders.
export const mistyped = <wx-dialog button-order="beos" />;

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
