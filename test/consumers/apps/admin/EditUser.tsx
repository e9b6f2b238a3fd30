import { useForm } from 'react-hook-form';
import { Dialog, useDialog } from 'wx-dialog/react';
import { RoleSelect } from './RoleSelect';
import { useUsers, type User } from './users';

export function EditUser({ user }: { user: User }) {
  const dialog = useDialog();
  const { save } = useUsers();
  const { register, handleSubmit, formState, watch, setValue } = useForm({ defaultValues: user });
  const onSubmit = handleSubmit(async (values) => {
    await save(values);
    dialog.endModal('ok');
  });
  return (
    <Dialog form caption="Edit user" buttons="ok cancel">
      <form className="grid gap-3" noValidate onSubmit={onSubmit}>
        <label className="grid gap-1">
          Name
          <input
            className="rounded border p-2"
            {...register('name', { required: 'A name is needed.' })}
          />
        </label>
        {formState.errors.name && <p role="alert">{formState.errors.name.message}</p>}
        <RoleSelect value={watch('role')} onChange={(role) => setValue('role', role)} />
      </form>
    </Dialog>
  );
}
