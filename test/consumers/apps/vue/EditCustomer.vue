<script setup lang="ts">
import * as v from 'valibot';
import { Dialog } from 'wx-dialog/vue';
import { saveCustomer, type Customer } from '../customers/api';
import PlanSelect from './PlanSelect.vue';

const props = defineProps<{ customer: Customer }>();
const schema = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty('A name is needed.')),
  planId: v.number('Choose a plan.'),
});

const save = (values: v.InferOutput<typeof schema>) =>
  saveCustomer({ ...props.customer, ...values });
</script>

<template>
  <Dialog caption="Edit customer" buttons="ok cancel" :data="customer" :schema @save="save">
    <label>Name <input name="name" /></label>
    <PlanSelect />
  </Dialog>
</template>
