import { StrictMode, Suspense, use, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Dialog, DialogHost, openDialog } from 'wx-dialog/react';

function useLoader() {
  const [loading, setLoading] = useState();
  const load = () => setLoading(new Promise((resolve) => (window.finishLoading = resolve)));
  return [loading ? use(loading) : 'Load', load];
}

function Fields({ loader: [text, load] }) {
  return (
    <>
      <input aria-label="First" />
      <input aria-label="Second" autoFocus />
      <button onClick={load}>{text}</button>
    </>
  );
}

const Child = () => <Fields loader={useLoader()} />;
const Whole = () => (
  <Dialog caption="Whole">
    <Fields loader={useLoader()} />
  </Dialog>
);

function App() {
  const [open, setOpen] = useState(false);
  return (
    <Suspense fallback="Loading">
      <main>
        <button onClick={() => setOpen(true)}>A child</button>
        <button onClick={() => openDialog(Whole)}>The component</button>
        <Dialog open={open} onOpenChange={setOpen} caption="Child">
          <Child />
        </Dialog>
        <DialogHost />
      </main>
    </Suspense>
  );
}

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
