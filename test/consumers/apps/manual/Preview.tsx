import { useDialogState, useValues } from 'wx-dialog/react';

export function Preview() {
  const { name } = useValues<{ name: string }>();
  const { busy, dirty } = useDialogState();
  return (
    <p role="status">
      Hello, {name}. {busy ? 'Saving…' : dirty ? 'Not saved yet.' : 'No changes.'}
    </p>
  );
}
