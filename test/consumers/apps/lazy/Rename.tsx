import { defineDialog, Dialog, useDialog } from 'wx-dialog/react';

export default defineDialog<{ name: string }, string>(function Rename({ name }) {
  const dialog = useDialog<{ name: string }, string>();
  return (
    <Dialog caption="Rename" buttons="ok cancel" data={{ name }} onSave={(values) => values.name}>
      <label>
        Name <input name="name" required />
      </label>
      <button onClick={() => dialog.resolve('untitled.txt')}>Use the default</button>
    </Dialog>
  );
});
