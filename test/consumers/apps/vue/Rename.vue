<script setup lang="ts">
import { Dialog, useDialog } from 'wx-dialog/vue';

const { name } = defineProps<{ name: string }>();
useDialog().setValidator('name', (text) => !text.includes('/') || 'No slashes.');
</script>

<template>
  <Dialog caption="Rename" buttons="ok cancel" :data="{ name }">
    <label>File <input name="name" /></label>
  </Dialog>
</template>
