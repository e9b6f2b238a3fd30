<script setup lang="ts">
import { Dialog, useDialog } from 'wx-dialog/vue';

defineProps<{ name: string }>();
const dialog = useDialog<{ name: string }, string>();
</script>

<template>
  <Dialog caption="Rename" buttons="ok cancel" :data="{ name }" @save="(values) => values.name">
    <label>Name <input name="name" required /></label>
    <button @click="dialog.resolve('untitled.txt')">Use the default</button>
  </Dialog>
</template>
