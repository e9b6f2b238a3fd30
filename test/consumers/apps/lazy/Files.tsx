import { lazy, useState } from 'react';
import { DialogHost, openDialog } from 'wx-dialog/react';

const Rename = lazy(() => import('./Rename'));

export function Files() {
  const [name, setName] = useState('notes.txt');

  async function rename() {
    const { value } = await openDialog(Rename, { name }, { key: `rename ${name}` });
    if (value) setName(value);
  }

  return (
    <>
      <button onClick={rename}>Rename {name}</button>
      <DialogHost />
    </>
  );
}
