// Only type-checked.
import { lazy, memo, useRef } from 'react';
import { openDialog as openMounted, type WxDialog } from 'wx-dialog';
import { Dialog, openDialog } from 'wx-dialog/react';
import * as light from 'wx-dialog/react/core';
import { z } from 'zod';
import { saveCustomer, type Customer } from './api';
import { EditCustomer } from './EditCustomer';

export const accepted = (text: string) => [
  <Dialog buttons="yes no, ID_CANCEL no-default" placement="end" onKeyDown={({ key }) => key} />,
  <Dialog buttons={text} placement={text} />,
  <light.Dialog buttons={text} />,
];

export const refused = [
  // @ts-expect-error No such button.
  <Dialog buttons="ok cancle" />,
  // @ts-expect-error No such placement.
  <Dialog placement="left" />,
  // @ts-expect-error No such button.
  <light.Dialog buttons="okay" />,
];

const customer: Customer = { name: 'Acme', planId: 1, version: 1 };
const Lazy = lazy(async () => ({ default: EditCustomer }));
const Memo = memo(EditCustomer);
const Plain = (props: { customer: Customer }) => <Dialog data={props.customer} />;

export const names = async (): Promise<(string | undefined)[]> => [
  (await openDialog(EditCustomer, { customer })).value?.name,
  (await openDialog(Lazy, { customer })).value?.name,
  (await openDialog(Memo, { customer })).value?.name,
  (await light.openDialog(EditCustomer, { customer })).value?.name,
  (await openDialog<{ customer: Customer }, Customer, Customer>(Plain, { customer })).value?.name,
  (await openMounted(() => {}, { data: customer, onSave: (each) => saveCustomer(each) })).value
    ?.name,
  (await openMounted((dialog) => () => dialog.data.version, { data: customer })).data.name,
];

export const refusedCalls = async () => [
  // @ts-expect-error The props are required.
  openDialog(EditCustomer),
  // @ts-expect-error The props are checked.
  openDialog(Lazy, { customer: 'Acme' }),
  // @ts-expect-error A customer has no such member.
  (await openDialog(EditCustomer, { customer })).value?.title,
  // @ts-expect-error Nothing tells the type of this value.
  (await openDialog(Plain, { customer })).value?.name,
];

const counted = z.object({ count: z.string().transform(Number) });

export const saves = [
  <Dialog data={customer} onSave={saveCustomer} />,
  <Dialog onSave={saveCustomer} />,
  <Dialog schema={counted} onSave={({ count }, { signal }) => [count.toFixed(), signal.aborted]} />,
  // @ts-expect-error The data has no such member.
  <Dialog data={customer} onSave={({ title }) => title} />,
  // @ts-expect-error The schema's output is not a whole customer.
  <Dialog data={customer} schema={counted} onSave={saveCustomer} />,
];

export const WithRef = () => <wx-dialog ref={useRef<WxDialog<Customer>>(null)} />;

export const lightForm = (
  <light.Dialog
    data={{ age: 1 }}
    noConfirmDiscard
    onSave={({ age }) => age.toFixed()}
    onEnd={({ currentTarget }) => currentTarget.isDirty()}
  />
);
// @ts-expect-error The light Dialog is no window.
export const lightWindow = <light.Dialog resizeBorder />;
