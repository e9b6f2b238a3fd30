<script setup lang="ts">
import * as v from 'valibot';
import type { WxBeforeEndEvent } from 'wx-dialog';
import { Dialog, useDialog } from 'wx-dialog/vue';
import { saveCustomer, type Customer } from '../customers/api';
import PlanSelect from './PlanSelect.vue';

defineProps<{ customer: Customer }>();
const dialog = useDialog<Customer, Customer>();
const schema = v.object({
  name: v.pipe(v.string(), v.nonEmpty('A name is needed.')),
  planId: v.number('Choose a plan.'),
});

function save(event: WxBeforeEndEvent) {
  if (event.id !== dialog.affirmativeId) return;
  event.waitUntil(saveCustomer(dialog.data).then((saved) => dialog.resolve(saved)));
}
</script>

<template>
  <Dialog caption="Edit customer" buttons="ok cancel" :data="customer" :schema @before-end="save">
    <label>Name <input name="name" /></label>
    <PlanSelect />
  </Dialog>
</template>
