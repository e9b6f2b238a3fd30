import 'wx-dialog/pages/define';
import { defineDialog, Dialog, useValues } from 'wx-dialog/react';
import 'wx-dialog/types/react';
import { AccountFields, PersonFields } from './fields';
import { summaryOf, type Member } from './members';

const Summary = () => <p>{summaryOf(useValues<Member>())}</p>;

export const AddMember = defineDialog<{ blank: Member }, Member>(({ blank }) => (
  <Dialog as="wx-wizard" caption="Add member" data={blank} onSave={(member) => member}>
    <wx-page caption="Person">
      <PersonFields />
    </wx-page>
    <wx-page caption="Account">
      <AccountFields />
    </wx-page>
    <wx-page caption="Summary">
      <Summary />
    </wx-page>
  </Dialog>
));
