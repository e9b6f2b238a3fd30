import { defineDialog, Dialog } from 'wx-dialog/react';
import { z } from 'zod';
import { saveCustomer, type Customer } from './api';
import { PlanSelect } from './PlanSelect';

const schema = z.object({
  name: z.string().trim().min(1, 'A name is needed.'),
  planId: z.number('Choose a plan.'),
});

export const EditCustomer = defineDialog<{ customer: Customer }, Customer>(({ customer }) => (
  <Dialog
    caption="Edit customer"
    buttons="ok cancel"
    data={customer}
    schema={schema}
    onSave={(values) => saveCustomer({ ...customer, ...values })}
  >
    <label>
      Name <input name="name" />
    </label>
    <PlanSelect />
  </Dialog>
));
