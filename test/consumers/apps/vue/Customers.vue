<script setup lang="ts">
import { ref } from 'vue';
import { defineDialog, DialogHost, openDialog } from 'wx-dialog/vue';
import type { Customer } from '../customers/api';
import EditCustomer from './EditCustomer.vue';

const editor = defineDialog<{ customer: Customer }, Customer>(EditCustomer);
const customer = ref<Customer>({ name: 'Acme', planId: null, version: 1 });

async function edit() {
  const { value: saved } = await openDialog(editor, { customer: customer.value });
  if (saved) customer.value = saved;
}
</script>

<template>
  <button @click="edit">Edit</button>
  <output>{{ JSON.stringify(customer) }}</output>
  <DialogHost />
</template>
