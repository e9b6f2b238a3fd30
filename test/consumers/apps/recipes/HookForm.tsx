import { useForm } from 'react-hook-form';
import { Dialog } from 'wx-dialog/react';
import { putRecord } from '../api';

export function Invite() {
  const { register, handleSubmit, formState } = useForm({ defaultValues: { email: '' } });

  async function save() {
    const values = await handleSubmit((valid) => valid)();
    if (!values) throw new Error('Please correct the marked fields.');
    return putRecord(values);
  }

  return (
    <Dialog caption="Invite" buttons="ok cancel" onSave={save}>
      <label>
        Email <input {...register('email', { required: 'Who is it for?' })} />
      </label>
      <p role="status">{formState.errors.email?.message}</p>
    </Dialog>
  );
}
