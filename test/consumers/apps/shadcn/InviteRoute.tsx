import { zodResolver } from '@hookform/resolvers/zod';
import { Controller, useForm } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { toast } from 'sonner';
import { Dialog } from 'wx-dialog/react';
import { z } from 'zod';
import { putRecord } from '../api';
import { ROLES } from './members';
import { Select, Switch } from './ui';

const schema = z.object({
  email: z.email('That is no address.'),
  role: z.string(),
  remind: z.boolean(),
});

export function InviteRoute() {
  const navigate = useNavigate();
  const { register, control, handleSubmit, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { email: '', role: 'Viewer', remind: false },
  });

  async function save() {
    const values = await handleSubmit((valid) => valid)();
    if (!values) throw new Error('Please correct the marked fields.');
    await putRecord(values);
    toast(`Invited ${values.email}`);
  }

  return (
    <Dialog
      open
      onOpenChange={() => navigate('..')}
      caption="Invite"
      buttons="ok cancel"
      onSave={save}
    >
      <form className="fields">
        <label>
          Email <input {...register('email')} />
        </label>
        {formState.errors.email && <p role="alert">{formState.errors.email.message}</p>}
        <Controller
          name="role"
          control={control}
          render={({ field }) => (
            <Select label="Role" options={ROLES} value={field.value} onChange={field.onChange} />
          )}
        />
        <Controller
          name="remind"
          control={control}
          render={({ field }) => (
            <Switch label="Remind" value={field.value} onChange={field.onChange} />
          )}
        />
      </form>
    </Dialog>
  );
}
