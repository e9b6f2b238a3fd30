<script setup lang="ts">
import { shallowRef } from 'vue';
import { DialogHost, openDialog } from 'wx-dialog/vue';
import type { Customer } from '../customers/api';
import EditCustomer from './EditCustomer.vue';

const customer = shallowRef<Customer>({ name: 'Acme', planId: null, version: 1 });

async function edit() {
  const { value } = await openDialog<typeof EditCustomer, Customer, Customer>(EditCustomer, {
    customer: customer.value,
  });
  if (value) customer.value = value;
}
</script>

<template>
  <button @click="edit">Edit</button>
  <output>{{ JSON.stringify(customer) }}</output>
  <DialogHost />
</template>
