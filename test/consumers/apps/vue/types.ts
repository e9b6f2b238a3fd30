// Only type-checked.
import { defineDialog, openDialog } from 'wx-dialog/vue';
import type { Customer } from '../customers/api';
import EditCustomer from './EditCustomer.vue';

const customer: Customer = { name: 'Acme', planId: 1, version: 1 };
const editor = defineDialog<{ customer: Customer }, Customer, Customer>(EditCustomer);

export const names = async (): Promise<(string | undefined)[]> => [
  (await openDialog(editor, { customer })).value?.name,
  (await openDialog(editor, { customer })).data.name,
  (await openDialog<typeof EditCustomer, Customer, Customer>(EditCustomer, { customer })).value
    ?.name,
];

export const refused = async () => [
  // @ts-expect-error The props are checked.
  openDialog(editor, { customer: 'Acme' }),
  // @ts-expect-error A customer has no such member.
  (await openDialog(editor, { customer })).value?.title,
];
