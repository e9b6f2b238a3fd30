<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import { defineDialog, DialogHost, openDialog } from 'wx-dialog/vue';

const renamer = defineDialog<{ name: string }, string>(
  defineAsyncComponent(() => import('./RenameFile.vue')),
);
const name = ref('notes.txt');

async function rename() {
  const key = `rename ${name.value}`;
  const { value } = await openDialog(renamer, { name: name.value }, { key });
  if (value) name.value = value;
}
</script>

<template>
  <button @click="rename">Rename {{ name }}</button>
  <DialogHost />
</template>
