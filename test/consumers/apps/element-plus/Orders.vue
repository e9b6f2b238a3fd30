<script setup lang="ts">
import { ref } from 'vue';
import { defineDialog, DialogHost, openDialog } from 'wx-dialog/vue';
import EditOrder from './EditOrder.vue';
import type { Order } from './order';

const editor = defineDialog<{ order: Order }, Order>(EditOrder);
const order = ref<Order>({
  id: 7,
  name: 'Acme',
  plan: 1,
  due: new Date(2027, 0, 15),
  paid: false,
  seats: 2,
  files: [{ name: 'offer.pdf', url: '/files/offer.pdf' }],
});

async function edit() {
  const { value: saved } = await openDialog(editor, { order: order.value });
  if (saved) order.value = { ...saved, due: new Date(saved.due) };
}
</script>

<template>
  <button @click="edit">Edit</button>
  <output>{{ JSON.stringify(order) }}</output>
  <DialogHost />
</template>
