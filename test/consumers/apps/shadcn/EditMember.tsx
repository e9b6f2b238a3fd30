import { toast } from 'sonner';
import { defineDialog, Dialog } from 'wx-dialog/react';
import { z } from 'zod';
import { putRecord } from '../api';
import { AccountFields, PersonFields } from './fields';
import type { Member } from './members';

const schema = z.object({
  name: z.string().trim().min(1, 'A name is needed.'),
  role: z.string(),
  team: z.string(),
  active: z.boolean(),
  newsletter: z.boolean(),
  quota: z.number().min(1, 'The quota is too small.'),
  start: z.date(),
});

export const EditMember = defineDialog<{ member: Member }, Member>(({ member }) => (
  <Dialog
    caption="Edit member"
    buttons="ok cancel apply"
    width="small"
    data={member}
    schema={schema}
    onSave={async (values, { signal }) => {
      const edited = { ...member, ...values };
      await putRecord(edited, signal);
      toast(`Saved ${edited.name}`);
      return edited;
    }}
  >
    <PersonFields />
    <AccountFields />
  </Dialog>
));
