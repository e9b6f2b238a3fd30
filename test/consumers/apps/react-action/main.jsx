import { useActionState, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Dialog } from 'wx-dialog/react';
import { putRecord } from '../api';

function App() {
  const [open, setOpen] = useState(true);
  const [state, action] = useActionState(
    async (_, formData) => {
      const name = formData.get('name');
      // A test may put a wait before the request, as an app that needs a token does.
      await window.token;
      try {
        await putRecord({ name });
        setOpen(false);
        return { name };
      } catch ({ message }) {
        return { name, message };
      }
    },
    { name: '' },
  );
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      onEnd={({ id }) => (document.title = id)}
      caption="Add"
      buttons="ok cancel"
    >
      <form action={action}>
        <input name="name" aria-label="Name" defaultValue={state.name} />
        <p>{state.message}</p>
      </form>
    </Dialog>
  );
}

createRoot(document.querySelector('#app')).render(<App />);
