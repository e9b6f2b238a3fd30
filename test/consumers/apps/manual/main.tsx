// The manual's short React examples.
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Dialog, useField } from 'wx-dialog/react';
import { putRecord } from '../api';
import { Nickname } from './Nickname';
import { Preview } from './Preview';

const Echo = () => <p id="echo">{useField<string>('name')[0]}</p>;

function Greeting() {
  const [open, setOpen] = useState(false);
  const [result, setResult] = useState('');
  return (
    <>
      <button onClick={() => setOpen(true)}>Greeting</button>
      <p id="result">{result}</p>
      {open && (
        <Dialog
          open
          onOpenChange={setOpen}
          caption="Greeting"
          buttons="ok cancel"
          data={{ name: 'Ada' }}
          onSave={(values) => putRecord(values)}
          onEnd={({ id, currentTarget }) => setResult(`${id} ${currentTarget.data.name}`)}
        >
          <label>
            Name <input name="name" />
          </label>
          <Echo />
          <Preview />
        </Dialog>
      )}
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Nickname />
    <Greeting />
  </StrictMode>,
);
