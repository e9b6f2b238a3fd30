import { MenuItem, TextField } from '@mui/material';
import { Dialog, useDialog, useField } from 'wx-dialog/react';
import { z } from 'zod';
import { plans, saveCustomer, type Customer } from './api';

const schema = z.object({
  name: z.string().min(1, 'A name is needed.'),
  planId: z.number('Choose a plan.'),
});

function PlanSelect() {
  const [planId, setPlanId] = useField<number | null>('planId');
  return (
    <TextField
      select
      label="Plan"
      name="planId"
      value={planId ?? ''}
      onChange={({ target }) => setPlanId(Number(target.value))}
    >
      {plans.map(({ id, title }) => (
        <MenuItem key={id} value={id}>
          {title}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function EditCustomer({ customer }: { customer: Customer }) {
  const dialog = useDialog<Customer, Customer>();
  return (
    <Dialog
      caption="Edit customer"
      buttons="ok cancel"
      data={customer}
      schema={schema}
      onBeforeEnd={(event) => {
        if (event.id !== dialog.affirmativeId) return;
        event.waitUntil(saveCustomer(dialog.data).then((saved) => dialog.resolve(saved)));
      }}
    >
      <label>
        Name <input name="name" />
      </label>
      <PlanSelect />
    </Dialog>
  );
}
