import { useRef } from 'react';
import { useForm } from 'react-hook-form';
import type { WxDialog } from 'wx-dialog';

export function HookForm({ save }: { save(values: { email: string }): Promise<void> }) {
  const dialog = useRef<WxDialog>(null);
  const { register, handleSubmit, formState } = useForm({ defaultValues: { email: '' } });
  const onSubmit = handleSubmit(async (values) => {
    await save(values);
    dialog.current?.endModal('ok');
  });
  return (
    <wx-dialog ref={dialog} open modal form caption="Invite" buttons="ok cancel">
      <form noValidate onSubmit={onSubmit}>
        <input aria-label="Email" {...register('email', { required: 'Who is it for?' })} />
        <p role="status">{formState.errors.email?.message}</p>
      </form>
    </wx-dialog>
  );
}
